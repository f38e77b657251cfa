package org.gammatoys.runner.studyfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.measurement.ObservableFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintsTest {
    private static final String STUDY = """
        name: s
        seed: 5
        toys: 2
        truth: {gamma: 65.9, modes: {%s: {deltaB: 127.7, rB: 0.0984}, %s: {deltaB: 291, rB: 0.2}}}
        events: {b: {%1$s: 3000, %2$s: 3000}}
        estimators:
          - {name: a, %s}
        """;
    private static final Path YIELDS = Path.of("../examples/yields");

    @TempDir
    private Path folder;

    private void file(String name, String values, String errors) throws IOException {
        Run.write(folder, name, "values: {" + values + "}\nuncertainties: [{errors: [" + errors + "]}]\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        DK  | Dpi | rCP: 1      | method: cumulative, modes: DK  | use moments or likelihood
        DK  | Dpi | c1: 0.5     | method: likelihood             | phases: measured
        DK  | Dpi | rD: 0.06    | method: likelihood             | alone constrain nothing
        DK  | Dpi | adsPlus: 0  | method: likelihood             | needs rD
        DK  | Dpi | xXi: 0.1    | method: likelihood, modes: DK  | does not fit the mode 'Dpi'
        DK  | DX  | xXi: 0.1    | method: likelihood             | does not have the mode 'Dpi'
        DK  | Dpi | rCP: 1      | method: likelihood, modes: Dpi | 'DK', which this estimator does not fit
        Dpi | DX  | rCP: 1      | method: likelihood             | list DK first
        DX  | DK  | xPlus: 0.1  | method: likelihood             | list DK first
        DK  | Dpi | xXi.DK: 0.1 | method: likelihood             | DK itself
        """)
    void whatTheFitCannotTakeIsRefused(String first, String second, String values, String keys, String cause)
            throws IOException {
        file("m.yaml", values, "0.01");
        assertThat(Run.refused(
                        "check",
                        Run.write(folder, "s.yaml", STUDY.formatted(first, second, keys + ", constraints: m.yaml"))))
                .contains(cause)
                .containsPattern("s.yaml:7|m.yaml:1");
    }

    @Test
    void aFirstModeOfAnotherNameIsDoubted() throws IOException {
        file("m.yaml", "rCP: 1", "0.01");
        assertThat(Run.of(
                                "check",
                                Run.write(
                                        folder,
                                        "s.yaml",
                                        STUDY.formatted("DKstar", "Dpi", "method: likelihood, constraints: m.yaml")))
                        .err())
                .contains("warning", "'DKstar'", "are those of DK");
    }

    /** Dpi has the larger rB here, so the fit's own xi is not the file's. */
    @Test
    void toysDrawAroundTheTruthAndAFolderKeepsTheFile() throws IOException {
        file("m.yaml", "xPlus: 0.4, xXi: 0.1, yXi: 0.2", "0.0001, 0.001, 0.001");
        String keys = "method: likelihood, constraints: m.yaml";
        Path study = Run.write(
                folder,
                "s.yaml",
                STUDY.formatted("DK", "dpi", keys) + "  - {name: b, " + keys
                        + "}\n  - {name: plain, method: likelihood}\nscan: {truth.gamma: [40, 100]}\n");
        Path out = folder.resolve("out");
        List<String> lines = Run.toys(study, out).lines().toList();
        List<String> columns = List.of(lines.get(0).split(","));
        ToDoubleBiFunction<Integer, String> cell =
                (row, name) -> Double.parseDouble(lines.get(row).split(",", -1)[columns.indexOf(name)]);
        Set<Double> drawn = new HashSet<>();
        for (int row = 1; row < lines.size(); row += 3) {
            assertThat(lines.get(row).replace(",a,", ",b,")).isEqualTo(lines.get(row + 1));
            double x = new Parameters(
                            cell.applyAsDouble(row, "gamma"),
                            cell.applyAsDouble(row, "deltaB"),
                            cell.applyAsDouble(row, "rB"))
                    .zPlus()
                    .getReal();
            assertThat(x)
                    .isCloseTo(
                            new Parameters(row < 7 ? 40 : 100, 127.7, 0.0984)
                                    .zPlus()
                                    .getReal(),
                            within(0.0004));
            drawn.add(Math.rint(x * 1e6));
            assertThat(cell.applyAsDouble(row, "rB.dpi") / cell.applyAsDouble(row, "rB"))
                    .isCloseTo(0.2 / 0.0984, within(0.004));
            for (String name : List.of("xPlus", "xPlusError", "xXi.dpi")) {
                assertThat(cell.applyAsDouble(row, name)).isEqualTo(cell.applyAsDouble(row + 2, name));
            }
        }
        assertThat(drawn).hasSize(4);
        JsonNode estimators = Run.summary(out).at("/points/0/estimators");
        assertThat(estimators.at("/0/gamma/cramerRao").isNumber()).isFalse();
        assertThat(estimators.at("/2/gamma/cramerRao").isNumber()).isTrue();

        file("m.yaml", "xPlus: 0.4, xXi: 0.1, yXi: 0.2", "0.0002, 0.001, 0.001");
        assertThat(Run.refused("run", study, "--out", out, "--no-plots")).contains("inputs");
        Files.delete(folder.resolve("m.yaml"));
        assertThat(Run.toys(out.resolve("study.yaml"), folder.resolve("again")).lines())
                .containsExactlyElementsOf(lines);
    }

    @Test
    void yieldsTakeTheFilesValuesAndCountThem() throws IOException {
        for (String name : List.of("phases-kspipi.yaml", "phases-kskk.yaml")) {
            Files.copy(YIELDS.resolve(name), folder.resolve(name));
        }
        JsonNode plain = fitYields("");
        Measurement twoBody = ObservableFiles.read(
                        List.of(InputFile.of(Path.of("../studies/measurements/two-body.yaml"))))
                .measurements()
                .get(0);
        Files.copy(Path.of("../studies/measurements/two-body.yaml"), folder.resolve("m.yaml"));
        JsonNode both = fitYields("    constraints: m.yaml\n");
        assertThat(both.get("ndf").asInt()).isEqualTo(plain.get("ndf").asInt() + 4);
        assertThat(both.get("xPlus")).isEqualTo(plain.get("xPlus"));
        assertThat(both.get("rBError").asDouble())
                .isLessThan(0.7 * plain.get("rBError").asDouble());
        Parameters best = new Parameters(
                both.get("gamma").asDouble(),
                both.get("deltaB").asDouble(),
                both.get("rB").asDouble());
        assertThat(Observables.predict("adsPlus", Observables.at(best, twoBody::value)))
                .isCloseTo(twoBody.value("adsPlus"), within(3 * twoBody.error("adsPlus")));
    }

    private JsonNode fitYields(String keys) throws IOException {
        Path study = Run.write(folder, "fit.yaml", Files.readString(YIELDS.resolve("fit.yaml")) + keys);
        return Run.json(Run.ok("extract", study, "--yields", YIELDS.resolve("yields.csv"), "--json"))
                .at("/estimators/0");
    }
}
