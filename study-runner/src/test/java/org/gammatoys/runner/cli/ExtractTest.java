package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractTest {
    @TempDir
    private Path folder;

    @Test
    void aToysEventsGiveItsRow() throws IOException {
        Path study = Run.write(
                folder,
                "s.yaml",
                Run.SMALL.replace("d: 400", "d: 400, cpEven: 300, cpOdd: 300, dd: 300")
                        + "  - {name: tags, method: moments, basis: fourier, order: 1, phases: tagged}\n  - {name: limit, method: likelihood}\ndetector: {background: {fraction: 0.1, subtract: true}}\n");
        List<String> rows = Run.toys(study, folder.resolve("run"), "--toys", 1)
                .lines()
                .skip(1)
                .toList();
        Path events = folder.resolve("toy.csv");
        Run.ok("generate", study, "--toy", 0, "--out", events);
        JsonNode estimators = Run.json(Run.ok("extract", study, events, "--json", "--out", folder.resolve("out")))
                .get("estimators");
        assertThat(estimators).hasSize(4);
        for (int k = 0; k < rows.size(); k++) {
            JsonNode estimator = estimators.get(k);
            assertThat(rows.get(k).split(",", -1))
                    .containsSequence(
                            estimator.get("name").asText(),
                            estimator.get("status").asText());
            assertThat(Stream.of(rows.get(k).split(",", -1)).skip(4).limit(7).map(Double::valueOf))
                    .containsExactlyElementsOf(
                            Stream.of("gamma", "deltaB", "rB", "gammaError", "deltaBError", "rBError", "statistic")
                                    .map(key -> estimator.get(key).asDouble())
                                    .toList());
        }
        assertThat(estimators.at("/0/branches")).hasSize(3);
        assertThat(folder.resolve("out/plots").toFile().list()).contains("profile-limit.png", "map-quick_R.svg");
    }

    @Test
    void generateReplacesOnlyEventFiles() throws IOException {
        Path study = Run.write(folder, "s.yaml", Run.SMALL);
        assertThat(Run.refused("generate", study, "--out", study)).contains("not an event file");
        assertThat(study).hasContent(Run.SMALL);
    }

    @Test
    void aMissingSampleIsNamedAndStrayEventsAreCounted() throws IOException {
        Path study = Run.write(folder, "s.yaml", Run.SMALL);
        String events = Run.ok("generate", study, "--out", "-");
        assertThat(Run.refused("extract", study, Run.write(folder, "b.csv", events.replaceAll("(?m)^D,.*\n", ""))))
                .contains("b.csv", "the D sample is empty");
        Run run = Run.of("extract", study, Run.write(folder, "stray.csv", events + "D,2.9,2.9\n"));
        assertThat(run.out()).contains("1 outside the plot");
        assertThat(run.err()).contains("stray.csv:1402", "outside the Dalitz plot");
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.8, 1.0, 151, 57, 0.89", "0.5, 0.4, 0.6, 149, 61, 0.48"})
    void theAuthorsToysGiveTheirMinima(String rB, String from, String to, double gamma, double deltaB, double found)
            throws IOException {
        Path events = Path.of("../../shared/outside/backus-rB-" + rB + ".m");
        assumeTrue(Files.exists(events), "the authors' toys are not ours to ship, and were not found at " + events);
        Path study = Run.write(folder, "s.yaml", """
        estimators:
          - method: cumulative
            ordering: Rbar
            normalisation: {cpEvenFraction: 0.4875}
            search:
              gamma: {from: 91, to: 179, step: 2}
              deltaB: {from: 1, to: 89, step: 2}
              rB: {from: %s, to: %s, step: 0.01}
          - {method: moments, basis: optimal, phases: free}
        """.formatted(from, to));
        JsonNode estimators =
                Run.json(Run.ok("extract", study, events, "--json")).get("estimators");
        assertThat(Stream.of("gamma", "deltaB", "rB")
                        .map(key -> estimators.get(0).get(key).asDouble()))
                .containsExactly(gamma, deltaB, found);
        assertThat(estimators.at("/1/gamma").asDouble())
                .isCloseTo(150, within(3 * estimators.at("/1/gammaError").asDouble()));
    }
}
