package org.gammatoys.runner.root.stream;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.gammatoys.input.InputException;

/** Reads a record from front to back, and calls the file corrupt rather than pass the record's end. */
public final class Cursor {
    /** A string's first byte is its length, or this if four bytes of length follow. */
    private static final int LONG_STRING = 255;

    private final Storage storage;
    private final ByteBuffer bytes;
    private final String what;

    Cursor(Storage storage, ByteBuffer bytes, String what) {
        this.storage = storage;
        this.bytes = bytes;
        this.what = what;
    }

    public String what() {
        return what;
    }

    public Cursor littleEndian() {
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        return this;
    }

    public int position() {
        return bytes.position();
    }

    public int remaining() {
        return bytes.remaining();
    }

    /** What is left, which can be read without moving this cursor. */
    public ByteBuffer rest() {
        return bytes.slice().order(bytes.order());
    }

    public Cursor copy() {
        return new Cursor(storage, bytes.duplicate().order(bytes.order()), what);
    }

    public Cursor seek(long position) {
        require(position >= 0 && position <= bytes.limit(), "points outside itself");
        bytes.position((int) position);
        return this;
    }

    public Cursor skip(long length) {
        take(length);
        return this;
    }

    /** Takes the next bytes as a record of their own. */
    public Cursor slice(long length) {
        return new Cursor(storage, bytes.slice(take(length), (int) length).order(bytes.order()), what);
    }

    int uint8() {
        return Byte.toUnsignedInt(bytes.get(take(Byte.BYTES)));
    }

    public int uint16() {
        return Short.toUnsignedInt(bytes.getShort(take(Short.BYTES)));
    }

    public int int32() {
        return bytes.getInt(take(Integer.BYTES));
    }

    public long int64() {
        return bytes.getLong(take(Long.BYTES));
    }

    public double float64() {
        return bytes.getDouble(take(Double.BYTES));
    }

    /** A place in the file. Those beyond 2 GB take eight bytes. */
    long offset(boolean wide) {
        return wide ? int64() : Integer.toUnsignedLong(int32());
    }

    /** A TString. */
    String string() {
        int length = uint8();
        return text(length == LONG_STRING ? int32() : length);
    }

    public String text(int length) {
        return new String(bytes.array(), bytes.arrayOffset() + take(length), length, StandardCharsets.UTF_8);
    }

    String textToZero() {
        Cursor ahead = copy();
        int length = 0;
        while (ahead.uint8() != 0) {
            length++;
        }
        String text = text(length);
        skip(1);
        return text;
    }

    public void require(boolean condition, String otherwise) {
        if (!condition) {
            throw damaged(otherwise);
        }
    }

    InputException damaged(String predicate) {
        return storage.damaged(what, predicate);
    }

    private int take(long length) {
        require(length >= 0 && length <= bytes.remaining(), "ends too soon");
        int at = bytes.position();
        bytes.position(at + (int) length);
        return at;
    }
}
