package org.gammatoys.runner.root.stream;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;

/** The bytes of an open file. Every length that the file claims is checked here, before it is allocated. */
public final class Storage implements AutoCloseable {
    private static final int MAX_LISTED = 8;

    /** ROOT's own limit for a record. */
    private static final long MAX_RECORD = 1L << 30;

    /** A record may be held packed and unpacked, beside those of other columns. */
    private static final int HEAP_SHARE = 8;

    private final InputFile file;
    private final FileChannel channel;
    private final long size;
    private final Compression compression = new Compression(this);

    public Storage(InputFile file) {
        this.file = file;
        Path path = file.path().orElseThrow(() -> error("a ROOT file must be on disk"));
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw error(
                    Files.isDirectory(path)
                            ? "this is a folder, not a file"
                            : "a ROOT file cannot be read from a pipe; give its path");
        }
        try {
            size = Files.size(path);
            channel = FileChannel.open(path);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    public InputFile file() {
        return file;
    }

    long size() {
        return size;
    }

    /** The bytes as they are stored. {@code what} names them in messages. */
    public Cursor read(long at, long length, String what) {
        if (at < 0 || length < 0 || length > size - at) {
            throw damaged(what, "lies outside the file");
        }
        ByteBuffer bytes = ByteBuffer.wrap(allocate(length, what));
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, at + bytes.position()) < 0) {
                    throw error("the file was truncated while it was being read");
                }
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        return new Cursor(this, bytes.clear(), what);
    }

    /** For a header whose length is not known: it stops at the file's end. */
    Cursor readAtMost(long at, int length, String what) {
        return read(at, Math.max(1, Math.min(length, size - at)), what);
    }

    /** A record that is no shorter than its content is not compressed. */
    public Cursor unpack(Cursor stored, long length) {
        return stored.remaining() >= length ? stored.slice(length) : compression.unpack(stored, length);
    }

    byte[] allocate(long length, String what) {
        if (length > MAX_RECORD) {
            throw damaged(what, "claims more than the 1 GB that ROOT allows");
        }
        requireRoom(length, 1, what);
        return new byte[(int) length];
    }

    /** Refuses to hold so many items of so many bytes, if the heap is too small for that. */
    public void requireRoom(long count, int bytes, String what) {
        if (count > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / HEAP_SHARE / bytes)) {
            throw error(what + " takes " + ((count * bytes) >> 20)
                    + " MB, which is too much for this heap; raise it, as in JAVA_OPTS=-Xmx8g");
        }
    }

    public InputException error(String cause) {
        return file.at(0).error(cause);
    }

    public InputException damaged(String what, String predicate) {
        return error("the file is corrupt: " + what + " " + predicate);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** For a message: the first few of a file's objects, and how many more there are. */
    public static String listed(Stream<String> items) {
        List<String> all = items.toList();
        return String.join(", ", all.subList(0, Math.min(all.size(), MAX_LISTED)))
                + (all.size() > MAX_LISTED ? " and " + (all.size() - MAX_LISTED) + " more" : "");
    }
}
