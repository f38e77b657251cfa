package org.gammatoys.runner.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all, so that a crash or a full disk leaves the old one. */
public final class SafeFiles {
    /** Writes a file's text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** Writes a file's bytes. */
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    public static void write(Path file, Content content) throws IOException {
        writeBytes(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(writer);
            writer.flush();
        });
    }

    public static void write(Path file, byte[] bytes) throws IOException {
        writeBytes(file, out -> out.write(bytes));
    }

    public static void writeBytes(Path file, Bytes content) throws IOException {
        Path temporary = file.toAbsolutePath().resolveSibling("." + file.getFileName() + ".tmp");
        Files.createDirectories(requireNonNull(temporary.getParent()));
        try {
            try (OutputStream out = Files.newOutputStream(temporary)) {
                content.writeTo(out);
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + cause(e), e);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** What went wrong, in words. Some exceptions give only the path. */
    public static String cause(IOException e) {
        return e instanceof AccessDeniedException
                ? e.getMessage() + ": permission denied"
                : e instanceof FileAlreadyExistsException
                        ? e.getMessage() + " is a file, not a folder"
                        : String.valueOf(e.getMessage());
    }
}
