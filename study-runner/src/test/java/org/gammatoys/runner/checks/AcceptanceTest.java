package org.gammatoys.runner.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gammatoys.runner.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cuts on the Dalitz plot, from a study's data to the fit. */
class AcceptanceTest {
    private static final String CUT = "s12 < 2.7 && s13 < 2.7";
    private static final String LIKELIHOOD = "method: likelihood";
    private static final String BINS = "method: moments, basis: bins, bins: 4, phases: known";

    @TempDir
    private static Path folder;

    @BeforeAll
    static void makeEvents() throws IOException {
        Path study = Run.write(folder, "toy.yaml", """
                seed: 3
                toys: 1
                truth: {gamma: 70, deltaB: 130, rB: 0.3}
                events: {b: 4000, d: 4000}
                estimators: [{method: likelihood}]
                """);
        Run.ok("generate", study, "--out", folder.resolve("all.csv"));
        List<String> lines = Files.readAllLines(folder.resolve("all.csv"));
        List<String> header = List.of(lines.get(0).split(",", -1));
        Map<String, Predicate<List<String>>> files = Map.of(
                "b.csv", row -> row.get(header.indexOf("sample")).startsWith("B"),
                "d.csv", row -> row.get(header.indexOf("sample")).equals("D"),
                "skimmed.csv",
                        row -> Stream.of("s12", "s13")
                                .allMatch(name -> Double.parseDouble(row.get(header.indexOf(name))) < 2.7));
        for (Map.Entry<String, Predicate<List<String>>> file : files.entrySet()) {
            Files.write(
                    folder.resolve(file.getKey()),
                    Stream.concat(
                                    Stream.of(lines.get(0)),
                                    lines.stream()
                                            .skip(1)
                                            .filter(line -> file.getValue().test(List.of(line.split(",", -1)))))
                            .toList());
        }
        Run.write(folder, "map.txt", Run.map((s12, s13) -> s12 < 2.7 && s13 < 2.7 ? 1 : 0));
    }

    private static JsonNode fit(String estimator, String data, String more) throws IOException {
        Path study = Run.write(folder, "fit.yaml", "estimators: [{" + estimator + "}]\ndata: [" + data + "]\n" + more);
        return Run.json(Run.ok("extract", study, "--json")).get("estimators").get(0);
    }

    private static String item(String file, String cut) {
        return "{file: " + file + ", cut: '" + cut + "'}";
    }

    private static String warnings(String estimator, String data) throws IOException {
        return fit(estimator, data, "").get("warnings").toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {LIKELIHOOD, BINS})
    @Tag("slow")
    void aCutGivesTheResultOfTheSameMap(String estimator) throws IOException {
        JsonNode cut = fit(estimator, item("all.csv", CUT), "");
        JsonNode map = fit(estimator, "{file: skimmed.csv}", "detector: {efficiency: {map: map.txt}}");
        assertThat(cut.get("warnings")).isEmpty();
        for (String name : List.of("gamma", "deltaB", "rB")) {
            double error = map.get(name + "Error").asDouble();
            assertThat(cut.get(name).asDouble()).isCloseTo(map.get(name).asDouble(), within(0.01 * error));
            assertThat(cut.get(name + "Error").asDouble()).isCloseTo(error, within(0.01 * error));
        }
        assertThat(cut.get("gamma").asDouble())
                .isCloseTo(70, within(3 * cut.get("gammaError").asDouble()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"s23 > 0.4", "s12 > 1 || s13 > 2"})
    void theLikelihoodTakesAnyRegion(String text) throws IOException {
        JsonNode cut = fit(LIKELIHOOD, item("b.csv", text), "");
        assertThat(cut.get("warnings")).isEmpty();
        assertThat(cut.get("gamma").asDouble())
                .isCloseTo(70, within(3 * cut.get("gammaError").asDouble()));
        assertThat(cut.get("rB").asDouble())
                .isCloseTo(0.3, within(3 * cut.get("rBError").asDouble()));
    }

    @Test
    void aFileThatWasCutBeforehandIsNoticed() throws IOException {
        assertThat(warnings(LIKELIHOOD, "{file: skimmed.csv}"))
                .contains("There are no B events with s1", "from 2.70 to 2.98");
        assertThat(warnings(BINS, "{file: b.csv}, {file: skimmed.csv, sample: D}"))
                .contains("There are no D events with");
        assertThat(warnings(LIKELIHOOD, item("skimmed.csv", CUT))).isEqualTo("[]");
    }

    @Test
    void samplesCutDifferentlyAreWarnedOfWhereBothAreUsed() throws IOException {
        String data = item("b.csv", CUT) + ", {file: d.csv}";
        assertThat(warnings(BINS, data)).contains("cut differently", "the D events of");
        assertThat(warnings(LIKELIHOOD, data)).isEqualTo("[]");
    }

    @Test
    void cutsThatCompleteEachOtherAreNoCut() throws IOException {
        JsonNode halves = fit(LIKELIHOOD, item("b.csv", "s12 < 1.5") + ", " + item("b.csv", "s12 >= 1.5"), "");
        assertThat(halves.get("warnings")).isEmpty();
        assertThat(halves.get("gamma").asDouble())
                .isCloseTo(fit(LIKELIHOOD, "{file: b.csv}", "").get("gamma").asDouble(), within(1e-3));
    }

    @Test
    void whatCannotJoinTheEfficiencyIsWarnedOf() throws IOException {
        assertThat(warnings(LIKELIHOOD, item("b.csv", "s12 < 2.7 || Entry$ > 1000")))
                .contains("no function of s12 and s13 alone");
        assertThat(warnings(BINS, item("all.csv", "s12 < 2.7"))).contains("not symmetric", "swapped");
    }

    @Test
    void aNormalisationOfTheWholePlotIsWarnedOfAndTheAdviceEndsThat() throws IOException {
        String warned = warnings(BINS + ", normalisation: {cpEvenFraction: 0.556}", item("all.csv", CUT));
        Matcher moved = Pattern.compile("F\\+ from \\S+ to ([.\\d]+)").matcher(warned);
        assertThat(moved.find()).as(warned).isTrue();
        assertThat(warnings(BINS + ", normalisation: {cpEvenFraction: " + moved.group(1) + "}", item("all.csv", CUT)))
                .isEqualTo("[]");
    }

    @Tag("slow")
    @Test
    void measuredPhasesAreWarnedOfIfTheCutMovesThemByTheirErrors() throws IOException {
        Files.copy(Path.of("../studies/phases/kspipi.yaml"), folder.resolve("phases.yaml"));
        String measured = "method: moments, basis: bins, phases: measured, measured: phases.yaml";
        assertThat(warnings(measured, item("all.csv", CUT))).contains("the cut changes the model's c_i and s_i");
        assertThat(warnings(measured, item("all.csv", "s23 < 1.85"))).isEqualTo("[]");
    }
}
