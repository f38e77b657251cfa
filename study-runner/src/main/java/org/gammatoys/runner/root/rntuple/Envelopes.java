package org.gammatoys.runner.root.rntuple;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import net.openhft.hashing.LongHashFunction;
import org.gammatoys.runner.root.stream.Cursor;
import org.gammatoys.runner.root.stream.Storage;

/** The framing of an RNTuple's description of itself: envelopes with checksums, frames, lists and locators. */
record Envelopes(Storage storage, String what, long maxRecord) {
    static final int HEADER = 1;
    static final int FOOTER = 2;
    static final int PAGE_LIST = 3;

    private static final int LARGE_LOCATOR = 1;

    /** Where some bytes are in the file. */
    record Locator(long at, long stored) {
        static Locator read(Cursor in) {
            int size = in.int32();
            if (size >= 0) {
                return new Locator(in.int64(), size);
            }
            in.require((-size >> 24) == LARGE_LOCATOR, "has pages that are not in the file");
            long stored = in.int64();
            return new Locator(in.int64(), stored);
        }
    }

    /** An envelope's content. Later envelopes repeat the header's checksum, to show that they belong to it. */
    record Envelope(Cursor in, long checksum) {}

    Envelope open(int type, Locator locator, long length) {
        Cursor in = unpack(locator, false, length, what);
        Cursor content = checked(in, length - Long.BYTES);
        in.require(content.int64() == (length << Short.SIZE | type), "has an envelope of the wrong kind");
        return new Envelope(content, in.seek(length - Long.BYTES).int64());
    }

    /** The bytes of a page or an envelope. */
    Cursor unpack(Locator locator, boolean hasChecksum, long length, String name) {
        long stored = locator.stored + (hasChecksum ? Long.BYTES : 0);
        if (maxRecord > 0 && stored > maxRecord) {
            throw storage.error(name + " is spread over several records, which is not supported");
        }
        Cursor in = storage.read(locator.at, stored, name).littleEndian();
        return storage.unpack(hasChecksum ? checked(in, locator.stored) : in, length)
                .littleEndian();
    }

    /** Takes some bytes, and the XXH3 checksum that follows them. */
    static Cursor checked(Cursor in, long length) {
        Cursor content = in.slice(length);
        in.require(in.int64() == LongHashFunction.xx3().hashBytes(content.rest()), "fails its checksum");
        return content;
    }

    static Cursor record(Cursor in) {
        return in.slice(in.int64() - Long.BYTES);
    }

    /** The content of a list frame, which starts with the number of its items. */
    static Cursor list(Cursor in) {
        return in.slice(-in.int64() - Long.BYTES);
    }

    /** Reads the items at the start of a list's content. */
    static <T> List<T> items(Cursor list, Function<Cursor, T> reader) {
        List<T> items = new ArrayList<>();
        for (int left = list.int32(); left > 0; left--) {
            items.add(reader.apply(list));
        }
        return items;
    }

    /** A list of records. */
    static List<Cursor> records(Cursor in) {
        return items(list(in), Envelopes::record);
    }

    static String string(Cursor in) {
        return in.text(in.int32());
    }
}
