package org.gammatoys.runner.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.table.NpyHeader.Field;

/** A NumPy .npy file: a two-dimensional array with a row for each event, or a structured one. */
final class NpyTable implements RowReader {
    private static final int MAX_COLUMNS = 1000;
    private static final int MAX_BYTES_IN_COLUMNS = 1 << 30;
    private static final String WIDTH =
            "the array must hold 2 to " + MAX_COLUMNS + " columns of numbers for each event";

    private final Location start;
    private final InputStream in;
    private final List<Field> fields;
    private final List<String> names;
    private final int width;
    private final long rows;

    /** One row, or the whole array if it is stored column by column. */
    private final ByteBuffer bytes;

    private final boolean byColumns;
    private long row;

    private NpyTable(Location start, InputStream in, NpyHeader header, boolean transposed, long width)
            throws IOException {
        this.start = start;
        this.in = in;
        boolean structured = header.structured();
        rows = header.shape().get(transposed ? 1 : 0);
        long rowSize = (structured ? 1 : width) * header.itemSize();
        if (rowSize == 0 || rowSize > 1 << 24) {
            throw start.error(WIDTH);
        }
        Field plain = header.fields().get(0);
        this.width = (int) width;
        names = structured ? header.fields().stream().map(Field::name).toList() : List.of();
        fields = new ArrayList<>(header.fields());
        for (int k = 1; !structured && k < width; k++) {
            fields.add(new Field("", plain.kind(), plain.size(), plain.order(), k * plain.size(), List.of()));
        }
        byColumns = !structured && transposed != header.fortranOrder();
        bytes = byColumns ? readAll((double) rows * rowSize) : ByteBuffer.allocate((int) rowSize);
    }

    static NpyTable of(Location start, InputStream in) throws IOException {
        NpyHeader header = readHeader(start, in);
        List<Long> shape = header.shape();
        boolean structured = header.structured();
        if (shape.isEmpty() || (structured ? shape.stream().skip(1).anyMatch(size -> size != 1) : shape.size() != 2)) {
            throw start.error("the array must have the shape (events, 2), or named fields, not the shape " + shape);
        }
        // np.array([s12, s13]) has its events along the second axis.
        boolean transposed = !structured && shape.get(0) >= 2 && shape.get(1) > Math.max(5, shape.get(0));
        long width = structured ? header.fields().size() : shape.get(transposed ? 0 : 1);
        if (width < 2 || (!structured && width > MAX_COLUMNS)) {
            throw start.error(WIDTH);
        }
        return new NpyTable(start, in, header, transposed, width);
    }

    /** An array that is one column of a table. */
    static NpyTable column(Location start, InputStream in) throws IOException {
        NpyHeader header = readHeader(start, in);
        if (!header.isColumn()) {
            throw start.error("a column must have one value for each event, and this array has "
                    + (header.structured() ? "named fields" : "the shape " + header.shape()));
        }
        return new NpyTable(start, in, header, false, 1);
    }

    /** One element of an array that has several values for each event. */
    static NpyTable column(Location start, InputStream in, String name, List<Integer> indices) throws IOException {
        NpyHeader header = readHeader(start, in);
        List<Long> shape = header.shape();
        Field array = header.fields().get(0).withShape(shape.stream().skip(1).toList());
        if (header.structured() || shape.isEmpty() || header.fortranOrder() || array.count() * array.size() > 1 << 24) {
            throw start.error(
                    "elements are read of a plain array with a short row for each event, as np.ascontiguousarray gives");
        }
        List<Field> element = List.of(element(start, name, array, indices));
        NpyHeader row = new NpyHeader(element, true, (int) (array.count() * array.size()), shape, false);
        return new NpyTable(start, in, row, false, 1);
    }

    private static NpyHeader readHeader(Location start, InputStream in) throws IOException {
        try {
            return NpyHeader.read(in);
        } catch (InputException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw start.error(String.valueOf(e.getMessage()));
        }
    }

    long rows() {
        return rows;
    }

    @Override
    public List<String> header() {
        return names;
    }

    @Override
    public Location start() {
        return start;
    }

    @Override
    public List<String> firstRow() {
        return Collections.nCopies(width, "0");
    }

    @Override
    public boolean isArray(int column) {
        return fields.get(column).count() != 1;
    }

