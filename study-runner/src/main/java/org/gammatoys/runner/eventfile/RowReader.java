package org.gammatoys.runner.eventfile;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.gammatoys.input.Location;

/** Rows of cells, read one after another. */
interface RowReader {
    /** The columns' names, or none if the file does not give them. */
    List<String> header();

    /** Where the header is, or else the first row. Its file's name ends with that of the tree or the array, if any. */
    Location start();

    /** Says which columns will be read, before the first row is. */
    void use(Map<String, Integer> columns) throws IOException;

    /** After {@link #use}: asks for one more column, and says whether it can be read and may hold numbers. */
    default boolean useIfNumbers(int column) throws IOException {
        return true;
    }

    /** Moves to the next row, if there is one. */
    boolean next() throws IOException;

    /** The cells of the first row, from which a table without a header shows what its columns are. */
    List<String> firstRow();

    /** The cell's text; empty beyond the end of the row. */
    String text(int column);

    /** The cell's number, whatever it is. True is 1, false is 0, and any other text is NaN. */
    double value(int column);

    /** The cell's number, which is finite. The name is for messages. */
    default double number(int column, String name) {
        double value = value(column);
        if (!Double.isFinite(value)) {
            throw where().error(name + " must be a finite number, not " + value);
        }
        return value;
    }

    /** Whether a cell can hold text. */
    default boolean hasText() {
        return true;
    }

    Location where();

    /** What was doubtful in the rows that have been read. */
    default List<String> warnings() {
        return List.of();
    }
}
