package org.gammatoys.runner.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.runner.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedFormatTest {
    private static final Path RELEASED = Path.of("src/test/resources/format-1");

    @TempDir
    private Path folder;

    @Test
    void aFolderOfFormatOneOpensWholeAndCanBeExtended() throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(RELEASED.relativize(file)));
            }
        }
        String extended = Run.toys(folder.resolve("study.yaml"), folder, "--toys", 3);
        List<String> released = Files.readAllLines(RELEASED.resolve("toys.csv"));
        assertThat(extended.lines()).hasSize(1 + 4 * 3 * 4).containsAll(released);
    }
}
