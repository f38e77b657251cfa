package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultNamesTest {
    private static final String STUDY = """
        toys: 2
        seed: 3
        truth: {gamma: 70, modes: {DK: {deltaB: 130, rB: 0.1}, Dpi: {deltaB: 120, rB: 0.3}, DstK: {deltaB: 300, rB: 0.3}}}
        events: {b: {DK: 200, Dpi: 2000, DstK: 2000}, d: 5000}
        estimators:
          - {name: one, method: likelihood, modes: [Dpi], search: {rB.Dpi: {from: 0, to: 0.1}}}
          - {name: two, method: likelihood, modes: [Dpi, DstK], search: {rB.Dpi: {from: 0, to: 0.1}}}
          - {name: lattice, method: cumulative, modes: [Dpi], spacing: 0.1, search: {gamma: {from: 60, to: 80, step: 10}, deltaB.Dpi: {from: 110, to: 130, step: 10}, rB.Dpi: {from: 0.05, to: 0.1, step: 0.05}}}
        """;

    @Test
    void anEstimatorThatLeavesOutTheFirstModeUsesTheStudysNames(@TempDir Path folder) throws IOException {
        Path study = Run.write(folder, "s.yaml", STUDY);
        Path events = Run.write(folder, "e.csv", Run.ok("generate", study, "--out", "-"));
        JsonNode estimators =
                Run.json(Run.ok("extract", study, events, "--json")).get("estimators");
        assertThat(estimators).hasSize(3).allSatisfy(estimator -> {
            assertThat(estimator.get("rB.Dpi").asDouble()).isEqualTo(0.1);
            assertThat(estimator.path("rB").isNumber()).isFalse();
            assertThat(estimator.path("xXi.DstK").isNumber()).isFalse();
            assertThat(estimator.get("warnings").toString())
                    .contains("bound at rB.Dpi = 0.1")
                    .doesNotContain("rB =", "deltaB =");
        });
    }
}
