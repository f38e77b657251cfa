package org.gammatoys.runner.studyfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.results.ResultsFolder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulasTest {
    private static final String HEAD = """
            seed: 3
            toys: 2
            truth: {gamma: 150, deltaB: 60, rB: 0.9}
            events: {bPlus: 2000, bMinus: 2000, d: 2000}
            x-search: &search {rB: {from: 0.7, to: 1.1, step: 0.05}}
            estimators:
            """;

    @TempDir
    private Path folder;

    @Test
    void typedAxesAndFunctionsReproduceTheirTwins() throws IOException {
        Path study = write("""
                - {name: a, method: cumulative, search: *search, axes: [phase, asymmetry]}
                - {name: b, method: cumulative, search: *search, axes: ["atan2(S, C)", U]}
                - {name: c, method: cumulative, search: *search, axes: [sum, difference]}
                - {name: d, method: cumulative, search: *search, axes: [sum, -(s13 - s12)]}
                - {name: e, method: moments, basis: optimal}
                - {name: f, method: moments, basis: functions, functions: [C, S, U, C*S, C*U, S*U, C^2, S^2, U^2]}
                """);
        Run.toys(study, folder.resolve("out"));
        assertThat(ResultsFolder.read(folder.resolve("out")).all()).hasSize(2).allSatisfy(toy -> {
            for (int k = 0; k < 6; k += 2) {
                for (Quantity quantity : List.of(Quantity.GAMMA, Quantity.R_B, Quantity.STATISTIC)) {
                    assertThat(toy.estimates().get(k + 1).get(quantity))
                            .isCloseTo(toy.estimates().get(k).get(quantity), within(k < 4 ? 0 : 1e-3));
                }
            }
        });
    }

    @Tag("slow")
    @Test
    void formulasSurviveStoringScansVariationsAndRetyping() throws IOException {
        String text = """
                - {name: a, method: cumulative, search: *search, axes: [s12*s13, "max(S,0)**2 - (U>0)"]}
                scan: {truth.rB: [0.8, 0.9]}
                systematics: [{name: v, estimators.a.axes: [C, "atan2(U, S)"]}]
                """;
        Path out = folder.resolve("out");
        String toys = Run.toys(write(text), out);
        assertThat(Files.readString(out.resolve("study.yaml")))
                .contains("s12 * s13", "max(S, 0)^2 - (U > 0)", "atan2(U, S)");
        assertThat(Run.toys(out.resolve("study.yaml"), folder.resolve("again")))
                .isEqualTo(toys)
                .doesNotContain("failed");
        assertThat(Run.toys(write(text.replace("s12*s13", "S12 *  s13")), out)).isEqualTo(toys);
        assertThat(Run.refused("run", write(text.replace("U>0", "U>0.1")), "--out", out))
                .contains("different study");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/S | character 2: the result of '/' is infinite
            S + log(U) | character 5: the result of 'log' is
            sqrt(C) > 0.5 | character 1: the result of 'sqrt' is not a number
            s12 + 1e-9/C | character 11: the result of '/' grows without bound
            log(abs(s12 - 1.2345)) | character 1: the result of 'log'
            tan(phase) | character 1: the result of 'tan' grows
            1/(1 + U) | character 2: the result of '/'
            1/hypot(s12 - 1, s13 - 1.3) | character 2: the result of '/' grows
            sqrt(1 - C^2 - S^2) | character 1: the result of 'sqrt' is not a number
            sqrt(hypot(s12 - 1, s13 - 1.3) - 1e-4) | character 1: the result of 'sqrt' is not a number
            1e300 * s12 * 1e300 | is infinite
            2 * c | character 5: 'c' is unknown; letter case matters here, so write C
            2 * pi | is a constant
            """)
    void aBadFormulaIsRefusedWithItsLineAndPlace(String formula, String cause) throws IOException {
        Path study = write("- method: moments\n  basis: functions\n  functions:\n  - C\n  - " + formula + "\n");
        assertThat(Run.refused("check", study)).contains("s.yaml:11: estimators.functions: ", cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/s23",
                "log(s23 - 0.0779)",
                "sqrt(1 - U^2)",
                "acos(C)",
                "1/(S^2 + 1e-6)",
                "exp(3*phase)",
                "(S > 0)/(1 + s12)",
                "C/hypot(C, S)",
                "abs(U)^0.5",
                "s12^-2"
            })
    void aBoundedFormulaIsTaken(String formula) throws IOException {
        Path study = write("- {method: cumulative, axes: [s12, \"" + formula + "\"]}\n");
        assertThat(StudyFile.find(study.toString()).study().stored()).contains("axes: [s12, ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cumulative, axes: [s12, atan2(S, C)] | put a formula that has one in quotes
            moments, basis: functions, functions: atan2(S, C) | put a formula that has one in quotes
            moments, basis: functions, functions: [C, 0,5*S] | write decimals with a point
            moments, basis: functions | 'functions' is missing
            moments, functions: [C, S] | belongs to 'basis: functions'
            cumulative, axes: [s12, diference] | did you mean 'difference'
            cumulative, axes: [s12 * s13, C] | neither axis changes
            cumulative, axes: [s12 * s13, S], mirror: arguments | need 'mirror: events'
            """)
    void aSlipGetsItsHint(String keys, String hint) throws IOException {
        assertThat(Run.refused("check", write("- {method: " + keys + "}\n"))).contains("s.yaml:7: ", hint);
    }

    private Path write(String rest) throws IOException {
        return Run.write(folder, "s.yaml", HEAD + rest);
    }
}
