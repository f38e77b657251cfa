package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Summaries of an extension that sets only some of an estimate's numbers. */
class PartialEstimatesTest {
    /** Each variant is 1 degree above the truth in gamma, 3 below in deltaB and 0.01 above in rB. */
    private static final String SOURCE = """
            import java.util.*; import java.util.function.*; import org.gammatoys.extension.*; import org.gammatoys.events.*;
            import org.gammatoys.extractor.*; import org.gammatoys.amplitude.*; import static org.gammatoys.extractor.Quantity.*;
            public class Partial implements Extension, Method {
                public Map<String, Function<Keys, Method>> methods() { return Map.of("partial", keys -> this); }
                public Set<Sample> samples() { return Set.of(Sample.B_PLUS, Sample.B_MINUS); }
                public List<String> variants() { return List.of("errors", "ends", "end", "endAndError", "some", "beside", "noRb"); }
                public Estimator prepare(Assumptions told) {
                    Estimate at = Estimate.at(new Parameters(180.5, 127, 0.31), 0, false);
                    return toy -> List.of(
                        at.with(GAMMA_ERROR, 2).with(DELTA_B_ERROR, 2).with(R_B_ERROR, 0.04),
                        at.with(GAMMA_LOW, 176.5).with(GAMMA_HIGH, 181),
                        at.with(GAMMA_LOW, -4),
                        at.with(GAMMA_HIGH, 1).with(GAMMA_ERROR, 2),
                        toy.seed() % 2 == 0 ? at : at.with(GAMMA_ERROR, 2),
                        at.with(DELTA_B_LOW, -2).with(DELTA_B_HIGH, 2),
                        at.with(R_B, Double.NaN));
                }
            }
            """;

    @Test
    void eachFigureIsRightOrAbsent(@TempDir Path folder) throws IOException {
        Path study = Run.write(folder, "s.yaml", """
                seed: 1
                toys: 12
                truth: {gamma: 179.5, deltaB: 130, rB: 0.3}
                events: {b: 20}
                estimators: [{name: p, method: partial}]
                """);
        Path out = folder.resolve("out");
        String table = Run.ok(
                "run", study, "--out", out, "--no-plots", "--extension", Run.write(folder, "Partial.java", SOURCE));
        JsonNode variants = Run.summary(out).at("/points/0/estimators");

        assertFigures(variants.at("/0/gamma"), 0.5, 1);
        assertFigures(variants.at("/0/deltaB"), -1.5, 0);
        assertFigures(variants.at("/0/rB"), 0.25, 1);
        assertFigures(variants.at("/1/gamma"), 0.25, 1);
        assertFigures(variants.at("/3/gamma"), 0.5, 1);
        assertFigures(variants.at("/4/gamma"), 0.5, 1);
        for (String absent : List.of("/1/rB", "/2/gamma", "/5/deltaB", "/6/gamma")) {
            assertThat(variants.at(absent + "/coverage").isNull()).as(absent).isTrue();
            assertThat(variants.at(absent + "/pullMean").isNull()).as(absent).isTrue();
        }
        assertThat(table)
                .contains(
                        "p/end: 12 of 12 fits have no interval around their gamma",
                        "12 of 12 fits have no interval around their deltaB",
                        "the method gave no valid value of rB")
                .containsPattern("p/some: \\d of 12 fits have no interval");
        assertThat(Run.ok("merge", out, "--out", folder.resolve("again"), "--no-plots"))
                .isEqualTo(table);
    }

    private static void assertFigures(JsonNode figures, double pull, double coverage) {
        assertThat(figures.get("pullMean").asDouble()).isCloseTo(pull, within(1e-9));
        assertThat(figures.get("coverage").asDouble(-1)).isEqualTo(coverage);
    }
}
