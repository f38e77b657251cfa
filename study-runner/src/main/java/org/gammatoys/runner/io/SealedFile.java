package org.gammatoys.runner.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.gammatoys.input.InputFile;

/** A YAML file that users may edit. Its first line ends in a hash of the rest, so that it is replaced only while it is as it was written. */
public record SealedFile(Path path) {
    private static final String MARK =
            "# Written by gammatoys extract, which replaces this file only while it is unchanged: ";
    private static final int MAX_BYTES = 10_000_000;

    /** Why writing it would lose something, as words to follow its name. */
    public Optional<String> obstacle() {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        String text = Files.isRegularFile(path) && path.toFile().length() <= MAX_BYTES
                ? new String(InputFile.of(path).bytes(MAX_BYTES), UTF_8)
                : "";
        return text.equals(marked(text.substring(text.indexOf('\n') + 1)))
                ? Optional.empty()
                : Optional.of(
                        text.contains(MARK)
                                ? " has been changed since extract wrote it"
                                : " exists, and extract did not write it");
    }

    public void write(String text) throws IOException {
        SafeFiles.write(path, out -> out.write(marked(text)));
    }

    private static String marked(String rest) {
        return MARK + Text.hash(rest.getBytes(UTF_8)) + "\n" + rest;
    }
}
