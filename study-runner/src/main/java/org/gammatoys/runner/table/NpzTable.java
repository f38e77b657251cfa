package org.gammatoys.runner.table;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;

/** The arrays of a .npz file as the columns of a table. Only those that are used are unpacked. */
final class NpzTable implements RowReader {
    /** What np.savez calls two arrays that it is given without names. */
    private static final List<String> UNNAMED = List.of("arr_0", "arr_1");

    private final InputFile file;
    private final List<String> names;
    private final NpzFile archive;
    private final List<NpyTable> used = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();
    private int[] places = {};
    private long row;

    private record Element(String array, List<Integer> indices) {}

    NpzTable(InputFile file, List<String> names, NpzFile archive) {
        this.file = file;
        this.names = names;
        this.archive = archive;
    }

    @Override
    public List<String> header() {
        return names.equals(UNNAMED) ? List.of() : names;
    }

    @Override
    public Location start() {
        return file.at(0);
    }

    @Override
    public List<String> firstRow() {
        return Collections.nCopies(names.size(), "0");
    }

    @Override
    public boolean isArray(int column) {
        return archive.isArray(names.get(column));
    }

    @Override
    public OptionalInt place(String name, List<Integer> indices) {
        if (!names.contains(name)) {
            return OptionalInt.empty();
        }
        elements.add(new Element(name, indices));
        return OptionalInt.of(names.size() + elements.size() - 1);
    }

    private NpyTable open(int column) throws IOException {
        if (column < names.size()) {
            return NpyTable.column(archive.start(names.get(column)), archive.open(names.get(column)));
        }
        Element element = elements.get(column - names.size());
        return NpyTable.column(
                archive.start(element.array), archive.open(element.array), element.array, element.indices);
    }

    @Override
    public void use(Map<String, Integer> columns) throws IOException {
        places = new int[names.size() + elements.size()];
        for (int column : new TreeSet<>(columns.values())) {
            NpyTable array = open(column);
            if (!used.isEmpty() && array.rows() != used.get(0).rows()) {
                throw array.start()
                        .error("this array has " + array.rows() + " values, and "
                                + used.get(0).start() + " has " + used.get(0).rows()
                                + "; each must have one for each event");
            }
            places[column] = used.size();
            used.add(array);
        }
        columns.forEach((name, column) -> used.get(places[column]).use(Map.of(name, 0)));
    }

    @Override
    public boolean useIfNumbers(int column) throws IOException {
        NpyTable array;
        try {
            array = open(column);
        } catch (InputException notAColumn) {
            return false;
        }
        if (array.rows() != used.get(0).rows() || !array.useIfNumbers(0)) {
            return false;
        }
        places[column] = used.size();
        used.add(array);
        return true;
    }

    @Override
    public boolean next() throws IOException {
        boolean more = false;
        for (NpyTable array : used) {
            more = array.next();
        }
        row++;
        return more;
    }

    @Override
    public String text(int column) {
        return used.get(places[column]).text(0);
    }

    @Override
    public double value(int column) {
        return used.get(places[column]).value(0);
    }

    @Override
    public Optional<BigInteger> whole(int column) {
        return used.get(places[column]).whole(0);
    }

    @Override
    public Location where() {
        return new Location(file.name() + ", row " + row, 0);
    }
}
