package org.gammatoys.runner.root.stream;

import java.util.Set;

/**
 * A TKey: the header of a record. A directory lists copies of its objects' keys.
 *
 * @param stored the record's bytes in the file, with this header
 * @param length the bytes of its content, unpacked
 * @param cycle counts the times that an object of this name was written
 * @param at where the record is in the file
 */
public record Key(int stored, int length, int headerLength, int cycle, long at, String type, String name) {
    public static final String CHAIN = "TChain";
    public static final Set<String> NTUPLES = Set.of("ROOT::RNTuple", "ROOT::Experimental::RNTuple");
    private static final Set<String> TREES = Set.of(CHAIN, "TTree", "TNtuple", "TNtupleD");

    /** A key or directory whose version is above this has offsets of eight bytes. */
    static final int WIDE_VERSION = 1000;

    /** The bytes up to the end of the header's own length. */
    private static final int LEAD = 16;

    static Key read(Cursor in) {
        int stored = in.int32();
        boolean wide = in.uint16() > WIDE_VERSION;
        int length = in.int32();
        int headerLength = in.skip(Integer.BYTES).uint16();
        // The sign only marks a cycle that is kept when the file is purged.
        int cycle = Math.abs((short) in.uint16());
        long at = in.offset(wide);
        in.offset(wide);
        Key key = new Key(stored, length, headerLength, cycle, at, in.string(), in.string());
        in.string();
        return key;
    }

    /** The key of the record at a place in the file. */
    static Key at(Storage storage, long at, String what) {
        int headerLength = storage.read(at, LEAD, what).seek(LEAD - Short.BYTES).uint16();
        // A directory's key may be four bytes longer than it says, where its class was renamed TDirectoryFile.
        Cursor header = storage.readAtMost(at, headerLength + Integer.BYTES, what);
        Key key = read(header);
        header.require(key.at == at, "is not where the file's index says");
        return key;
    }

    public Cursor content(Storage storage, String what) {
        return storage.unpack(storage.read(at + headerLength, (long) stored - headerLength, what), length);
    }

    public static boolean isTree(String type) {
        return TREES.contains(type) || NTUPLES.contains(type);
    }
}
