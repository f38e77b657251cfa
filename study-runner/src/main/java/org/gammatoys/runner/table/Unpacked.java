package org.gammatoys.runner.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;

/** What comes out of a compressed file, up to a limit. A fault in the compression becomes an error that names the file. */
public final class Unpacked extends InputStream {
    /** Damage shows first as nonsense in the content, and only at the end in the checksum. It is sought this far. */
    private static final long SOUGHT = 1L << 28;

    private final InputFile file;
    private final InputStream in;
    private final long maxBytes;
    private long count;
    private boolean failed;

    public Unpacked(InputFile file, InputStream in, long maxBytes) {
        this.file = file;
        this.in = in;
        this.maxBytes = maxBytes;
    }

    public static InputException damaged(InputFile file, Exception cause) {
        return file.at(0)
                .error("the compressed file is truncated or damaged"
                        + (cause.getMessage() == null ? "" : ": " + cause.getMessage()));
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] out, int offset, int length) throws IOException {
        int read;
        try {
            read = in.read(out, offset, length);
        } catch (ZipException | EOFException e) {
            failed = true;
            throw damaged(file, e);
        }
        count += Math.max(0, read);
        if (count > maxBytes) {
            throw file.at(0).error("unpacked, the file is larger than the limit of " + (maxBytes >> 20) + " MB");
        }
        return read;
    }

    /** After an error in the content, throws the damage that caused it, if there is any. */
    void seekDamage() throws IOException {
        long end = count + SOUGHT;
        byte[] passed = new byte[1 << 16];
        boolean more = !failed;
        while (more && count < Math.min(end, maxBytes - passed.length)) {
            more = read(passed) >= 0;
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
