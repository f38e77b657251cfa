package org.gammatoys.input;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file on disk or one shipped in the jar. This is the one place where bytes become text. */
public final class InputFile {
    private static final int SNIFFED_BYTES = 4;

    private final String name;
    private final @Nullable Path path;

    /** Files that exist only in memory, by their names. This may be one of them. */
    private final Map<String, byte[]> made;

    private InputFile(String name, @Nullable Path path, Map<String, byte[]> made) {
        this.name = name;
        this.path = path;
        this.made = made;
    }

    public static InputFile of(Path path) {
        return new InputFile(path.toString(), path, Map.of());
    }

    public static Optional<InputFile> resource(String name) {
        return InputFile.class.getResource("/" + name) == null
                ? Optional.empty()
                : Optional.of(new InputFile(name, null, Map.of()));
    }

    /** The same file, as if these lay beside it. */
    public InputFile beside(Map<String, byte[]> files) {
        return new InputFile(name, path, Map.copyOf(files));
    }

    /** The file that this one means by a relative path, if there is one. */
    public Optional<InputFile> sibling(String relative) {
        if (made.containsKey(relative)) {
            return Optional.of(new InputFile(relative, null, made));
        }
        if (path == null) {
            return resource(name.substring(0, name.lastIndexOf('/') + 1) + relative);
        }
        // The second spelling is for a path typed on Windows.
        return Stream.of(relative, relative.replace('\\', '/'))
                .map(path::resolveSibling)
                .filter(Files::exists)
                .findFirst()
                .map(InputFile::of);
    }

    /** Where it is, unless it is shipped in the jar. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** The name for messages. */
    public String name() {
        return path == null ? baseName() : name;
    }

    public String baseName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
    }

    public Location at(long line) {
        return new Location(name(), line);
    }

    /** A mistake in the file as a whole. */
    public InputException error(String cause) {
        return at(0).error(cause);
    }

    /** Opens the file, unless it is known to be larger than {@code maxBytes}. The stream supports marks. */
    public InputStream open(long maxBytes) throws IOException {
        if (path == null) {
            return made.containsKey(name)
                    ? new ByteArrayInputStream(made.get(name))
                    : new BufferedInputStream(requireNonNull(InputFile.class.getResourceAsStream("/" + name)));
        }
        if (Files.isDirectory(path)) {
            throw error("this is a folder, not a file");
        }
        requireAtMost(maxBytes);
        // Unlike a channel, this stream can also read a pipe.
        return new BufferedInputStream(new java.io.FileInputStream(path.toFile()), 1 << 16);
    }

    /** Refuses a file that is known to be larger. */
    public void requireAtMost(long maxBytes) throws IOException {
        if (path != null && Files.size(path) > maxBytes) {
            throw tooLarge(maxBytes);
        }
    }

    public byte[] bytes(int maxBytes) {
        try (InputStream in = open(maxBytes)) {
            return readAll(in, maxBytes);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** A file of another format is refused as that, whatever its size. */
    public String text(int maxBytes) {
        StringWriter text = new StringWriter();
        try (InputStream in = open(Long.MAX_VALUE)) {
            FileHead.of(this, in).refuseAllButText();
            decode(new ByteArrayInputStream(readAll(in, maxBytes))).transferTo(text);
        } catch (IOException e) {
            throw unreadable(e);
        }
        return text.toString();
    }

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Failing those, Windows-1252. */
    public static BufferedReader decode(InputStream in) throws IOException {
        in.mark(SNIFFED_BYTES);
        byte[] head = in.readNBytes(SNIFFED_BYTES);
        in.reset();
        Charset charset = charset(head);
        BufferedReader reader = new BufferedReader(
                charset.equals(StandardCharsets.UTF_8) ? new WesternReader(in) : new InputStreamReader(in, charset),
                1 << 16);
        do {
            reader.mark(1);
        } while (reader.read() == 0xFEFF);
        reader.reset();
        return reader;
    }

    public InputException unreadable(IOException cause) {
        return error(cause instanceof NoSuchFileException ? "no such file" : "cannot be read: " + cause.getMessage());
    }

    private byte[] readAll(InputStream in, int maxBytes) throws IOException {
        byte[] bytes = in.readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw tooLarge(maxBytes);
        }
        return bytes;
    }

    private InputException tooLarge(long maxBytes) {
        return error("the file is larger than the limit of " + (maxBytes >> 20) + " MB");
    }

    private static Charset charset(byte[] head) {
        if (head.length < SNIFFED_BYTES) {
            return StandardCharsets.UTF_8;
        }
        if (head[0] == 0 && head[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head[2] == 0 && head[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head[0] == 0 || (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean littleEndian = head[1] == 0 || (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE);
        return littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
