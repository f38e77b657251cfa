package org.gammatoys.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.gammatoys.runner.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every method on D to KS K K, whose plot is small and holds the narrow phi(1020). */
@Tag("slow")
class KaonEnsemblesTest {
    private static final String STUDY = """
            name: kaons
            model: babar-2008-kskk
            seed: 1
            toys: 400
            truth: %s
            events: {bPlus: 7000, bMinus: 7000, d: %s, cpEven: 2000, cpOdd: 2000, dd: 1000}
            estimators:
              - {name: cumulative, method: cumulative, bootstrap: 25}
              - {name: fine, method: cumulative, spacing: 0.0035}
              - {name: bins free, method: moments, basis: bins, bins: 8, phases: free}
              - {name: bins known, method: moments, basis: bins, bins: 8, phases: known}
              - {name: bins tagged, method: moments, basis: bins, bins: 8, phases: tagged}
              - {name: fourier free, method: moments, basis: fourier, order: 2, phases: free}
              - {name: fourier known, method: moments, basis: fourier, order: 2, phases: known}
              - {name: fourier tagged, method: moments, basis: fourier, order: 2, phases: tagged}
              - {name: optimal free, method: moments, basis: optimal, phases: free}
              - {name: optimal known, method: moments, basis: optimal, phases: known}
              - {name: optimal tagged, method: moments, basis: optimal, phases: tagged}
              - {name: likelihood, method: likelihood}
            """;

    @TempDir
    private Path folder;

    /** The last argument names the one method that may be biased, if the run says so. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{gamma: 150, deltaB: 60, rB: 0.9} | 5500 | bins tagged",
                "{gamma: 65.9, deltaB: 127.7, rB: 0.0984} | exact | cumulative"
            })
    void gammaIsSoundOrCautioned(String truth, String d, String weak) throws IOException {
        Path out = folder.resolve("results");
        String table =
                Run.ok("run", Run.write(folder, "kaons.yaml", STUDY.formatted(truth, d)), "--out", out, "--no-plots");
        JsonNode point = Run.summary(out).at("/points/0");
        assertThat(point.get("overflows").asLong()).isZero();
        Map<String, Figures> figures = new HashMap<>();
        point.get("estimators")
                .forEach(estimator -> figures.put(estimator.get("name").asText(), new Figures(estimator)));
        assertThat(figures).hasSize(12);

        // The default spacing, made for a plot three times as wide, costs nothing here.
        double width = figures.get("cumulative").width();
        figures.remove("fine").near("gamma/sd", width, Figures.SIGMAS * width / Math.sqrt(2 * 400));

        if (Pattern.compile("(?m)^ +- " + weak + ": .*gamma is biased")
                .matcher(table)
                .find()) {
            figures.remove(weak);
        }
        figures.values().forEach(estimator -> estimator.hasSoundErrors("gamma"));
        Figures likelihood = figures.get("likelihood");
        likelihood.near(
                "gamma/sd",
                likelihood.get("gamma/cramerRao"),
                Figures.SIGMAS * likelihood.width() / Math.sqrt(2 * 400));
    }
}
