package org.gammatoys.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gammatoys.runner.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SmearedExactDTest {
    private static final int TOYS = 100;

    /** With so many B events, any noise in the exact D sample shows as a bias and a poor fit. */
    @Test
    void aHugeBSampleIsFittedWell(@TempDir Path folder) throws IOException {
        Run.toys(Run.write(folder, "s.yaml", """
                seed: 1
                toys: %d
                truth: {gamma: 70, deltaB: 130, rB: 0.3}
                events: {b: 1500000, d: exact}
                detector: {resolution: 0.02}
                estimators: [{method: moments, basis: bins, phases: free}]
                """.formatted(TOYS)), folder.resolve("out"));
        JsonNode fit = Run.summary(folder.resolve("out")).at("/points/0/estimators/0");
        assertThat(fit.get("meanStatistic").asDouble()).isCloseTo(12, within(3.5 * Math.sqrt(2.0 * 12 / TOYS)));
        for (String parameter : List.of("gamma", "deltaB", "rB")) {
            assertThat(fit.get(parameter).get("pullMean").asDouble()).isCloseTo(0, within(3.5 / Math.sqrt(TOYS)));
        }
    }
}
