package org.gammatoys.runner.table;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.gammatoys.input.Location;

/** Rows of cells, read one after another. */
public interface RowReader {
    /** The columns' names, or none if the file does not give them. */
    List<String> header();

    /** Where the header is, or else the first row. Its file's name ends with that of the tree or the array, if any. */
    Location start();

    /** Says which columns will be read, before the first row is. */
    default void use(Map<String, Integer> columns) throws IOException {}

    /** After {@link #use}: asks for one more column, and says whether it can be read and may hold numbers. */
    default boolean useIfNumbers(int column) throws IOException {
        return true;
    }

    /** Moves to the next row, if there is one. */
    boolean next() throws IOException;

    /** The cells of the first row, from which a table without a header shows what its columns are. */
    default List<String> firstRow() {
        return List.of();
    }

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

    /** The cell's exact value, if it is stored as an integer. Only one that is too large for a double is asked for. */
    default Optional<BigInteger> whole(int column) {
        return Optional.of(text(column).replace('\u2212', '-'))
                .filter(text -> text.matches("[-+]?\\d+"))
                .map(BigInteger::new);
    }

    /** Whether the cell is an element that this row's array is too short to hold. */
    default boolean lacks(int column) {
        return false;
    }

    /** Whether this column of the header has several numbers in a row, of which only elements can be read. */
    default boolean isArray(int column) {
        return false;
    }

    /**
     * Gives a position beyond the header to an array's element, or to a column by a name that the header does not show.
     * It is called before {@link #use}.
     */
    default OptionalInt place(String name, List<Integer> indices) {
        return OptionalInt.empty();
    }

    /** The formulas that the file gives names to. */
    default Map<String, String> aliases() {
        return Map.of();
    }

    /** The factor that the file gives to every row's weight. */
    default double weight() {
        return 1;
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

    static BigInteger whole(long bits, boolean unsigned) {
        return unsigned ? new BigInteger(Long.toUnsignedString(bits)) : BigInteger.valueOf(bits);
    }
}
