package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.gammatoys.api.ToyStudy;
import org.gammatoys.api.ToysAroundFit;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.around.ToysAroundFits;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.extract.ExtractionRunner;
import org.gammatoys.runner.studyfile.FitStudyReader;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToysAroundFitTest {
    private static final Path YIELDS = Path.of("../examples/yields");
    private static final String TOY = """
            seed: 4
            toys: 1
            truth: {gamma: 70, deltaB: 130, rB: 0.4}
            events: {b: 3000, d: 6000}
            estimators: [{name: known, method: moments, phases: known}]
            """;

    @TempDir
    private Path folder;

    /** The table's yields are multiplied by a factor. Its errors, if there are any, are so many times those of counts. A width from N toys is good to 1 / sqrt(2 N). */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"1, 0", "1, 1.4", "100, 0"})
    void toysOfATableScatterAsItsErrorsSay(int factor, double errors) throws IOException {
        int toys = 250;
        List<String> rows = Files.readAllLines(YIELDS.resolve("yields.csv")).stream()
                .filter(row -> !row.startsWith("#"))
                .toList();
        Path table = Files.write(
                folder.resolve("yields.csv"),
                Stream.concat(
                                Stream.of(rows.get(0) + (errors > 0 ? ",error" : "")),
                                rows.stream().skip(1).map(row -> {
                                    long count = factor * Long.parseLong(row.substring(row.lastIndexOf(',') + 1));
                                    return row.substring(0, row.lastIndexOf(',') + 1)
                                            + count
                                            + (errors > 0 ? "," + errors * Math.sqrt((double) count) : "");
                                }))
                        .toList());
        JsonNode fit = extract(YIELDS.resolve("fit.yaml"), "--yields", table, "--toys", toys);

        for (String name : List.of("gamma", "deltaB", "rB", "xPlus", "yMinus", "xXi.Dpi")) {
            JsonNode figures = fit.get("toys").get(name);
            // A multiplied table is far noisier than counts of its size, so its own errors are no guide.
            double error = (factor == 1 ? fit.get(name + "Error") : figures.get("meanError")).asDouble();
            assertThat(figures.get("sd").asDouble() / error).as(name).isCloseTo(1, within(4 / Math.sqrt(2 * toys)));
            assertThat(figures.get("pullWidth").asDouble()).as(name).isCloseTo(1, within(4 / Math.sqrt(2 * toys)));
            assertThat(figures.get("pullMean").asDouble(9)).as(name).isCloseTo(0, within(4 / Math.sqrt(toys)));
        }
        assertThat(fit.at("/toys/pValue").asDouble())
                .isCloseTo(fit.get("pValue").asDouble(), within(2 / Math.sqrt(toys)));
    }

    @ParameterizedTest
    @CsvSource({
        "../examples/yields/fit.yaml, --yields=../examples/yields/yields.csv, binned",
        "../examples/data/fit.yaml, --seed=5, known"
    })
    @Tag("slow")
    void theWrittenStudyMakesTheSameToysOnAnyThreadsAndForecastsTheError(String study, String option, String name)
            throws IOException {
        Path out = folder.resolve("fit");
        JsonNode fit = extract(study, option, "--toys", 5, "--threads", 3, "--out", out);
        Path written = out.resolve("toys-" + name + ".yaml");
        JsonNode toys = Run.json(
                        Run.ok("run", written, "--threads", 1, "--no-plots", "--json", "--out", folder.resolve("toys")))
                .at("/points/0/estimators/0");

        assertThat(toys.at("/gamma/bias")).isEqualTo(fit.at("/toys/gamma/bias"));
        assertThat(toys.at("/rB/pullWidth")).isEqualTo(fit.at("/toys/rB/pullWidth"));
        JsonNode forecast = Run.json(Run.ok("forecast", written, "--json")).at("/points/0/estimators/0/gamma");
        assertThat(forecast.get("error").asDouble())
                .isCloseTo(fit.get("gammaError").asDouble(), withinPercentage(8));
        assertThat(forecast.get("bias").asDouble(9)).isCloseTo(0, within(0.02));
    }

    @Test
    void aStudyOfATableFollowsItsTruthAndLuminosityAndIsKeptOnceEdited() throws IOException {
        Object[] command = {
            "extract", YIELDS.resolve("fit.yaml"), "--yields", YIELDS.resolve("yields.csv"), "--out", folder
        };
        Run.ok(command);
        Path written = folder.resolve("toys-binned.yaml");
        String edited =
                Files.readString(written).replaceFirst("gamma: 7\\S+", "gamma: 120") + "scan: {luminosity.b: [1, 4]}\n";
        JsonNode points = Run.json(Run.ok("forecast", Files.writeString(written, edited), "--json"))
                .get("points");

        assertThat(points.at("/1/estimators/0/gamma/bias").asDouble(9)).isCloseTo(0, within(0.01));
        assertThat(points.at("/1/estimators/0/gamma/error").asDouble()
                        / points.at("/0/estimators/0/gamma/error").asDouble())
                .isBetween(0.5, 0.6);
        assertThat(Run.of(command).err()).contains("has been changed since extract wrote it");
        assertThat(written).hasContent(edited);
        assertThat(Run.refused(
                        "check", Files.writeString(written, edited.replace("resolution: 0", "resolution: 0.01"))))
                .contains("table: these toys are tables");
    }

    /** The toys would be biased if they did not follow all that the fit is told. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cut: s12 < 2.4 && s13 < 2.4 | phases: known",
                "cut: s12 > 0 | phases: known, assume: {model: babar-2008, efficiency: {polynomial: [[0, 0, 1], [1, 1, -0.25]]}, mixing: {x: 0.03, y: 0.04}}",
                "cut: s12 > 0 | phases: free, normalisation: {cpEvenFraction: 0.56, error: 0.01}",
                "cut: s12 > 0 | phases: free, normalisation: {rPlus: 0.9, rMinus: 0.83}"
            })
    @Tag("slow")
    void toysOfEventsAreUnbiasedWhateverTheFitIsTold(String data, String keys) throws IOException {
        Path study = Run.write(
                folder,
                "fit.yaml",
                "data: {file: " + events(TOY).getFileName() + ", " + data
                        + "}\nestimators: [{name: mine, method: moments, " + keys + "}]\n");
        FitStudyReader reader = StudyFile.of(InputFile.of(study)).forFits();
        Extraction open = new ExtractionRunner(reader, setup -> {}, fits -> fits)
                .events(Columns.STANDARD, null, List.of(), Map.of());
        new ToysAroundFits(reader, open).write(folder, 10, file -> {}, Assertions::fail);
        JsonNode forecast = Run.json(Run.ok("forecast", folder.resolve("toys-mine.yaml"), "--json"))
                .at("/points/0/estimators/0");

        assertThat(forecast.at("/gamma/bias").asDouble(9)).isCloseTo(0, within(0.02));
        assertThat(forecast.at("/rB/bias").asDouble(9)).isCloseTo(0, within(0.001));
        assertThat(forecast.at("/gamma/error").asDouble())
                .isCloseTo(
                        open.analyses().get(0).analysis().estimate().get(Quantity.GAMMA_ERROR), withinPercentage(20));
    }

    @Test
    void weightsAreReplacedByTheEffectiveSizeWithACaution() throws IOException {
        int toys = 60;
        Path events = events(TOY + "detector: {background: {fraction: 0.2, subtract: true}}\n");
        JsonNode fit = extract(
                Run.write(folder, "fit.yaml", "estimators: [{name: known, method: moments, phases: known}]"),
                events,
                "--toys",
                toys);

        assertThat(fit.at("/toys/cautions/0").asText())
                .contains("B events have weights that toys cannot imitate", "effective size");
        assertThat(fit.at("/toys/gamma/pullWidth").asDouble()).isCloseTo(1, within(4 / Math.sqrt(2 * toys)));
        assertThat(extract(folder.resolve("toy.yaml"), events, "--toys", 2)
                        .at("/toys/cautions")
                        .toString())
                .doesNotContain("weights");
    }

    @Test
    void eachOrderingHasItsOwnToysAndAnIntervalWithoutErrors() throws IOException {
        String study = Run.SMALL.replace("bootstrap: 3,", "rotation: [0, 30],");
        JsonNode fits = Run.json(
                        Run.ok("extract", Run.write(folder, "fit.yaml", study), events(study), "--toys", 12, "--json"))
                .get("estimators");
        JsonNode alone = extract(
                Run.write(folder, "fit.yaml", study.replace("[R, Rbar]", "R").replace("[0, 30]", "30")),
                events(study),
                "--toys",
                12);

        assertThat(fits).hasSize(4).allSatisfy(fit -> {
            assertThat(fit.at("/toys/gamma/pullWidth").isNull()).isTrue();
            assertThat(fit.at("/toys/calibrated/gammaHigh").asDouble())
                    .isGreaterThan(fit.at("/toys/calibrated/gammaLow").asDouble() + 1);
        });
        assertThat(fits.at("/2/toys")).isEqualTo(alone.get("toys"));
    }

    @Test
    @Tag("slow")
    void theCalibratedIntervalOfThePapersStatisticCovers() throws IOException {
        int sets = 300;
        Path study = Run.write(
                folder,
                "paper.yaml",
                Files.readString(Path.of("../studies/paper.yaml"))
                        .replaceFirst("ordering: .*]", "ordering: R")
                        .replaceFirst("bootstrap: \\d+", "bootstrap: 0"));
        int covered = 0;
        for (int set = 0; set < sets; set++) {
            Run.ok("generate", study, "--toy", set, "--out", folder.resolve("data.npz"));
            ToysAroundFit toys = ToyStudy.read(study)
                    .withSeed(1000 + set)
                    .withToysAroundFits(100)
                    .extract(folder.resolve("data.npz"))
                    .fits()
                    .get(0)
                    .toys()
                    .orElseThrow();
            covered += toys.calibrated("gammaLow") <= 150 && 150 <= toys.calibrated("gammaHigh") ? 1 : 0;
        }

        assertThat((double) covered / sets).isCloseTo(0.6827, within(2.5 * Math.sqrt(0.6827 * 0.3173 / sets)));
    }

    private Path events(String study) throws IOException {
        Run.ok("generate", Run.write(folder, "toy.yaml", study), "--out", folder.resolve("events.csv"));
        return folder.resolve("events.csv");
    }

    /** The first estimator's result. */
    private static JsonNode extract(Object... arguments) throws IOException {
        return Run.json(Run.ok(Stream.concat(Stream.of("extract", "--json"), Stream.of(arguments))
                        .toArray()))
                .at("/estimators/0");
    }
}