    @Override
    public OptionalInt place(String name, List<Integer> indices) {
        if (!names.contains(name)) {
            return OptionalInt.empty();
        }
        fields.add(element(start, name, fields.get(names.indexOf(name)), indices));
        return OptionalInt.of(fields.size() - 1);
    }

    private static Field element(Location start, String name, Field array, List<Integer> indices) {
        return array.element(indices)
                .orElseThrow(() -> start.error(Words.quote(name) + " has no element " + indices
                        + (array.shape().isEmpty()
                                ? ", since it is not an array"
                                : ", since its shape in each event is " + array.shape())));
    }

    @Override
    public Optional<BigInteger> whole(int column) {
        Field field = fields.get(column);
        return field.kind() == 'f' || field.size() != Long.BYTES
                ? Optional.empty()
                : Optional.of(
                        RowReader.whole(bytes.order(field.order()).getLong(position(field)), field.kind() == 'u'));
    }

    @Override
    public void use(Map<String, Integer> columns) {
        columns.forEach((name, column) -> {
            Field field = fields.get(column);
            if (isArray(column) || (!isNumber(field) && !(Vocabulary.TEXT_COLUMNS.contains(name) && isText(field)))) {
                throw start.error(name + " must be one "
                        + (Vocabulary.TEXT_COLUMNS.contains(name) ? "string" : "float32, float64 or integer")
                        + " for each event"
                        + (isArray(column)
                                ? "; name an element, as in " + field.name()
                                        + "[0]".repeat(field.shape().size())
                                : ""));
            }
        });
    }

    @Override
    public boolean useIfNumbers(int column) {
        return isNumber(fields.get(column));
    }

    @Override
    public boolean next() throws IOException {
        if (row == rows) {
            if (in.read() >= 0) {
                throw start.error(
                        "there are more bytes than the header's " + rows + " rows take. The file is damaged, or"
                                + " several arrays were saved into it; join them with np.concatenate");
            }
            return false;
        }
        if (!byColumns && in.readNBytes(bytes.array(), 0, bytes.capacity()) < bytes.capacity()) {
            throw truncated();
        }
        row++;
        return true;
    }

    @Override
    public String text(int column) {
        Field field = fields.get(column);
        if (!isText(field)) {
            return Text.exact(value(column));
        }
        Charset charset = field.kind() != 'U'
                ? ISO_8859_1
                : Charset.forName(field.order() == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
        return new String(bytes.array(), position(field), field.size(), charset).trim();
    }

    @Override
    public double value(int column) {
        Field field = fields.get(column);
        int at = position(field);
        bytes.order(field.order());
        if (field.kind() == 'f') {
            return field.size() == 8 ? bytes.getDouble(at) : bytes.getFloat(at);
        }
        long signed = switch (field.size()) {
            case 1 -> bytes.get(at);
            case 2 -> bytes.getShort(at);
            case 4 -> bytes.getInt(at);
            default -> bytes.getLong(at);
        };
        return (double) signed + (field.kind() == 'u' && signed < 0 ? Math.scalb(1.0, Byte.SIZE * field.size()) : 0);
    }

    @Override
    public Location where() {
        return new Location(start + ", row " + row, 0);
    }

    private static boolean isText(Field field) {
        return "SaU".indexOf(field.kind()) >= 0;
    }

    private static boolean isNumber(Field field) {
        return field.kind() == 'f'
                ? field.size() == 4 || field.size() == 8
                : "biu".indexOf(field.kind()) >= 0 && List.of(1, 2, 4, 8).contains(field.size());
    }

    private int position(Field field) {
        return byColumns ? (int) (field.offset() * rows + (row - 1) * field.size()) : field.offset();
    }

    private ByteBuffer readAll(double size) throws IOException {
        if (size > Math.min(MAX_BYTES_IN_COLUMNS, Runtime.getRuntime().maxMemory() / 4)) {
            throw start.error(
                    "the array is too large to read by columns; save np.ascontiguousarray(events) with a row for each event");
        }
        byte[] all = in.readNBytes((int) size);
        if (all.length < size) {
            throw truncated();
        }
        return ByteBuffer.wrap(all);
    }

    private InputException truncated() {
        return start.error(
                "the file is truncated: it promises " + rows + " rows, and row " + (row + 1) + " is incomplete");
    }
}
