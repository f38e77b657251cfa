package org.gammatoys.runner.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.io.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Pins what a seed gives, so that every stored folder can make its toys again. The values in golden/ were written by
 * version 0.1.0, or by 0.2.0 for the study of several modes, and must never change.
 */
class GoldenTest {
    private static final Path GOLDEN = Path.of("src/test/resources/golden");

    @TempDir
    private Path folder;

    @ParameterizedTest(name = "{0}, point {1}")
    @CsvFileSource(resources = "/golden/events.csv", numLinesToSkip = 1)
    void aSeedGivesTheReleasedEvents(String study, int point, int toy, String hash) {
        String events = Run.ok("generate", GOLDEN.resolve(study), "--point", point, "--toy", toy, "--out", "-");
        assertThat(Text.hash(events.getBytes(UTF_8))).isEqualTo(hash);
    }

    @Test
    void theLatticeMinimaAreTheReleasedOnes() throws IOException {
        List<String[]> found = rows(Run.toys(GOLDEN.resolve("minima.yaml"), folder));
        List<String[]> released = rows(Files.readString(GOLDEN.resolve("minima.csv")));
        assertThat(found).hasSameSizeAs(released);
        for (int k = 0; k < found.size(); k++) {
            String[] row = found.get(k);
            assertThat(released.get(k)).startsWith(row[0], row[1], row[2], row[4], row[5], row[6]);
            assertThat(Double.parseDouble(row[10]))
                    .isCloseTo(Double.parseDouble(released.get(k)[6]), withinPercentage(1e-7));
        }
    }

    private static List<String[]> rows(String csv) {
        return csv.lines().skip(1).map(line -> line.split(",", -1)).toList();
    }
}
