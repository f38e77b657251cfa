package org.gammatoys.runner.root.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The framing of streamed objects: byte counts, versions, pointers, and the few classes whose layouts no file lists. */
public record ObjectBuffer(Cursor in, int keyLength) {
    /** A byte count has this bit set. */
    public static final int HAS_COUNT = 0x4000_0000;

    private static final int IS_CLASS = 0x8000_0000;
    private static final int NEW_CLASS = -1;
    private static final int IS_REFERENCED = 1 << 4;

    /** A reference is this much more than the place that it means, counted from the start of the key. */
    private static final int REFERENCE_OFFSET = 2;

    /** The start of one class's part of an object. Its end is negative where it has no byte count. */
    record Frame(int version, long end) {}

    /** A pointer's target, whose bytes are from {@code start} to {@code end}. */
    record Target(String type, int start, long end) {}

    /** A TNamed. */
    record Named(String name, String title) {}

    public static ObjectBuffer of(Storage storage, Key key, String what) {
        return new ObjectBuffer(key.content(storage, what), key.headerLength());
    }

    Frame open() {
        int start = in.position();
        int first = in.uint16();
        if ((first << Short.SIZE & HAS_COUNT) == 0) {
            return new Frame(first, -1);
        }
        long end = end(start, in.seek(start).int32());
        return new Frame(in.uint16(), end);
    }

    /** Passes over whatever was left unread. */
    void close(Frame frame) {
        if (frame.end >= 0) {
            in.require(in.position() <= frame.end, "has an object that overruns its length");
            in.seek(frame.end);
        }
    }

    void skip(Frame frame) {
        in.require(frame.end >= 0, "has an object of unknown length");
        close(frame);
    }

    /** Reads past a pointer and whatever it holds. An object is stored at its first pointer, and later ones refer back. */
    Optional<Target> pointer() {
        int start = in.position();
        int word = in.int32();
        if (hasCount(word) && (in.copy().int32() & IS_CLASS) == 0) {
            // Go's groot puts a byte count before a reference too.
            word = in.int32();
        } else if (hasCount(word)) {
            Target target = target(in, end(start, word));
            in.require(target.start <= target.end, "has an object that overruns its length");
            in.seek(target.end);
            return Optional.of(target);
        }
        // 0 is null, and 1 is the record's own object.
        if (word == 0 || word == 1) {
            return Optional.empty();
        }
        Cursor first = referredTo(word);
        int earlier = first.position();
        int count = first.int32();
        in.require(earlier < start && hasCount(count), "refers to an object that is not there");
        return Optional.of(target(first, end(earlier, count)));
    }

    /** A TObjArray, with an empty place for each null. */
    List<Optional<Target>> array() {
        Frame frame = open();
        skipTObject();
        in.string();
        int size = in.int32();
        in.skip(Integer.BYTES);
        List<Optional<Target>> places = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            places.add(pointer());
        }
        close(frame);
        return places;
    }

    /** A TList. */
    List<Target> list() {
        open();
        skipTObject();
        in.string();
        int size = in.int32();
        List<Target> items = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            pointer().ifPresent(items::add);
            // Its drawing option.
            in.string();
        }
        return items;
    }

    Named named() {
        Frame frame = open();
        skipTObject();
        Named named = new Named(in.string(), in.string());
        close(frame);
        return named;
    }

    void skipTObject() {
        open();
        int bits = in.skip(Integer.BYTES).int32();
        in.skip((bits & IS_REFERENCED) == 0 ? 0 : Short.BYTES);
    }

    /** A class is named at its first object, and later ones refer back. */
    private Target target(Cursor from, long end) {
        int tag = from.int32();
        Cursor name = from;
        if (tag != NEW_CLASS) {
            name = referredTo(tag & ~IS_CLASS);
            in.require((tag & IS_CLASS) != 0 && name.int32() == NEW_CLASS, "refers to a class that is not there");
        }
        return new Target(name.textToZero(), from.position(), end);
    }

    private Cursor referredTo(int reference) {
        return in.copy().seek((long) reference - REFERENCE_OFFSET - keyLength);
    }

    private static boolean hasCount(int word) {
        return (word & (HAS_COUNT | IS_CLASS)) == HAS_COUNT;
    }

    private static long end(int start, int count) {
        return (long) start + Integer.BYTES + (count & ~HAS_COUNT);
    }
}
