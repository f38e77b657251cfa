package org.gammatoys.runner.studyfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StudyFileTest {
    @TempDir
    private Path folder;

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of("toys: 6", "tois: 6", "3: .*did you mean 'toys'"),
                Arguments.of("toys: 6", "toys: 2.5", "3: toys: .*whole"),
                Arguments.of("toys: 6", "toys: 0", "3: toys: "),
                Arguments.of("toys: 6", "toys:", "3: toys: "),
                Arguments.of("toys: 6", "toys: 6\nToys: 7", "4: .*repeated.*line 3"),
                Arguments.of("toys: 6", "toys: 6\nformat: 2", "4: format"),
                Arguments.of(", rB: 0.9}", "}", "4: .*'rB' is missing from truth"),
                Arguments.of("rB: 0.9}", "rB: -1}", "4: truth.rB"),
                Arguments.of("rB: 0.9}", "rB: .nan}", "4: truth.rB"),
                Arguments.of("d: 400", "d: 0", "5: events: .*needs D events"),
                Arguments.of("d: 400", "d: 1e12", "5: events.d"),
                Arguments.of("d: 400", "d: 400, b: 10", "5: events.b: give either"),
                Arguments.of("cumulative", "cumulativ", "7: .*did you mean 'cumulative'"),
                Arguments.of("spacing", "basis", "7: .*basis"),
                Arguments.of("step: 0.1", "step: 0.00001", "7: .*lattice has .* limit"),
                Arguments.of("spacing: 0.1", "axes: [cos, sin], mirror: arguments", "7: estimators.mirror"),
                Arguments.of("seed: 7", "seed: 7\nmodel: absent.yaml", "3: model: there is no file"),
                Arguments.of("seed: 7", "seed: 7\nscan: {truth.rb2: [1, 2]}", "3: .*; choose from .*rB"),
                Arguments.of("d: 400", "d: 4,000", "5: .*write thousands without one"),
                Arguments.of("seed: 7", "seed: 7\nscan: {truth.rB: [0.5, -1]}", "3: truth.rB"),
                Arguments.of("seed: 7", "seed: " + "[".repeat(500), "[23]: .*Nesting"),
                Arguments.of(
                        "seed: 7", "seed: 7\ndetector: {background: {fraction: 1}}", "3: detector.background.fraction"),
                Arguments.of(
                        "seed: 7",
                        "seed: 7\ndetector: {background: {fraction: -0.1}}",
                        "3: detector.background.fraction"),
                Arguments.of(
                        "seed: 7",
                        "seed: 7\ndetector: {efficiency: {polynomial: [[0, 0, 1], [1, 0, -1]]}}",
                        "3: .*negative"),
                Arguments.of(
                        "seed: 7",
                        "seed: 7\ndetector: {efficiency: {polynomial: [[0, 0, 0]]}}",
                        "3: .*zero everywhere"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsRefusedWithItsLineAndCause(String right, String wrong, String message) throws IOException {
        Path file = Run.write(folder, "s.yaml", Run.SMALL.replace(right, wrong));
        assertThat(Run.refused("run", file, "--out", folder.resolve("out"))).containsPattern("s\\.yaml:" + message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aBadMapIsRefusedWithItsCause() throws IOException {
        Path file = Run.write(folder, "s.yaml", Run.SMALL + "detector: {efficiency: {map: m.txt}}\n");
        Map.of(
                        "does not cover the plot",
                        Run.map((x, y) -> 1).replaceAll("(?m)^2\\..*\n", ""),
                        "m.txt:29: the efficiency is negative",
                        Run.map((x, y) -> 0.4 - x),
                        "zero everywhere",
                        Run.map((x, y) -> 0))
                .forEach((cause, map) -> assertThatCode(() -> {
                            Run.write(folder, "m.txt", map);
                            StudyFile.find(file.toString()).study();
                        })
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void filesAsPeopleTypeThemAreTheSameStudy() throws IOException {
        String clean = read(Run.SMALL.getBytes(UTF_8)).stored();
        assertThat(List.of(
                        ("\uFEFF" + Run.SMALL.replace("\n", "\r\n\r\n")).getBytes(UTF_8),
                        Run.SMALL.getBytes(StandardCharsets.UTF_16),
                        ("\uFEFF" + Run.SMALL).getBytes(StandardCharsets.UTF_16LE),
                        Run.SMALL
                                .replace("truth", "Truth")
                                .replace("deltaB", "DELTAB")
                                .replace("cumulative", "Cumulative")
                                .replace("Rbar", "rbar")
                                .getBytes(UTF_8),
                        Run.SMALL
                                .replace("bPlus: 500", "bPlus: &n 5e2")
                                .replace("bMinus: 500", "bMinus: *n")
                                .replace("d: 400", "d: 0.4e3")
                                .getBytes(UTF_8),
                        Run.SMALL
                                .replace("spacing: 0.1", "<<: {spacing: 0.1, bootstrap: 9}")
                                .replace("400", "4_00")
                                .getBytes(UTF_8),
                        clean.getBytes(UTF_8)))
                .allSatisfy(bytes -> assertThat(read(bytes).stored()).isEqualTo(clean));
        assertThat(read(Run.SMALL.replace("toys: 6", "toys: 010").getBytes(UTF_8))
                        .toys())
                .isEqualTo(10);
    }

    @Test
    void aScanRunsEveryCombinationAndVariationsShareItsSeeds() throws IOException {
        Study study = read((Run.SMALL
                        + "scan: {truth.gamma: [30, 150], estimators.quick.spacing: [0.1, 0.2]}\nsystematics: {more: {events.d: 900}}\n")
                .getBytes(UTF_8));
        assertThat(study.points().stream().map(point -> point.truth().gamma()))
                .containsExactly(30.0, 30.0, 150.0, 150.0, 30.0, 30.0, 150.0, 150.0);
        assertThat(study.points().get(5).yields().values().iterator().next().count(Sample.D))
                .isEqualTo(900);
        assertThat(study.id(study.points().get(5), 3))
                .isEqualTo(study.id(study.points().get(1), 3))
                .isNotEqualTo(study.id(study.points().get(0), 3));
        assertThat(read(study.stored().getBytes(UTF_8)).difference(study)).isEmpty();
    }

    @Test
    void effectsThatAreSwitchedOffChangeNoByte() throws IOException {
        Run.write(folder, "flat.txt", Run.map((x, y) -> 0.3));
        String plain = Run.SMALL + "  - {method: moments}\n  - {method: likelihood}\n";
        String off =
                "detector: {resolution: 0, productionAsymmetry: 0, efficiency: {polynomial: [[0, 0, 1]]}, dEfficiency: {map: flat.txt}, background: {fraction: 0, subtract: true}}\n";
        assertThat(Run.toys(Run.write(folder, "off.yaml", plain + off), folder.resolve("off")))
                .isEqualTo(Run.toys(Run.write(folder, "plain.yaml", plain), folder.resolve("plain")));
    }

    @Test
    void aliasesCannotBlowUp() {
        String text = IntStream.range(1, 12)
                .mapToObj(k -> "k" + k + ": &k" + k + " [" + ("*k" + (k - 1) + ", ").repeat(9) + "]\n")
                .collect(joining("", "k0: &k0 x\n", ""));
        assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("beyond the limits");
    }

    private Study read(byte[] bytes) throws IOException {
        return StudyFile.of(InputFile.of(Files.write(folder.resolve("s.yaml"), bytes)))
                .study();
    }
}
