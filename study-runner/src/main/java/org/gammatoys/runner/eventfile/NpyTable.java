package org.gammatoys.runner.eventfile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammatoys.internal.InputFile;
import org.gammatoys.internal.Location;
import org.jspecify.annotations.Nullable;

/** A NumPy .npy file of floats: a two-dimensional array with a row for each event, or a structured one. */
final class NpyTable implements Table {
    static final String MAGIC = "\u0093NUMPY";

    private static final int MAX_HEADER = 1 << 16;
    private static final int MAX_COLUMNS = 1000;
    private static final int MAX_BYTES_IN_COLUMNS = 1 << 30;
    private static final Pattern PLAIN = Pattern.compile("'descr':\\s*'([^']*)'");
    private static final Pattern FIELD = Pattern.compile("\\('([^']*)',\\s*'([^']*)'\\)");
    private static final Pattern SHAPE =
            Pattern.compile("'shape':\\s*\\((\\d{1,12})L?,\\s*(?:(\\d{1,12})L?,?\\s*)?\\)");

    private final InputFile file;
    private final InputStream in;
    private final List<String> header = new ArrayList<>();
    private final List<String> types = new ArrayList<>();
    private final long rows;
    private final double[] values;
    /** The whole array, if it is stored column by column. */
    private final @Nullable ByteBuffer columns;

    private long row;

    NpyTable(InputFile file, InputStream in) throws IOException {
        this.file = file;
        this.in = in;
        String dictionary = dictionary(file, in);
        Matcher shape = SHAPE.matcher(dictionary);
        Matcher plain = PLAIN.matcher(dictionary);
        boolean structured = !plain.find();
        if (!shape.find() || structured != (shape.group(2) == null)) {
            throw file.at(0).error("the array must have the shape (events, 2), or named fields");
        }
        long first = Long.parseLong(shape.group(1));
        long second = structured ? 0 : Long.parseLong(shape.group(2));
        // np.array([s12, s13]) has its events along the second axis.
        boolean transposed = second > 5 && first >= 2 && first <= 5;
        rows = transposed ? second : first;
        if (structured) {
            FIELD.matcher(dictionary).results().forEach(field -> {
                header.add(field.group(1));
                types.add(field.group(2));
            });
        } else if ((transposed ? first : second) <= MAX_COLUMNS) {
            types.addAll(Collections.nCopies((int) (transposed ? first : second), plain.group(1)));
        }
        if (types.size() < 2 || !types.stream().allMatch(type -> type.matches("[<>][fi][48]"))) {
            throw file.at(0)
                    .error("the array must hold 2 to " + MAX_COLUMNS + " columns of float32 or float64 for each event");
        }
        values = new double[types.size()];
        columns =
                !structured && transposed != dictionary.matches("(?s).*'fortran_order':\\s*True.*") ? readAll() : null;
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public Location start() {
        return file.at(0);
    }

    @Override
    public List<String> firstRow() {
        return Collections.nCopies(values.length, "0");
    }

    @Override
    public boolean next() throws IOException {
        if (row == rows) {
            return false;
        }
        for (int k = 0; k < values.length; k++) {
            String type = types.get(k);
            ByteBuffer bytes =
                    columns == null ? read(size(type)) : columns.position((int) ((k * rows + row) * size(type)));
            values[k] =
                    decode(bytes.order(type.charAt(0) == '<' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN), type);
        }
        row++;
        return true;
    }

    @Override
    public String text(int column) {
        return Double.toString(values[column]);
    }

    @Override
    public double number(int column, String name) {
        if (!Double.isFinite(values[column])) {
            throw where().error(name + " must be a finite number, not " + values[column]);
        }
        return values[column];
    }

    @Override
    public Location where() {
        return new Location(file.name() + ", row " + row, 0);
    }

    private static String dictionary(InputFile file, InputStream in) throws IOException {
        byte[] lead = in.readNBytes(MAGIC.length() + 2);
        byte[] field = in.readNBytes(lead[lead.length - 2] == 1 ? 2 : 4);
        int length = ByteBuffer.wrap(Arrays.copyOf(field, 4))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        byte[] text = in.readNBytes(Math.max(0, Math.min(MAX_HEADER, length)));
        if (length <= 0 || text.length < length) {
            throw file.at(0).error("the NumPy header is truncated or damaged");
        }
        return new String(text, StandardCharsets.UTF_8);
    }

    private ByteBuffer readAll() throws IOException {
        long bytes = rows * types.size() * size(types.get(0));
        if (bytes > Math.min(MAX_BYTES_IN_COLUMNS, Runtime.getRuntime().maxMemory() / 4)) {
            throw file.at(0)
                    .error(
                            "the array is too large to read by columns; save np.ascontiguousarray(events) with a row for each event");
        }
        return read((int) bytes);
    }

    private ByteBuffer read(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw file.at(0)
                    .error("the file is truncated: it promises " + rows + " rows, and row " + (row + 1)
                            + " is incomplete");
        }
        return ByteBuffer.wrap(bytes);
    }

    private static int size(String type) {
        return type.charAt(2) - '0';
    }

    private static double decode(ByteBuffer bytes, String type) {
        if (type.charAt(1) == 'f') {
            return size(type) == 8 ? bytes.getDouble() : bytes.getFloat();
        }
        return size(type) == 8 ? (double) bytes.getLong() : (double) bytes.getInt();
    }
}
