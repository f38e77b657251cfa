package org.gammatoys.runner.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Unpacks gzip (RFC 1952), with any number of members. GZIPInputStream will not do: it ends without a word at a damaged
 * header after the first, and so gives a part of the events.
 */
public final class Gunzip extends InflaterInputStream {
    public static final String MAGIC = "\u001f\u008b";

    private static final int START = 0x088b1f;
    private static final int HEADER_CHECK = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;

    private final CRC32 checksum = new CRC32();
    private int position;
    private boolean inMember;

    public Gunzip(InputStream in) {
        super(in, new Inflater(true), 1 << 16);
    }

    @Override
    public int read(byte[] out, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!inMember && !startMember()) {
                return -1;
            }
            requireInput();
            inf.setInput(buf, position, len - position);
            try {
                count = inf.inflate(out, offset, length);
            } catch (DataFormatException e) {
                throw new ZipException(e.getMessage());
            }
            position = len - inf.getRemaining();
            checksum.update(out, offset, count);
            if (inf.finished()) {
                endMember();
            }
        }
        return count;
    }

    @Override
    public void close() {
        inf.end();
    }

    /** Zeros may pad the end, as on a tape. */
    private boolean startMember() throws IOException {
        while (hasInput() && buf[position] == 0) {
            position++;
        }
        if (!hasInput()) {
            return false;
        }
        if (number(3) != START) {
            throw new ZipException("some of it is not gzip");
        }
        long flags = number(1);
        skipPacked(6);
        skipPacked((flags & EXTRA) == 0 ? 0 : number(2));
        for (int texts = Long.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        skipPacked((flags & HEADER_CHECK) == 0 ? 0 : 2);
        inMember = true;
        return true;
    }

    private void endMember() throws IOException {
        if (number(4) != checksum.getValue() || (int) number(4) != (int) inf.getBytesWritten()) {
            throw new ZipException("its checksum is wrong");
        }
        inf.reset();
        checksum.reset();
        inMember = false;
    }

    private void skipPacked(long bytes) throws IOException {
        for (long k = 0; k < bytes; k++) {
            number(1);
        }
    }

    /** The lowest byte comes first. */
    private long number(int bytes) throws IOException {
        long value = 0;
        for (int k = 0; k < bytes; k++) {
            requireInput();
            value |= (buf[position++] & 0xffL) << (Byte.SIZE * k);
        }
        return value;
    }

    private void requireInput() throws IOException {
        if (!hasInput()) {
            throw new EOFException("it ends too soon");
        }
    }

    private boolean hasInput() throws IOException {
        if (position == len) {
            position = 0;
            len = Math.max(0, in.read(buf));
        }
        return len > 0;
    }
}
