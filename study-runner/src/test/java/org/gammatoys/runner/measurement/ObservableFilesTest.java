package org.gammatoys.runner.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObservableFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xMinus: 0.05, yminus: 0.06   | 'yminus' is not an observable; did you mean 'yMinus'
            xMinus: 5.68, yMinus: 6.55   | xMinus is 5.68, which is too large. If the values and errors are times 100
            aCP: 13.6, rCP: 0.95         | aCP is 13.6
            aCP: 0.136, rCP: 95          | rCP is 95
            xXi: -5.47, yXi: 0.71        | xXi.Dpi is -5.47
            xXi: -0.05, xXi.Dpi: 0.01    | xXi.Dpi is given twice
            adsPlus: 0.025, rD: 0.06     | adsPlus needs deltaD
            """)
    void badValuesAreRefusedWithTheirLine(String values, String cause) throws IOException {
        InputFile file = file("a", values, 0.01);
        assertThatThrownBy(() -> ObservableFiles.read(List.of(file)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a.yaml:2")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rD: 0.0586, deltaD: 10     | 0.01 | 180 degrees off
            rD: 0.0586, deltaD: 3.3    | 0.01 | radians
            rD: 0.00344, deltaD: 190   | 0.01 | not of rates
            xPlus: -0.09, rD: 0.06     | 0.98 | errors are times 100
            """)
    void doubtfulValuesGetAWarning(String values, double error, String cause) throws IOException {
        assertThat(ObservableFiles.read(List.of(file("a", values, error))).warnings())
                .singleElement()
                .asString()
                .contains("a.yaml:2", cause);
    }

    @Test
    void oneMeasurementCannotCountTwice() throws IOException {
        InputFile first = file("a", "xPlus: -0.09, yPlus: -0.01, rD: 0.06", 0.01);
        for (InputFile second : List.of(first, file("b", "yPlus: -0.01, xPlus: -0.09, xXi: 0.05", 0.02))) {
            assertThatThrownBy(() -> ObservableFiles.read(List.of(first, second)))
                    .hasMessageContaining("same measurement given twice")
                    .hasMessageContaining("a.yaml");
        }
        assertThat(ObservableFiles.read(List.of(first, file("c", "xPlus: -0.08, rD: 0.06", 0.01)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("same rD");
    }

    @Test
    void namesAndAnglesAreMadeStandard() throws IOException {
        ObservableFiles read = ObservableFiles.read(List.of(file("a", "xXi: -0.05, deltaD: -168", 0.01)));
        assertThat(read.warnings()).isEmpty();
        assertThat(read.measurements().get(0).names()).containsExactly("xXi.Dpi", "deltaD");
        assertThat(read.measurements().get(0).value("deltaD")).isEqualTo(192);
    }

    private InputFile file(String name, String values, double error) throws IOException {
        String errors = String.join(", ", Collections.nCopies(values.split(",", -1).length, Double.toString(error)));
        return InputFile.of(Files.writeString(
                folder.resolve(name + ".yaml"),
                "name: " + name + "\nvalues: {" + values + "}\nuncertainties: [{errors: [" + errors + "]}]\n"));
    }
}
