package org.gammatoys.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.runner.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Errors must hold where a sample is too small to show its own covariance. */
class LowYieldsTest {
    private static final String LARGE_R_B = "seed: 32\ntruth: {gamma: 70, deltaB: 130, rB: 0.5}\n";
    private static final String NATURE = "seed: 1\ntruth: {gamma: 65.9, deltaB: 127.7, rB: 0.0984}\n";
    private static final String TAGS = ", cpEven: 2000, cpOdd: 2000, dd: 1000}\n";
    private static final String SUBTRACTED = "detector: {background: {fraction: 0.2, shape: flat, subtract: true}}\n";
    private static final String CRUDE = "  - {name: crude, method: moments, phases: known, weightsModel: '%s'}\n"
            .formatted(Path.of("../studies/models/crude.yaml").toAbsolutePath());

    @TempDir
    private Path folder;

    @Test
    void anEmptyBinIsNotTakenAsExactlyKnown() throws IOException {
        Path study = Run.write(folder, "s.yaml", LARGE_R_B + """
                toys: 12
                events: {bPlus: 200, bMinus: 20000, d: 20000}
                estimators: [{method: moments, basis: bins, phases: known}]
                """);
        Run.toys(study, folder.resolve("out"));
        List<String> lines = Files.readAllLines(folder.resolve("out/toys.csv"));
        int gamma = List.of(lines.get(0).split(",", -1)).indexOf("gamma");
        assertThat(Double.parseDouble(lines.get(12).split(",", -1)[gamma])).isCloseTo(64, within(2.0));
    }

    @Test
    @Tag("slow")
    void sixHundredEvents() throws IOException {
        String events = LARGE_R_B + "events: {bPlus: 300, bMinus: 300, d: 20000";
        assertThat(covered(events + "}\n" + bases("known")).get("bins").width()).isLessThan(6.2);
        covered(events + TAGS + bases("tagged"));
        covered(events + "}\n" + SUBTRACTED + bases("known"));
    }

    @Test
    @Tag("slow")
    void threeThousandEvents() throws IOException {
        String events = NATURE + "events: {bPlus: 1500, bMinus: 1500, d: exact";
        Map<String, Figures> known = covered(events + "}\n" + bases("known") + CRUDE);
        assertThat(known.get("optimal").width()).isLessThan(8.3);
        assertThat(known.get("crude").width()).isLessThan(12.4);
        covered(events + TAGS + bases("tagged"));
        covered(events + "}\n" + SUBTRACTED + bases("known"));
    }

    @Test
    @Tag("slow")
    void fourteenThousandEvents() throws IOException {
        Map<String, Figures> fits = covered(NATURE + """
                events: {bPlus: 7000, bMinus: 7000, d: exact}
                estimators: [{method: moments, phases: known}, {method: likelihood}]
                """);
        assertThat(fits.get("moments").width())
                .isLessThan(1.025 * fits.get("likelihood").width());
        Stream.of("gamma", "deltaB", "rB").forEach(name -> fits.get("moments").near(name + "/pullMean", 0, 0.1));
    }

    private static String bases(String phases) {
        return Stream.of("bins", "fourier", "optimal")
                .map(basis ->
                        "  - {name: %s, method: moments, basis: %s, phases: %s}\n".formatted(basis, basis, phases))
                .collect(Collectors.joining("", "estimators:\n", ""));
    }

    /** The band is 3.8 standard deviations of a coverage from 2000 toys. */
    private Map<String, Figures> covered(String study) throws IOException {
        Map<String, Figures> fits = Figures.run(Run.write(folder, "s.yaml", "toys: 2000\n" + study), folder)
                .get(0);
        fits.values().forEach(fit -> fit.near("failed", 0, 0).near("gamma/coverage", 0.68, 0.04));
        return fits;
    }
}
