package org.gammatoys.runner.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user takes from a run into a notebook or a talk. */
class NotebookTest {
    @TempDir
    private Path folder;

    @Test
    void residualsGiveBackTheSummary() throws IOException {
        Path study = Run.write(folder, "s.yaml", """
name: residuals
seed: 3
toys: 8
truth: {gamma: 179, modes: {DK: {deltaB: 359, rB: 0.3}, Dpi: {deltaB: 100, rB: 0.1}}}
events: {b: {DK: 800, Dpi: 800}, d: 3000}
estimators:
  - {name: fit, method: moments, basis: bins, bins: 4, phases: known}
  - {name: held, method: likelihood, search: {rB: {from: 0.29, to: 0.31}}}
scan: {events.b.DK: [800, 1600]}
systematics: [{name: "wide, smeared", detector: {resolution: 0.02}}]
""");
        Path out = folder.resolve("out");
        JsonNode summary = Run.json(Run.ok("run", study, "--out", out, "--no-plots", "--json"));
        assertThat(summary).isEqualTo(Run.summary(out));

        List<Map<String, String>> rows = new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .<Map<String, String>>readValues(out.resolve("residuals.csv").toFile())
                .readAll();
        assertThat(rows.get(0).keySet())
                .containsExactly(
                        "point",
                        "events.b.DK",
                        "variation",
                        "toy",
                        "estimator",
                        "parameter",
                        "truth",
                        "value",
                        "residual",
                        "error",
                        "pull",
                        "covered");
        assertThat(rows).extracting(row -> row.get("variation")).containsOnly("", "wide, smeared");
        assertThat(rows)
                .extracting(row -> row.get("parameter"))
                .contains("gamma", "rB.Dpi", "xPlus", "yMinus", "xXi.Dpi");

        rows.stream()
                .collect(Collectors.groupingBy(row -> "/points/" + row.get("point") + "/estimators/"
                        + (row.get("estimator").equals("fit") ? 0 : 1) + "/" + row.get("parameter")))
                .forEach((place, own) -> {
                    JsonNode figures = summary.at(place);
                    assertThat(own).hasSize(8);
                    Map.of("bias", "residual", "meanError", "error", "pullMean", "pull", "coverage", "covered")
                            .forEach((figure, column) -> assertThat(
                                            figures.get(figure).asDouble(Double.NaN))
                                    .as(place + figure)
                                    .isCloseTo(StatUtils.mean(column(own, column)), within(1e-13)));
                    assertThat(figures.get("pullWidth").asDouble(Double.NaN))
                            .isCloseTo(Math.sqrt(StatUtils.variance(column(own, "pull"))), within(1e-13));
                });
    }

    private static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream()
                .map(row -> row.get(name))
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Tag("slow")
    @Test
    void theQuestionIsTheOpeningCommentAndMayBeRewordedInAFinishedStudy() throws IOException {
        String small = Run.SMALL.replace("[R, Rbar]", "R");
        Path out = folder.resolve("out");
        Run.ok("run", Run.write(folder, "s.yaml", "# Is it <b>\n# biased?\n" + small), "--out", out, "--no-plots");
        assertThat(Run.json(Run.ok("report", out, "--json", "--pdf"))).isEqualTo(Run.summary(out));
        assertThat(out.resolve("report.html"))
                .content(UTF_8)
                .contains("<p class=\"question\">Is it &lt;b&gt; biased?</p>");
        assertThat(out.resolve("plots/gamma-quick.pdf"))
                .content(ISO_8859_1)
                .startsWith("%PDF-")
                .doesNotContain("/Subtype /Image");

        Run.ok("run", Run.write(folder, "s.yaml", "# Ignored\n" + small + "description: How wide?\n"), "--out", out);
        assertThat(out.resolve("report.html")).content(UTF_8).contains("<p class=\"question\">How wide?</p>");
    }

    @Test
    void aFitToYieldsGivesItsBins() throws IOException {
        JsonNode bins = Run.json(Run.ok(
                        "extract",
                        "../examples/yields/fit.yaml",
                        "--yields",
                        "../examples/yields/yields.csv",
                        "--json"))
                .at("/estimators/0/bins");
        List<JsonNode> own = bins.valueStream()
                .filter(bin -> bin.get("decay").asText().equals("KSpipi"))
                .toList();
        assertThat(own).hasSize(4);
        assertThat(own.stream()
                        .mapToDouble(bin ->
                                bin.get("F").asDouble() + bin.get("FMirror").asDouble())
                        .sum())
                .isCloseTo(1, within(1e-9));
        // The B decays add little to the 0.660 +- 0.025 that the fit is told.
        assertThat(own.get(0).get("c").asDouble()).isCloseTo(0.660, within(0.025));
        assertThat(own.get(0).get("cError").asDouble()).isBetween(0.02, 0.025);
    }
}
