package org.gammatoys.runner.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gammatoys.input.Words;

/**
 * The header of a .npy file, which is a Python dictionary, parsed whole. See numpy.lib.format.
 *
 * @param fields those of a structured array; a plain one has a single field with no name
 * @param itemSize the bytes of one element, with any padding
 */
public record NpyHeader(List<Field> fields, boolean structured, int itemSize, List<Long> shape, boolean fortranOrder) {
    public static final String MAGIC = "\u0093NUMPY";

    private static final int MAX_LENGTH = 1 << 20;
    private static final int MAX_DEPTH = 20;
    private static final int MAX_ITEM_SIZE = 1 << 24;
    private static final Pattern TYPE = Pattern.compile("([<>|=]?)([biufcmMSaUV])(\\d{1,7})(\\[\\w+])?");
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*+(?:u?'((?:[^'\\\\]|\\\\.)*+)'|u?\"((?:[^\"\\\\]|\\\\.)*+)\"|(\\w++)|([\\[\\](){},:]))");

    /**
     * A field. Its kind is NumPy's letter, or 'V' for whatever is neither numbers nor strings.
     *
     * @param size the bytes of one value
     * @param shape that of the values in one row; empty for a single one
     */
    record Field(String name, char kind, int size, ByteOrder order, int offset, List<Long> shape) {
        /** The number of values in one row. */
        double count() {
            return shape.stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
        }

        Field withShape(List<Long> sizes) {
            return new Field(name, kind, size, order, offset, sizes);
        }

        /** One of its values, if it has that. */
        Optional<Field> element(List<Integer> indices) {
            if (indices.size() != shape.size()
                    || IntStream.range(0, shape.size()).anyMatch(k -> indices.get(k) >= shape.get(k))) {
                return Optional.empty();
            }
            long before = 0;
            for (int k = 0; k < shape.size(); k++) {
                before = before * shape.get(k) + indices.get(k);
            }
            return Optional.of(new Field(name, kind, size, order, (int) (offset + before * size), List.of()));
        }
    }

    /** A Python string, word or number, or else the items of a list, a tuple or a dictionary's keys and values in turn. */
    private record Literal(String text, boolean isText, List<Literal> items) {
        Literal get(String key) {
            for (int k = 0; k + 1 < items.size(); k += 2) {
                if (items.get(k).text.equals(key)) {
                    return items.get(k + 1);
                }
            }
            throw damaged();
        }

        /** A tuple of sizes, or a single one. */
        List<Long> sizes() {
            List<Long> sizes = new ArrayList<>();
            for (Literal size : isText ? List.of(this) : items) {
                if (!size.text.matches("\\d{1,12}L?")) {
                    throw damaged();
                }
                sizes.add(Long.valueOf(size.text.replace("L", "")));
            }
            return sizes;
        }
    }

    /** Throws {@link IllegalArgumentException} with the cause. */
    static NpyHeader read(InputStream in) throws IOException {
        byte[] lead = in.readNBytes(MAGIC.length() + 2);
        if (!new String(lead, ISO_8859_1).startsWith(MAGIC)) {
            throw damaged();
        }
        int version = lead[lead.length - 2];
        byte[] field = in.readNBytes(version == 1 ? 2 : 4);
        int length = ByteBuffer.wrap(Arrays.copyOf(field, 4))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        byte[] text = in.readNBytes(Math.max(0, Math.min(MAX_LENGTH, length)));
        if (version < 1 || version > 3 || length <= 0 || text.length < length) {
            throw damaged();
        }
        Matcher tokens = TOKEN.matcher(new String(text, version == 3 ? UTF_8 : ISO_8859_1));
        Literal dictionary = parse(tokens, 0).orElseThrow(NpyHeader::damaged);
        Literal type = dictionary.get("descr");
        List<Field> fields = type.isText() ? List.of(field("", type, 0)) : fields(type);
        return new NpyHeader(
                fields.stream()
                        .filter(own -> type.isText() || !own.name.isEmpty())
                        .toList(),
                !type.isText(),
                size(fields),
                dictionary.get("shape").sizes(),
                dictionary.get("fortran_order").text.equals("True"));
    }

    /** Whether it has one value for each event. */
    boolean isColumn() {
        return !structured && !shape.isEmpty() && shape.stream().skip(1).allMatch(size -> size == 1);
    }

    /** Each is (name, type) or (name, type, shape). A name may be (title, name), and padding has an empty one. */
    private static List<Field> fields(Literal list) {
        List<Field> fields = new ArrayList<>();
        for (Literal entry : list.items) {
            if (entry.items.size() < 2 || entry.items.size() > 3) {
                throw damaged();
            }
            Literal name = entry.items.get(0);
            Field one = field(
                    name.items.size() == 2 ? name.items.get(1).text : name.text, entry.items.get(1), size(fields));
            Field all = entry.items.size() == 2
                    ? one
                    : one.withShape(entry.items.get(2).sizes());
            if (all.offset + all.count() * all.size > MAX_ITEM_SIZE) {
                throw new IllegalArgumentException("each event takes more than " + (MAX_ITEM_SIZE >> 20) + " MB");
            }
            fields.add(all);
        }
        return fields;
    }

    private static Field field(String name, Literal type, int offset) {
        if (!type.isText()) {
            return new Field(name, 'V', size(fields(type)), ByteOrder.LITTLE_ENDIAN, offset, List.of());
        }
        Matcher parts = TYPE.matcher(type.text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    type.text.contains("O")
                            ? "the array holds Python objects, which only Python can read; drop "
                                    + (name.isEmpty() ? "the text" : Words.quote(name)) + ", or convert it with astype"
                            : "the NumPy type " + Words.quote(type.text) + " is unknown");
        }
        char kind = parts.group(2).charAt(0);
        return new Field(
                name,
                kind,
                Integer.parseInt(parts.group(3)) * (kind == 'U' ? 4 : 1),
                parts.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                offset,
                List.of());
    }

    private static int size(List<Field> fields) {
        if (fields.isEmpty()) {
            return 0;
        }
        Field last = fields.get(fields.size() - 1);
        return (int) (last.offset + last.count() * last.size);
    }

    /** The next value; none at a closing bracket. */
    private static Optional<Literal> parse(Matcher tokens, int depth) {
        if (depth > MAX_DEPTH || !tokens.lookingAt()) {
            throw damaged();
        }
        String mark = tokens.group(4);
        String quoted = tokens.group(1) == null ? tokens.group(2) : tokens.group(1);
        String text = quoted == null ? tokens.group(3) : quoted;
        tokens.region(tokens.end(), tokens.regionEnd());
        if (mark == null) {
            return Optional.of(new Literal(text, true, List.of()));
        }
        if (!"[({".contains(mark)) {
            return ",:".contains(mark) ? parse(tokens, depth + 1) : Optional.empty();
        }
        List<Literal> items = new ArrayList<>();
        for (Optional<Literal> item = parse(tokens, depth + 1); item.isPresent(); item = parse(tokens, depth + 1)) {
            items.add(item.get());
        }
        return Optional.of(new Literal("", false, items));
    }

    private static IllegalArgumentException damaged() {
        return new IllegalArgumentException("the NumPy header is truncated or damaged");
    }
}
