package org.gammatoys.runner.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gammatoys.runner.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Version 0.2.0 wrote the folder format-1-modes: two modes, two decays, a map, measured phases and a constraint. */
class ReleasedModesTest {
    private static final Path RELEASED = Path.of("src/test/resources/format-1-modes");

    @TempDir
    private Path folder;

    @Test
    @Tag("slow")
    void itsSummaryKeepsEveryReleasedNumber() throws IOException {
        Run.copy(RELEASED, folder);
        Run.ok("report", folder);
        assertHoldsNumbers("", Run.summary(folder), Run.summary(RELEASED));
        assertThat(folder.resolve("toys.csv")).hasSameBinaryContentAs(RELEASED.resolve("toys.csv"));
        assertThat(folder.resolve("study.yaml")).hasSameBinaryContentAs(RELEASED.resolve("study.yaml"));
    }

    @Test
    void itCarriesOnWithEveryStoredCellInItsOwnColumn() throws IOException {
        Run.copy(RELEASED, folder);
        List<String> released = Files.readAllLines(RELEASED.resolve("toys.csv"));
        List<String> extended = Run.toys(folder.resolve("study.yaml"), folder, "--toys", 3)
                .lines()
                .toList();
        assertThat(extended).hasSize(1 + 2 * 3 * 4).containsSubsequence(released);
    }

    /** The drawn phases and constraints are part of a toy, as its events are. */
    @Test
    void itsStudyGivesTheReleasedEstimatesAgain() throws IOException {
        List<String> released = Files.readAllLines(RELEASED.resolve("toys.csv"));
        List<String> again =
                Run.toys(RELEASED.resolve("study.yaml"), folder).lines().toList();
        List<String> header = List.of(released.get(0).split(",", -1));
        int gamma = header.indexOf("gamma");
        int error = header.indexOf("gammaError");
        assertThat(again).hasSameSizeAs(released);
        for (int row = 1; row < released.size(); row++) {
            String[] was = released.get(row).split(",", -1);
            String[] is = again.get(row).split(",", -1);
            for (int column : new int[] {gamma, error}) {
                assertThat(Double.parseDouble(is[column]))
                        .as("%s of %s", header.get(column), released.get(row))
                        .isCloseTo(Double.parseDouble(was[column]), within(0.01 * Double.parseDouble(was[error])));
            }
        }
    }

    private static void assertHoldsNumbers(String path, JsonNode found, JsonNode released) {
        if (released.isNumber()) {
            assertThat(found).as(path).isEqualTo(released);
        }
        released.properties()
                .forEach(
                        key -> assertHoldsNumbers(path + "/" + key.getKey(), found.path(key.getKey()), key.getValue()));
        for (int k = 0; released.isArray() && k < released.size(); k++) {
            assertHoldsNumbers(path + "/" + k, found.path(k), released.get(k));
        }
    }
}
