package org.gammatoys.runner.root.stream;

/**
 * A TBasket: a branch's bytes for a run of entries. It has a record of its own, or is kept inside the tree's.
 *
 * @param offsets where each entry starts, if their lengths vary and ROOT did not leave that out
 */
public record Basket(int entries, Cursor data, Numbers offsets) {
    private static final String OFFSETS = "fEntryOffset";
    private static final String ENTRIES = "fNevBuf";
    private static final String DATA = "fBuffer";

    /** Added to the flag of a kept basket whose entries' offsets were left out. */
    private static final int NO_OFFSETS = 80;

    /** A flag above this says that the entries' displacements follow their offsets. */
    private static final int DISPLACED = 40;

    /** What follows a basket's key. {@code end} is that of the entries' bytes, counted from the start of the key. */
    private record Header(Numbers entries, int end, int flag) {
        static Header read(Cursor in) {
            boolean hasFeatures = in.skip(Short.BYTES + Integer.BYTES).int32() < 0;
            return new Header(Numbers.read(in.skip(hasFeatures ? 1 : 0), NumberType.INT32, 1), in.int32(), in.uint8());
        }
    }

    public static Basket read(Storage storage, long at, long stored, String what) {
        Cursor record = storage.read(at, stored, what);
        Key key = Key.read(record);
        record.require(
                key.type().equals("TBasket") && key.at() == at && key.stored() == stored, "is not where its tree says");
        Header header = Header.read(record);
        Cursor content = storage.unpack(record.seek(key.headerLength()), key.length());
        Cursor data = content.slice((long) header.end - key.headerLength());
        boolean hasOffsets = content.remaining() >= Integer.BYTES;
        int offsets = hasOffsets ? Math.min(content.int32(), content.remaining() / Integer.BYTES) : 0;
        return new Basket((int) header.entries.get(0), data, Numbers.read(content, NumberType.INT32, offsets));
    }

    /** Reads a basket that was still being filled when its tree was written. */
    static void readKept(Cursor in, Streamed basket) {
        Key key = Key.read(in);
        Header header = Header.read(in);
        int flag = header.flag % NO_OFFSETS;
        basket.put(OFFSETS, Numbers.read(in, NumberType.INT32, 0));
        if (header.flag < NO_OFFSETS && flag != 0 && flag % 10 != 2) {
            if (header.entries.get(0) != 0) {
                basket.put(OFFSETS, Numbers.read(in, NumberType.INT32, in.int32()));
            }
            if (flag > DISPLACED) {
                Numbers.read(in, NumberType.INT32, in.int32());
            }
        }
        basket.put(ENTRIES, header.entries);
        boolean hasData = (flag == 1 || flag > 10) && header.entries.get(0) != 0;
        // The bytes start with room for the key.
        in.skip(hasData ? key.headerLength() : 0);
        basket.put(DATA, Numbers.read(in, NumberType.UINT8, hasData ? (long) header.end - key.headerLength() : 0));
    }

    public static Basket kept(Streamed basket) {
        return new Basket((int) basket.integer(ENTRIES), basket.numbers(DATA).bytes(), basket.numbers(OFFSETS));
    }

    /** The bytes of each entry. A list that starts with 0 holds them already; a true offset counts the key too. */
    public int[] sizes() {
        requireLength(offsets.size() >= entries);
        double[] listed = offsets.toArray();
        int[] sizes = new int[entries];
        int left = data.remaining();
        for (int k = 0; k < entries; k++) {
            sizes[k] = k == entries - 1 ? left : (int) (listed[k + 1] - (listed[0] == 0 ? 0 : listed[k]));
            left -= sizes[k];
        }
        return sizes;
    }

    public void requireLength(boolean matches) {
        data.require(matches, "has a length that does not match its entries");
    }
}
