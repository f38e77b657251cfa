package org.gammatoys.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gammatoys.runner.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Quick checks of the errors and of awkward truths, through the whole program. */
class SmallEnsemblesTest {
    private static final String START = "seed: 1\ntruth: {gamma: 150, deltaB: 60, rB: 0.9}\n";

    @TempDir
    private Path folder;

    @Test
    void errorsHoldWithTagsAnUncertainCpEvenFractionAndSubtractedBackground() throws IOException {
        Map<String, Figures> estimators = run(START + """
        toys: 120
        events: {b: 4000, d: 2000, cpEven: 1000, cpOdd: 1000, dd: 500, poisson: true}
        detector: {background: {fraction: 0.2, subtract: true}}
        estimators:
          - {name: free, method: moments, normalisation: {cpEvenFraction: 0.5441, error: 0.08}}
          - {name: tagged, method: moments, basis: fourier, order: 1, phases: tagged}
          - {method: likelihood}
        """).get(0);
        assertThat(estimators).hasSize(3);
        estimators
                .values()
                .forEach(estimator -> estimator.hasSoundErrors("gamma").hasSoundErrors("deltaB"));
    }

    @Test
    void truthsBesideTheSeamsGiveNoStrayResiduals() throws IOException {
        List<Map<String, Figures>> points = run(START + """
        toys: 8
        events: {bPlus: 2000, bMinus: 2000, d: 4000}
        scan: {truth.gamma: [0.2, 90.2, 179.8], truth.deltaB: [0.2, 180.2, 359.8]}
        estimators: [{method: moments, basis: fourier, phases: known}, {method: likelihood}]
        """);
        assertThat(points).hasSize(9);
        points.forEach(point -> point.values().forEach(estimator -> {
            for (String angle : List.of("gamma", "deltaB")) {
                estimator.near("failed", 0, 0).near(angle + "/rms", 0, 4 * estimator.get(angle + "/cramerRao"));
            }
        }));
    }

    @Test
    void atATinyRbFitsOnTheLimitAreFlagged() throws IOException {
        Path study = Run.write(folder, "s.yaml", """
        seed: 1
        toys: 40
        truth: {gamma: 65.9, deltaB: 127.7, rB: 0.005}
        events: {bPlus: 2000, bMinus: 2000, d: 4000}
        estimators: [{method: moments}, {method: cumulative, spacing: 0.1}]
        """);
        List<String[]> rows = Run.toys(study, folder.resolve("out"))
                .lines()
                .skip(1)
                .map(row -> row.split(",", -1))
                .toList();
        assertThat(rows)
                .filteredOn(row -> row[6].equals("0"))
                .anyMatch(row -> row[2].equals("moments"))
                .allMatch(row -> row[3].equals("at-limit"));
    }

    /** The chi-square has a false minimum at rB = 0, which lies well above the true one in samples this large. */
    @Test
    void freePhasesAreNotTrappedAtZeroRb() throws IOException {
        Figures free = run("""
        seed: 1
        toys: 40
        truth: {gamma: 65.9, deltaB: 127.7, rB: 0.0984}
        events: {b: 50000, d: exact}
        estimators: [{method: moments}]
        """).get(0).get("moments");
        assertThat(free.get("atLimit")).isZero();
    }

    private List<Map<String, Figures>> run(String study) throws IOException {
        return Figures.run(Run.write(folder, "s.yaml", study), folder);
    }
}
