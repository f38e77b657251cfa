package org.gammatoys.runner.root.stream;

import org.gammatoys.input.InputException;

/**
 * The start of a file, which ROOT brings up to date when it closes it.
 *
 * @param directory where the top directory's record is
 * @param streamers where the record of the classes' layouts is
 */
public record FileHeader(long directory, long streamers) {
    public static final String MAGIC = "root\0";

    private static final int LENGTH = 64;

    /** A file beyond 2 GB adds this to its version, and has offsets of eight bytes. */
    private static final int WIDE_VERSION = 1_000_000;

    public static FileHeader read(Storage storage) {
        String what = "the header";
        int magic = MAGIC.length();
        if (storage.size() < magic || !storage.read(0, magic, what).text(magic).equals(MAGIC)) {
            throw storage.error(storage.size() == 0 ? "the file is empty" : "this is not a ROOT file");
        }
        if (storage.size() < LENGTH) {
            throw storage.error("the file is truncated: it ends within its header");
        }
        Cursor in = storage.read(0, LENGTH, what).skip(Integer.BYTES);
        boolean wide = in.int32() >= WIDE_VERSION;
        long begin = in.int32();
        long end = in.offset(wide);
        long freeSegments = in.offset(wide);
        int nameLength = in.skip(2 * Integer.BYTES).int32();
        long streamers = in.skip(Byte.BYTES + Integer.BYTES).offset(wide);
        if (end > storage.size()) {
            throw storage.error("the file is truncated: it has " + storage.size() + " of its " + end
                    + " bytes. Was it copied whole?");
        }
        if (freeSegments == 0 || hasRecordAt(storage, end)) {
            throw unclosed(storage);
        }
        return new FileHeader(begin + nameLength, streamers);
    }

    /** Such a file may hold a tree that was saved along the way, with only some of the entries. */
    static InputException unclosed(Storage storage) {
        return storage.error("the file was not closed, so it may lack entries: its job crashed, or is still running."
                + " Make it again, or recover what it has with ROOT's hadd");
    }

    private static boolean hasRecordAt(Storage storage, long at) {
        try {
            return Key.at(storage, at, "the end").stored() > 0;
        } catch (InputException e) {
            // Nothing is there, or only padding.
            return false;
        }
    }
}
