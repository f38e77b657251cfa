package org.gammatoys.runner.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.input.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementFileTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Measurement read(InputFile file) {
        return MeasurementFile.located(file, warnings::add).measurement();
    }

    /** Each source is a name, a colon and its errors; semicolons part them. */
    private void readSources(String sources) throws IOException {
        String text = "values: {a: 1, b: 2, c: 3}\nuncertainties:\n"
                + sources.replaceAll(" ?([^:;]*): ([^;]*);?", "  - {name: '$1', errors: [$2]}\n");
        read(InputFile.of(Files.writeString(folder.resolve("m.yaml"), text)));
    }

    private InputFile file(String values, String errors, String correlation) throws IOException {
        return InputFile.of(Files.writeString(
                folder.resolve("m.yaml"),
                "name: test\nvalues: {" + values + "}\nuncertainties:\n  - errors: [" + errors + "]\n"
                        + (correlation.isEmpty() ? "" : "    correlation: " + correlation + "\n")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[1, 0.1, 0.2], [0.1, 1, -0.3], [0.2, -0.3, 1]]",
                "[[1], [0.1, 1], [0.2, -0.3, 1]]",
                "[[1, 0.1, 0.2], [1, -0.3], [1]]",
                "[[0.1], [0.2, -0.3]]",
                "[[], [0.1], [0.2, -0.3]]",
                "[[0.1, 0.2], [-0.3]]",
                "[[1, 0.1, 0.2], [0, 1, -0.3], [0, 0, 1]]",
                "[[1, 0, 0], [0.1, 1, 0], [0.2, -0.3, 1]]"
            })
    void everyLayoutGivesOneMatrix(String correlation) throws IOException {
        assertThat(read(file("a: 1, b: 2, c: 3", "1, 2, 4", correlation)).covariance())
                .isDeepEqualTo(new double[][] {{1, 0.2, 0.8}, {0.2, 4, -2.4}, {0.8, -2.4, 16}});
    }

    @Test
    void sourcesAddAndOneMayBeSingular() throws IOException {
        MeasurementFile.Located read = MeasurementFile.located(
                file("a: 1,\n  b: 2", "1, 2", "[[1, 1], [1, 1]]\n  - {name: more, errors: [3, 0]}"), warnings::add);
        assertThat(read.measurement().covariance()).isDeepEqualTo(new double[][] {{10, 2}, {2, 4}});
        assertThat(read.line("b").line()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1, 2, 4|[[100], [10, 100], [20, 30, 100]]|5|in percent",
                "1, 2, 4|[[10], [20, 30]]|5|in percent",
                "1, 2, 4|[[1, 0.1, 0.2], [0.1, 1, -0.3], [0.2, 0.3, 1]]|5|not symmetric: c with b",
                "1, 2, 4|[[1, 0.1], [0.1, 1]]|5|lengths [2, 2]",
                "1, 2, 4|[[1], [0.1, 1]]|5|for 2 values",
                "1, 2, 4|[[1], [0.2, 4], [0.8, 0.1, 16]]|5|not covariances",
                "1, 2, 4|[[0.9], [0.9, -0.9]]|3|not positive definite",
                "1, 0, 4|[[0], [0, 0]]|3|every error of 'b' is zero",
                "1, 2|[[0], [0, 0]]|4|2 errors for 3 values"
            })
    void faultsAreNamed(String errors, String correlation, int line, String cause) throws IOException {
        InputFile file = file("a: 1, b: 2, c: 3", errors, correlation);
        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("m.yaml:" + line + ":", cause);
    }

    @Test
    void phasesComeInTheStandardOrder() throws IOException {
        Measurement phases = MeasurementFile.phases(
                file("s1: 0.1, C1: 0.7, s2: 0.4, c2: -0.6", "0.1, 0.2, 0.3, 0.4", "[[0.5], [0, 0], [0, 0, 0]]"),
                warnings::add);
        assertThat(phases.names()).containsExactly("c1", "c2", "s1", "s2");
        assertThat(phases.values()).containsExactly(0.7, -0.6, 0.1, 0.4);
        assertThat(phases.covariance()[0]).containsExactly(new double[] {0.04, 0, 0.01, 0}, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c1: 70, s1: 10|2, 6|values and errors are times 100",
                "c1: 0.7, s1: 0.1|2, 6|the errors are times 100",
                "c1: 0.7, s2: 0.1|0.1, 0.1|c2 is missing",
                "c1: 0.7, xPlus: 0.1|0.1, 0.1|'xPlus' is not a strong phase",
                "c1: 0,7, s1: 0,1|0.1, 0.1|decimals with a point"
            })
    void faultsOfPhasesAreNamed(String values, String errors, String cause) throws IOException {
        InputFile file = file(values, errors, "");
        assertThatThrownBy(() -> MeasurementFile.phases(file, warnings::add)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "stat: 0.96, 1.14, 0.98; syst: 0.30, 0.43, 0.30; total: 1.01, 1.22, 1.02|5|'total' are those of 'stat' and 'syst' in quadrature",
                "gesamt: 1.0, 1.2, 1.0; x: 0.96, 1.14, 0.98; y: 0.30, 0.43, 0.30|3|'gesamt' are those of 'x' and 'y'",
                ": 3, 3, 3; : 4, 4, 4; : 5, 5, 5|5|line 5 are those of the source on line 3",
                "stat: 9, 9, 9; p: 1, 2, 2; q: 2, 3, 6; r: 2, 6, 9; syst: 3, 7, 11|7|'syst' are those of 'p' and 'q' and 'r'",
                "stat: 3, 5, 8; model: 3, 7, 9; syst: 4, 12, 15; exp: 5, 13, 17|6|'exp' are those of 'stat' and 'syst'",
                "stat: 3, 5, 8; syst: 0.1, 0.1, 0.1; total: 3, 5, 8|5|'total' are those of",
                "stat: 3, 5, 8; Total error: 4, 6, 9|4|if 'Total error' includes 'stat'",
                "stat: 3, 5, 8; stat+syst: 4, 6, 9|4|if 'stat+syst' includes 'stat'",
                "stat: 3, 5, 8; fit: 3, 5, 8|4|the same errors as 'stat'",
                "stat up: 3, 5, 8; stat down: 2, 4, 7|4|two sides of one error"
            })
    void aSourceThatCountsTwiceIsNamed(String sources, int line, String cause) throws IOException {
        readSources(sources);
        assertThat(warnings).singleElement().asString().contains("m.yaml:" + line + ":", cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "total: 1, 2, 3",
                "stat: 9, 8, 7; total systematic: 1, 2, 3",
                "stat: 1.01, 1.22, 1.02; syst: 0.30, 0.43, 0.30; phases: 0.23, 0.35, 0.18",
                "stat: 5, 5, 5; syst: 5, 5, 5; model: 0.1, 0.1, 0.1",
                "stat: 9, 8, 7; p: 1, 1, 1; q: 1, 1, 1; r: 2, 2, 2; low mass: 1, 0, 1"
            })
    void separateSourcesAreQuiet(String sources) throws IOException {
        readSources(sources);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1|errors: [+0.5 -0.3]|mean is 0.4",
                "1|errors: [+0.5, -0.3]|mean is 0.4",
                "1|errors: [[0.5, -0.3]]|mean is 0.4",
                "1|errors: [[0.5, 0.3]]|mean is 0.4",
                "1|errors: [{plus: 0.5, minus: 0.3}]|mean is 0.4",
                "1|errors: {up: [0.5], down: [0.3]}|mean of the two",
                "1|errors: [^{+0.5}_{-0.3}]|mean is 0.4",
                "1|errors: ^{+0.5}_{-0.3}|mean is 0.4",
                "1|errorsPlus: [0.5]|under 'errors'",
                "1|err_lo: [0.5]|under 'errors'",
                "1|asymerror: [0.5]|under 'errors'",
                "1 +0.5 -0.3|errors: [1]|mean is 0.4",
                "1^{+0.5}_{-0.3}|errors: [1]|mean is 0.4",
                "[1, 0.5, -0.3]|errors: [1]|a number alone",
                "{value: 1, plus: 0.5, minus: 0.3}|errors: [1]|a number alone"
            })
    void asymmetricErrorsAreNamed(String value, String source, String cure) throws IOException {
        InputFile file = InputFile.of(Files.writeString(
                folder.resolve("m.yaml"), "values: {a: " + value + "}\nuncertainties:\n  - " + source + "\n"));
        assertThatThrownBy(() -> read(file))
                .hasMessageContainingAll("m.yaml:" + (value.equals("1") ? 3 : 1) + ":", "asymmetric errors", cure);
    }
}
