package org.gammatoys.runner.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        assertThat(MeasurementFile.read(file("a: 1, b: 2, c: 3", "1, 2, 4", correlation))
                        .covariance())
                .isDeepEqualTo(new double[][] {{1, 0.2, 0.8}, {0.2, 4, -2.4}, {0.8, -2.4, 16}});
    }

    @Test
    void sourcesAddAndOneMayBeSingular() throws IOException {
        MeasurementFile.Located read = MeasurementFile.located(
                file("a: 1,\n  b: 2", "1, 2", "[[1, 1], [1, 1]]\n  - {name: more, errors: [3, 0]}"));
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
        assertThatThrownBy(() -> MeasurementFile.read(file)).hasMessageContainingAll("m.yaml:" + line + ":", cause);
    }

    @Test
    void phasesComeInTheStandardOrder() throws IOException {
        Measurement phases = MeasurementFile.phases(
                file("s1: 0.1, C1: 0.7, s2: 0.4, c2: -0.6", "0.1, 0.2, 0.3, 0.4", "[[0.5], [0, 0], [0, 0, 0]]"));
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
        assertThatThrownBy(() -> MeasurementFile.phases(file)).hasMessageContaining(cause);
    }
}
