package org.gammatoys.runner.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyWarningsTest {
    private static final String FITS = Run.SMALL + "  - {method: moments}\n  - {method: likelihood}\n";
    private static final String SLOPE = "{polynomial: [[0, 0, 1], [0, 1, 0.3], [1, 0, -0.3]]}";
    private static final String BOWL = "{polynomial: [[0, 0, 1], [1, 1, -0.2]]}";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.copy(Path.of("../studies/models/crude.yaml"), folder.resolve("crude.yaml"));
        Run.write(folder, "lopsided.txt", Run.map((x, y) -> 1 + Math.floor(x)));
    }

    static Stream<Arguments> doubtful() {
        return Stream.of(
                Arguments.of(
                        FITS.replace("rB: 0.9", "rB: 1.5"), "s.yaml:7: quick/R, quick/Rbar: The true rB is outside"),
                Arguments.of(FITS + "scan: {truth.rB: [0.9, 0.1]}", "(At truth.rB = 0.1.)"),
                Arguments.of(
                        FITS + "  - {name: f, method: likelihood, search: {gamma: {from: 0, to: 90}}}",
                        "f: The true gamma"),
                Arguments.of(
                        FITS + "detector: {efficiency: " + SLOPE + "}",
                        "quick/Rbar, moments: The efficiency is not symmetric"),
                Arguments.of(
                        FITS + "detector: {dEfficiency: " + BOWL + "}", "moments: The D sample's dEfficiency differs"),
                Arguments.of(FITS + "systematics: {v: {model: crude.yaml}}", "'assume: {model: ...}'. (At v.)"),
                Arguments.of(
                        FITS + "systematics: {v: {detector.efficiency: " + BOWL + "}}", "'assume: {efficiency: ...}'"),
                Arguments.of(
                        FITS + "  - {name: b, method: moments, basis: bins, binning: lopsided.txt}",
                        "not each other's mirror"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("doubtful")
    void aDoubtfulStudyHasOneWarning(String study, String warning) throws IOException {
        assertThat(read(study).warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void soundStudiesAreQuiet() throws IOException {
        assertThat(
                        List.of(
                                FITS + "detector: {efficiency: " + BOWL
                                        + "}\nsystematics: {v: {detector.resolution: 0.01}}",
                                FITS + "assume: {model: belle-babar-2018}\nsystematics: {v: {model: crude.yaml}}",
                                FITS + "assume: {efficiency: uniform}\nsystematics: {v: {detector.efficiency: " + BOWL
                                        + "}}",
                                FITS.replace("gamma: 150", "gamma: 179.8"),
                                FITS
                                        + "  - {name: f, method: likelihood, search: {gamma: {from: -90, to: 0}, deltaB: {from: 180, to: 270}}}"))
                .allSatisfy(study -> assertThat(read(study).warnings()).isEmpty());
        assertThat(StudyFile.SHIPPED)
                .filteredOn(name -> !name.equals("detector"))
                .allSatisfy(name ->
                        assertThat(StudyFile.find(name).study().warnings()).isEmpty());
    }

    @Test
    void runAndCheckWarnBeforeAnyWork() throws IOException {
        Path study = Run.write(folder, "s.yaml", Run.SMALL.replace("rB: 0.9", "rB: 1.5"));
        assertThat(Run.of("check", study).err()).contains("The true rB");
        assertThat(Run.of("run", study, "--out", folder.resolve("out"), "--no-plots")
                        .err())
                .containsSubsequence("The true rB", "Running");
    }

    @ParameterizedTest
    @ValueSource(strings = {"  - {method: likelihood, weightsModel: heavy.yaml}", "assume: {model: heavy.yaml}"})
    void aModelWithOtherMassesIsRefused(String line) throws IOException {
        Run.write(folder, "heavy.yaml", Files.readString(folder.resolve("crude.yaml")) + "masses: {d: 1.9}\n");
        assertThat(Run.refused("check", Run.write(folder, "s.yaml", Run.SMALL + line)))
                .contains("s.yaml:8", "masses");
    }

    @Test
    void aPinnedModelShowsTheLikelihoodsBias() throws IOException {
        Path study = Run.write(folder, "s.yaml", """
                seed: 1
                toys: 12
                truth: {gamma: 150, deltaB: 60, rB: 0.9}
                events: {bPlus: 7000, bMinus: 7000}
                assume: {model: belle-babar-2018}
                estimators: [{name: pinned, method: likelihood}, {name: own, method: likelihood, assume: {model: crude.yaml}}]
                systematics: {other: {model: crude.yaml}}
                """);
        Run.toys(study, folder.resolve("out"));
        JsonNode varied = Run.summary(folder.resolve("out")).at("/points/1/estimators");
        ToDoubleFunction<JsonNode> significance = one -> Math.abs(
                one.at("/gamma/bias").asDouble() / one.at("/gamma/biasError").asDouble());
        assertThat(significance.applyAsDouble(varied.get(0))).isGreaterThan(5);
        assertThat(varied.at("/0/flagged/poor-fit").asInt()).isEqualTo(12);
        assertThat(significance.applyAsDouble(varied.get(1))).isLessThan(4);
    }

    @Test
    void aCutIntervalIsFlaggedInItsRowAndCounted() throws IOException {
        Path study = Run.write(
                folder, "s.yaml", Run.SMALL + "  - {method: likelihood, search: {gamma: {from: 148, to: 152}}}");
        assertThat(Run.toys(study, folder.resolve("out")).lines().filter(row -> row.contains("likelihood")))
                .allMatch(row -> row.contains(",at-limit,"))
                .filteredOn(row -> row.contains("cut-interval"))
                .isNotEmpty()
                .hasSize(Run.summary(folder.resolve("out"))
                        .at("/points/0/estimators/2/flagged/cut-interval")
                        .asInt());
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1.A", "cut [0]", "RB.x"})
    void anEstimatorOfAnyNameCanBeScanned(String name) throws IOException {
        Study study = read(
                Run.SMALL.replace("quick", "'" + name + "'") + "scan: {'estimators." + name + ".Spacing': [0.1, 0.2]}");
        assertThat(study.points().get(1).label()).isEqualTo("estimators." + name + ".spacing = 0.2");
        assertThat(read(study.stored()).difference(study)).isEmpty();
    }

    @Test
    void windows1252IsRead() throws IOException {
        Path file = Files.write(
                folder.resolve("w.yaml"),
                (Run.SMALL.replace("small", "20° – café") + "# é").getBytes(Charset.forName("windows-1252")));
        assertThat(StudyFile.of(InputFile.of(file)).study().name()).isEqualTo("20° – café");
        Files.write(file, Run.SMALL.replace("small", "гамма").getBytes(Charset.forName("windows-1251")));
        assertThat(Run.refused("check", file)).contains("w.yaml:1", "unknown encoding");
    }

    private Study read(String text) throws IOException {
        return StudyFile.of(InputFile.of(Run.write(folder, "s.yaml", text))).study();
    }
}
