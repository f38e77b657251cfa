package org.gammatoys.runner.root;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A TLeaf: what a branch holds for each entry.
 *
 * @param type of its numbers, if they are plain ones
 * @param count how many there are, or 0 if that varies
 * @param content what it holds, for a message that refuses it
 */
record Leaf(String name, Optional<NumberType> type, long count, String content) {
    private static final Map<String, NumberType> TYPES = Map.of(
            "TLeafO", NumberType.BOOLEAN,
            "TLeafB", NumberType.INT8,
            "TLeafS", NumberType.INT16,
            "TLeafI", NumberType.INT32,
            "TLeafL", NumberType.INT64,
            "TLeafG", NumberType.INT64,
            "TLeafF", NumberType.FLOAT32,
            "TLeafD", NumberType.FLOAT64);

    // Codes of the streamers, which the leaves of split objects use.
    private static final Set<Long> PACKED = Set.of(9L, 19L);
    private static final long BITS = 15;

    static Leaf of(Streamed leaf) {
        String name = leaf.text("fName");
        if (!leaf.has("fLen")) {
            return new Leaf(name, Optional.empty(), 0, "an object");
        }
        long count = leaf.objects("fLeafCount").isEmpty() ? leaf.integer("fLen") : 0;
        long code = leaf.type().equals("TLeafElement") ? leaf.integer("fType") : 0;
        Optional<NumberType> type = Optional.ofNullable(TYPES.get(leaf.type()))
                .map(signed -> leaf.integer("fIsUnsigned") == 0 ? signed : signed.unsigned())
                .or(() -> code == BITS ? Optional.empty() : NumberType.ofCode(code));
        return new Leaf(name, type, count, type.isPresent() ? "an array" : content(leaf.type(), code));
    }

    private static String content(String type, long code) {
        if (type.equals("TLeafD32") || type.equals("TLeafF16") || PACKED.contains(code)) {
            return "a Double32_t or Float16_t";
        }
        return type.equals("TLeafC") ? "text" : "an object or an array";
    }

    /** The bytes that it takes in each entry, or 0 if that varies or is not known. */
    long bytes() {
        return type.map(known -> Math.max(0, count) * known.bytes).orElse(0L);
    }
}
