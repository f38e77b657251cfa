package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.extract.ExtractionRunner;
import org.gammatoys.runner.measurement.MeasurementWriter;
import org.gammatoys.runner.measurement.ObservableFiles;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasurementOptionsTest {
    private static final Path YIELDS = Path.of("../examples/yields");
    private static final String STUDY = """
        name: "mine: #1"
        seed: 3
        truth: {gamma: 70, modes: {DK: {deltaB: 120, rB: 0.3}, "D*K: #2": {deltaB: 300, rB: 0.4}}}
        events: {b: {DK: 1500, "D*K: #2": 1500}}
        estimators:
          - {name: free, method: moments, basis: fourier, order: 1, modes: [DK, "D*K: #2"]}
          - {name: second, method: likelihood, modes: ["D*K: #2"]}
        """;

    @TempDir
    private Path folder;

    private static Measurement read(Path file) {
        ObservableFiles files = ObservableFiles.read(List.of(InputFile.of(file)));
        assertThat(files.warnings()).isEmpty();
        return files.measurements().get(0);
    }

    private static void assertSame(Measurement read, Measurement fitted) {
        assertThat(read.names()).isEqualTo(fitted.names());
        assertThat(read.values()).containsExactly(fitted.values());
        for (int k = 0; k < read.names().size(); k++) {
            assertThat(read.covariance()[k]).containsExactly(fitted.covariance()[k], within(1e-15));
        }
    }

    private static Run yields(Object... options) {
        return Run.of(Stream.concat(
                        Stream.of("extract", YIELDS.resolve("fit.yaml"), "--yields", YIELDS.resolve("yields.csv")),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void aFitOfYieldsReadsBackWithItsCovariance() throws IOException {
        Path file = folder.resolve("new/m.yaml");
        assertThat(yields("--measurement", file).status()).isZero();
        assertThat(Files.readString(file)).contains("xXi: ").doesNotContain("xXi.Dpi");
        assertSame(
                read(file),
                new ExtractionRunner(
                                StudyFile.of(InputFile.of(YIELDS.resolve("fit.yaml")))
                                        .forFits(),
                                setup -> {},
                                open -> open)
                        .yields(Columns.STANDARD, YIELDS.resolve("yields.csv"), false)
                        .analyses()
                        .get(0)
                        .analysis()
                        .estimate()
                        .cartesian()
                        .orElseThrow());
    }

    @Test
    void combiningTheFileGivesBackTheFitsGamma() throws IOException {
        Path study = Run.write(folder, "s.yaml", """
            seed: 5
            toys: 1
            truth: {gamma: 65.9, deltaB: 127.7, rB: 0.0984}
            events: {bPlus: 7000, bMinus: 7000, d: 50000}
            estimators:
              - {name: likelihood, method: likelihood}
              - {name: optimal, method: moments, basis: optimal, phases: known}
            """);
        Path events = folder.resolve("toy.csv");
        Run.ok("generate", study, "--out", events);
        Path file = folder.resolve("m.yaml");

        assertCombinesTo(Run.json(yields("--json", "--measurement", file).out()).at("/estimators/0"), file);
        List<String> names = List.of("likelihood", "optimal");
        for (int k = 0; k < names.size(); k++) {
            Run run = Run.of("extract", study, events, "--json", "--measurement", file, "--estimator", names.get(k));
            assertCombinesTo(Run.json(run.out()).at("/estimators/" + k), file);
        }
    }

    private static void assertCombinesTo(JsonNode fitted, Path file) throws IOException {
        JsonNode combined = Run.json(Run.of("combine", file, "--json").out()).at("/parameters/gamma");
        double tolerance = fitted.get("gammaError").asDouble() / 10;
        Map.of("value", "gamma", "low", "gammaLow", "high", "gammaHigh")
                .forEach((theirs, ours) -> assertThat(combined.get(theirs).asDouble())
                        .as(ours)
                        .isCloseTo(fitted.get(ours).asDouble(), within(tolerance)));
    }

    @Test
    void onlyAnUnchangedFileOfItsOwnIsReplaced() throws IOException {
        Path file = folder.resolve("m.yaml");
        yields("--measurement", file);
        assertThat(yields("--measurement", file).status()).isZero();
        String edited = Files.readString(file) + "  - {name: systematic, errors: [1, 1, 1, 1, 1, 1]}\n";
        for (String text : List.of(edited, "name: mine\n", "")) {
            Files.writeString(file, text);
            Run run = yields("--measurement", file);
            assertThat(run.err()).contains(text.equals(edited) ? "has been changed" : "did not write it");
            assertThat(run.out()).isEmpty();
            assertThat(Files.readString(file)).isEqualTo(text);
        }
        assertThat(yields("--measurement", folder).err()).contains("is a folder");
    }

    @Test
    void theFirstEstimatorWithXAndYIsWrittenWithItsWarningsAndNames() throws IOException {
        Path study = Run.write(
                folder,
                "s.yaml",
                STUDY.replaceAll("  - \\{name: free.*\n", "")
                        + "  - {name: both, method: likelihood, search: {gamma: {from: 100, to: 120}}}\ntoys: 1\n");
        Path events = folder.resolve("toy.csv");
        Run.ok("generate", study, "--out", events);
        Path file = folder.resolve("m.yaml");
        Run run = Run.of("extract", study, events, "--json", "--measurement", file);
        assertThat(run.err()).contains("from 'both', the first estimator with x and y");
        assertThat(Files.readString(file)).contains("\n# warning: The minimum is on the search's bound");
        Measurement read = read(file);
        assertThat(read.name()).isEqualTo("mine: #1 (both)");
        assertThat(read.names()).hasSize(6).contains("xXi.D*K: #2");
        JsonNode fitted = Run.json(run.out()).at("/estimators/1");
        for (String name : Observables.CARTESIAN) {
            assertThat(read.value(name)).isEqualTo(fitted.get(name).asDouble());
            assertThat(read.error(name)).isCloseTo(fitted.get(name + "Error").asDouble(), within(1e-15));
        }
    }

    @Test
    void whatCannotGiveXAndYIsRefusedBeforeTheEventsAreRead() throws IOException {
        Path study = Run.write(folder, "s.yaml", STUDY + "  - {method: cumulative, modes: [DK]}\n");
        Path file = folder.resolve("m.yaml");
        assertThat(Run.refused("extract", study, "absent.csv", "--measurement", file))
                .contains(
                        "'free' has free phases",
                        "'second' leaves out the first mode, DK",
                        "'cumulative' is cumulative");
        assertThat(Run.refused("extract", study, "absent.csv", "--measurement", file, "--estimator", "free"))
                .contains("free phases")
                .doesNotContain("second");
        assertThat(Run.refused("extract", study, "absent.csv", "--measurement", file, "--estimator", "fre"))
                .contains("named 'fre'", "free");
        assertThat(Run.refused("extract", study, "absent.csv", "--estimator", "free"))
                .contains("--measurement FILE");
        assertThat(file).doesNotExist();
    }

    @Test
    void aFailedFitWritesNothing() throws IOException {
        Path file = folder.resolve("m.yaml");
        assertThat(Run.refused(
                        "extract",
                        Run.write(folder, "s.yaml", "estimators: [{method: likelihood}]"),
                        Run.write(folder, "few.csv", "sample,s12,s13\nB+,1,1.5\nB-,1.5,1\n"),
                        "--measurement",
                        file))
                .contains("'likelihood' failed: ");
        assertThat(file).doesNotExist();
    }

    @Test
    void aWarningCannotLeaveItsComment() throws IOException {
        Measurement fit = Measurement.of("", List.of("xPlus"), new double[] {1e-7}, new double[][] {{1e-4}});
        Path file = folder.resolve("m.yaml");
        MeasurementWriter.write(file, "null", fit, List.of("a\nb: 1\rc: 2\u2028d: 3\u0085e: \0"));
        assertSame(read(file), fit);
    }
}
