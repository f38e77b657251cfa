package org.gammatoys.runner.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Unpacks gzip (RFC 1952), with any number of members. The JDK's stream will not do: it ends without a word at a damaged
 * header after the first, and so gives a part of the events.
 */
public final class Gunzip extends InputStream {
    public static final String MAGIC = "\u001f\u008b";

    private static final int START = 0x088b1f;
    private static final int HEADER_CHECK = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;

    private final InputStream in;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] packed = new byte[1 << 16];
    private int position;
    private int filled;
    private boolean inMember;

    public Gunzip(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] out, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!inMember && !startMember()) {
                return -1;
            }
            requireInput();
            inflater.setInput(packed, position, filled - position);
            try {
                count = inflater.inflate(out, offset, length);
            } catch (DataFormatException e) {
                throw new ZipException(e.getMessage());
            }
            position = filled - inflater.getRemaining();
            checksum.update(out, offset, count);
            if (inflater.finished()) {
                endMember();
            }
        }
        return count;
    }

    @Override
    public void close() {
        inflater.end();
    }

    /** Zeros may pad the end, as on a tape. */
    private boolean startMember() throws IOException {
        while (hasInput() && packed[position] == 0) {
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
        if (number(4) != checksum.getValue() || (int) number(4) != (int) inflater.getBytesWritten()) {
            throw new ZipException("its checksum is wrong");
        }
        inflater.reset();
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
            value |= (packed[position++] & 0xffL) << (Byte.SIZE * k);
        }
        return value;
    }

    private void requireInput() throws IOException {
        if (!hasInput()) {
            throw new EOFException("it ends too soon");
        }
    }

    private boolean hasInput() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, in.read(packed));
        }
        return filled > 0;
    }
}
