package org.gammatoys.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Reads UTF-8, and takes any byte that is not UTF-8 as Windows-1252, in which Excel and older editors save text. */
final class WesternReader extends Reader {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final InputStream in;
    private final CharsetDecoder decoder = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
    private boolean ended;

    WesternReader(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            refill();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        return count;
    }

    /** There are never more characters than bytes, so they always fit. */
    private void refill() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        chars.clear();
        while (decoder.decode(bytes, chars, ended).isError()) {
            String letter = new String(new byte[] {bytes.get()}, WINDOWS);
            // Three such letters in a row are not Western text but another code page, which cannot be guessed.
            int at = chars.position();
            chars.put(at >= 2 && chars.get(at - 1) > 127 && chars.get(at - 2) > 127 ? "\uFFFD" : letter);
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
