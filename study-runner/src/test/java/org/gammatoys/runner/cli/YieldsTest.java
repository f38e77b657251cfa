package org.gammatoys.runner.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.api.FitResult;
import org.gammatoys.api.ToyStudy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YieldsTest {
    private static final Path REFERENCE = Path.of("src/test/resources/yields");
    private static final Path EXAMPLE = Path.of("../examples/yields");
    private static final String BINNED =
            "estimators:\n  - {name: fit, method: moments, basis: bins, phases: measured, %s}\n";
    private static final String PIONS = "decays: {KSpipi: {measured: phases-kspipi.yaml}}";

    @TempDir
    Path folder;

    private String table = "";

    @BeforeEach
    void copyTheExample() throws IOException {
        for (String name : List.of("phases-kspipi.yaml", "phases-kskk.yaml")) {
            Files.copy(EXAMPLE.resolve(name), folder.resolve(name));
        }
        table = Files.readString(EXAMPLE.resolve("yields.csv"));
    }

    private Object[] command(String study, String yields) throws IOException {
        return new Object[] {
            "extract", Run.write(folder, "s.yaml", study), "--yields", Run.write(folder, "y.csv", yields), "--json"
        };
    }

    private JsonNode fit(String study, String yields) throws IOException {
        return Run.json(Run.ok(command(study, yields))).get("estimators").get(0);
    }

    private static String reversed(String yields, String rows) {
        return Pattern.compile("(?m)^(" + rows + ",)(-?)(?=\\d+,\\d+$)")
                .matcher(yields)
                .replaceAll(row -> row.group(1) + (row.group(2).isEmpty() ? "-" : ""));
    }

    @Test
    void theReferenceYieldsGiveTheIndependentFit() throws IOException {
        String pions =
                "KSpipi: {measured: '" + REFERENCE.resolve("phases-kspipi.yaml").toAbsolutePath() + "'}";
        String kaons =
                "KSKK: {measured: '" + REFERENCE.resolve("phases-kskk.yaml").toAbsolutePath() + "'}";
        JsonNode fit = fit(
                BINNED.formatted("decays: {" + pions + ", " + kaons + "}"),
                Files.readString(REFERENCE.resolve("yields.csv")));
        assertThat(Files.readAllLines(REFERENCE.resolve("yields-expected.csv")))
                .filteredOn(line -> line.startsWith("KSpipi+KSKK,constrained"))
                .hasSize(5)
                .allSatisfy(line -> {
                    String[] cells = line.split(",", -1);
                    for (int k = 0; k < 3; k++) {
                        assertThat(fit.get(cells[2] + List.of("", "Low", "High").get(k))
                                        .asDouble())
                                .isCloseTo(
                                        Double.parseDouble(cells[3 + k]),
                                        within(cells[2].startsWith("rB") ? 1e-5 : 0.01));
                    }
                    assertThat(fit.get("statistic").asDouble()).isCloseTo(Double.parseDouble(cells[6]), within(1e-3));
                });
        assertThat(fit.get("warnings")).isEmpty();
    }

    @Test
    void theWalkThroughPrintsWhatTheManualShows() throws IOException {
        String manual = Files.readString(Path.of("../docs/yields.md"));
        Run run = Run.of("extract", EXAMPLE.resolve("fit.yaml"), "--yields", EXAMPLE.resolve("yields.csv"));
        assertThat(run.err()).isEmpty();
        assertThat(manual)
                .contains(
                        "```text\n" + run.out().replace(EXAMPLE + File.separator, "examples/yields/") + "```",
                        Files.readString(EXAMPLE.resolve("fit.yaml")),
                        Files.readString(EXAMPLE.resolve("phases-kskk.yaml")));
    }

    @Test
    @Tag("slow")
    void wrongSignsOfBinsAreNoticed() throws IOException {
        String study = Files.readString(EXAMPLE.resolve("fit.yaml"));
        assertThat(fit(BINNED.formatted(PIONS), reversed(table, ".*B\\+"))
                        .get("warnings")
                        .toString())
                .contains("KSpipi DK favour the same bins", "the B+ bins are already mirrored");
        assertThat(fit(BINNED.formatted(PIONS), reversed(table, ".*B-"))
                        .get("warnings")
                        .toString())
                .contains("reverse the signs of the B- bins")
                .doesNotContain("already mirrored");
        assertThat(fit(study, reversed(table, ".*")).get("warnings").toString())
                .contains("KSpipi Dpi favour the half", "KSKK Dpi favour the half");
    }

    @Test
    @Tag("slow")
    void reversedBinsAndSwappedChargesDoWhatTheWarningSays() throws IOException {
        String study = BINNED.formatted(PIONS);
        JsonNode right = fit(study, table);
        double gamma = right.get("gamma").asDouble();
        assertThat(fit(study, reversed(table, ".*")).get("gamma").asDouble()).isCloseTo(180 - gamma, within(0.01));
        JsonNode swapped =
                fit(study, table.replace("B+", "B?").replace("B-", "B+").replace("B?", "B-"));
        assertThat(swapped.get("gamma").asDouble()).isCloseTo(gamma, within(0.01));
        assertThat(swapped.get("deltaB").asDouble())
                .isCloseTo(360 - right.get("deltaB").asDouble(), within(0.01));
        assertThat(swapped.get("warnings").toString()).contains("turns deltaB into -deltaB");
    }

    @Test
    void aModeKeepsItsNameWhereTheFirstIsLeftOut() throws IOException {
        String tagged = table.lines()
                .filter(row -> row.startsWith("KSpipi,Dpi,B-"))
                .map(row -> row.replace("B-", "D") + "\n")
                .collect(joining());
        String dpiFirst = "decay,mode,sample,bin,yield\n"
                + table.lines()
                        .filter(row -> row.startsWith("KSpipi"))
                        .sorted(Comparator.reverseOrder())
                        .collect(joining("\n", "", "\n"));
        JsonNode fit =
                fit(BINNED.formatted(PIONS + ", modes: [DK], search: {rB.DK: {from: 0, to: 0.06}}"), dpiFirst + tagged);
        assertThat(fit.get("rB").isNull()).isTrue();
        assertThat(fit.get("rB.DK").asDouble()).isCloseTo(0.06, within(1e-6));
        assertThat(fit.get("status").asText()).isEqualTo("at-limit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "decays: {KSpipi: {measured: phases-kskk.yaml}}|has phases for 2 pairs of bins, but KSpipi in",
                "decays: {KSpipi: {measured: phases-kspipi.yaml, bins: 8}}|bins: is 8",
                "decays: {KSpi: {measured: phases-kspipi.yaml}}|no yields of the decay 'KSpi'",
                PIONS + ", modes: [DK, Dstar]|no yields of the mode 'Dstar'",
                PIONS + ", modes: [DK]|need two modes",
                PIONS + ", renumber: [1, 2, 2, 4]|each of the file's bins 1 to 4 once",
                PIONS + ", serach: {}|unknown key 'serach'",
                "decays: {KSpipi: {phases: known}}|give each decay its 'model'",
                "decays: {KSpipi: {phases: free}}|none can fit a table of yields"
            })
    void aStudyThatDoesNotSuitTheTableIsRefused(String keys, String cause) throws IOException {
        assertThat(Run.refused(command(BINNED.formatted(keys), table))).contains("s.yaml:", cause);
    }

    @Test
    @Tag("slow")
    void aModelChecksTheMeasuredPhases() throws IOException {
        String study = "decays: {KSpipi: {model: belle-babar-2018}, KSKK: {model: babar-2008-kskk}}\n"
                + BINNED.formatted(PIONS + ", binning: equal-phase");
        String phases = Files.readString(EXAMPLE.resolve("phases-kspipi.yaml"));
        Run.write(
                folder,
                "phases-kspipi.yaml",
                phases.replaceAll("(s\\d: )", "$1-").replace("--", ""));
        assertThat(Run.refused(command(study, table)))
                .contains("s.yaml:3", "opposite sign", "renumber: [-1, -2, -3, -4]");
        JsonNode cured = fit(study.replace("binning:", "renumber: [-1, -2, -3, -4], binning:"), table);
        assertThat(cured.get("warnings")).isEmpty();
        assertThat(cured.get("gamma").asDouble())
                .isCloseTo(68.7, within(2 * cured.get("gammaError").asDouble()));
        Run.write(folder, "phases-kspipi.yaml", phases.replace("c2: -0.0", "c2: -0.4"));
        assertThat(fit(study, table).get("warnings").toString()).contains("far from the model's");
        assertThat(fit(study.replace(", binning: equal-phase", ""), table).get("warnings"))
                .isEmpty();
    }

    @Test
    @Tag("slow")
    void aStudyOfToysFitsWithThoseOfItsEstimatorsThatCan() throws IOException {
        String study = """
            seed: 1
            toys: 10
            truth: {gamma: 68.7, modes: {DK: {deltaB: 118.3, rB: 0.0904}, Dpi: {deltaB: 291, rB: 0.005}}}
            decays:
              KSpipi: {model: belle-babar-2018, events: {b: {DK: 12500, Dpi: 175000}}, detector: {productionAsymmetry: {DK: 0, Dpi: 0.01}}}
              KSKK: {model: babar-2008-kskk, events: {b: {DK: 1900, Dpi: 26600}}}
            estimators:
              - {name: ours, method: moments, basis: optimal, phases: known}
              - {name: known, method: moments, basis: bins, phases: known}
              - {name: DK only, method: likelihood, modes: [DK]}
            """;
        JsonNode all = Run.json(Run.ok(command(study, table)));
        assertThat(all.get("warnings")).singleElement().asString().contains("'ours', 'DK only' are skipped");
        JsonNode known = all.get("estimators").get(0);
        assertThat(known.get("warnings")).isEmpty();
        assertThat(known.get("gamma").asDouble())
                .isCloseTo(68.7, within(2 * known.get("gammaError").asDouble()));
    }

    @Test
    @Tag("slow")
    void theReportDrawsEverySampleAndKeepsNamesAsText() throws IOException {
        Path out = folder.resolve("out");
        Run.ok(
                "extract",
                Run.write(folder, "s.yaml", BINNED.formatted(PIONS)),
                "--yields",
                Run.write(folder, "y.csv", table.replace("Dpi", "../<b>")),
                "--out",
                out);
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("deltaB.../&lt;b&gt;")
                .doesNotContain("<b>");
        try (Stream<Path> plots = Files.list(out.resolve("plots"))) {
            assertThat(plots.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".png")))
                    .hasSize(9)
                    .contains("contours-fit.png", "asymmetry-fit-KSpipi-DK.png", "yields-fit-KSpipi-DK-Bplus.png");
        }
    }

    @Test
    void theJavaEntryTakesATablesOwnColumns() throws IOException {
        Path own = Run.write(folder, "own.csv", table.replace("bin,yield", "i,nSig"));
        FitResult fit = ToyStudy.read(Run.write(folder, "s.yaml", BINNED.formatted(PIONS)))
                .extractYields(own, "bin=i,yield=nSig")
                .fit("fit");
        assertThat(fit.get("rB.Dpi")).isCloseTo(0.005, within(2 * fit.get("rB.DpiError")));
    }

    @Test
    @Tag("slow")
    void rowsOfD0barDecaysThatAreLabelledDAreNoticed() throws IOException {
        String withD = table
                + table.lines()
                        .filter(row -> row.startsWith("KSpipi,Dpi,B-,"))
                        .map(row -> row.replace("Dpi,B-", ",D") + "\n")
                        .collect(Collectors.joining());
        assertThat(fit(BINNED.formatted(PIONS), withD).get("warnings").toString())
                .doesNotContain("favour");
        assertThat(fit(BINNED.formatted(PIONS), reversed(withD, "KSpipi,,D"))
                        .get("warnings")
                        .toString())
                .contains("The KSpipi D yields favour the mirrors", "labelled Dbar");
    }
}
