package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.ModelIntegrals;
import org.gammatoys.input.InputFile;
import org.gammatoys.modelfile.internal.ModelReader;
import org.gammatoys.runner.stats.ModelDifference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code model --compare}. */
class CompareTest {
    private static final String CRUDE = "../studies/models/crude.yaml";

    @TempDir
    private Path folder;

    @Test
    void theFiguresAgreeWithSumsOfTheFormulasOnAGrid() throws IOException {
        Path turned = Run.write(
                folder, "turned.yaml", Files.readString(Path.of(CRUDE)).replace("phase: 120", "phase: 200"));
        AmplitudeModel first = ModelReader.read(InputFile.of(turned));
        AmplitudeModel second = ModelReader.read(InputFile.of(Path.of(CRUDE)));
        List<double[]> cells = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            for (int j = 0; j < 150; j++) {
                // Unequal steps, so that the grid does not line up with the bands in s23.
                double s12 = 0.4 + 0.01731 * i;
                double s13 = 0.4 + 0.01789 * j;
                if (first.plot().contains(s12, s13)) {
                    Complex a = first.at(s12, s13);
                    Complex b = second.at(s12, s13);
                    double phase = a.divide(first.at(s13, s12))
                            .divide(b.divide(second.at(s13, s12)))
                            .getArgument();
                    cells.add(new double[] {a.abs() * a.abs(), b.abs() * b.abs(), Math.toDegrees(phase)});
                }
            }
        }
        double ofFirst = cells.stream().mapToDouble(cell -> cell[0]).sum();
        double ofSecond = cells.stream().mapToDouble(cell -> cell[1]).sum();
        double rms = Math.sqrt(
                cells.stream().mapToDouble(cell -> cell[0] * cell[2] * cell[2]).sum() / ofFirst);
        double moved = cells.stream()
                        .mapToDouble(cell -> Math.abs(cell[0] / ofFirst - cell[1] / ofSecond))
                        .sum()
                / 2;

        JsonNode figures = Run.json(Run.ok("model", turned, "--compare", CRUDE, "--json"));
        assertThat(figures.get("rmsPhaseDifference").asDouble()).isCloseTo(rms, withinPercentage(1));
        assertThat(figures.get("movedShare").asDouble()).isCloseTo(moved, withinPercentage(1));
        assertThat(figures.get("cpEvenFraction").asDouble())
                .isEqualTo(ModelIntegrals.of(first).cpEvenFraction());
        assertThat(figures.get("comparedCpEvenFraction").asDouble())
                .isEqualTo(ModelIntegrals.of(second).cpEvenFraction());

        ModelDifference difference = new ModelDifference(first, second);
        Complex a = first.at(0.8, 1.7);
        Complex b = second.at(0.8, 1.7);
        double phase = a.divide(first.at(1.7, 0.8))
                .divide(b.divide(second.at(1.7, 0.8)))
                .getArgument();
        assertThat(difference.phase(0.8, 1.7)).isCloseTo(Math.toDegrees(phase), within(0.1));
        assertThat(difference.densityRatio(0.8, 1.7))
                .isCloseTo(a.abs() * a.abs() / ofFirst / (b.abs() * b.abs() / ofSecond), withinPercentage(1));
    }

    @Test
    void scaleAndOverallPhaseMakeNoDifferenceAndThePageKeepsItsFolder() throws IOException {
        String model =
                "masses: {pion: 0.3}\ncomponents:\n  - {name: r, shape: breit-wigner, pair: 12, spin: 0, mass: 1.1, width: 0.1, coefficient: {magnitude: %d, phase: %d}}\n";
        Path one = Run.write(folder, "one.yaml", model.formatted(1, 0));
        Path other = Run.write(folder, "a&b.yaml", model.formatted(7, 100));
        Path out = folder.resolve("out");
        assertThat(Run.ok("model", one, "--compare", other, "--out", out))
                .containsPattern("in degrees +0\\.00\n")
                .containsPattern("equal +0\\.0000\n");
        assertThat(out.resolve("plots/phase-difference.png")).isNotEmptyFile();
        assertThat(out.resolve("plots/density-ratio.svg")).isNotEmptyFile();
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("a&amp;b.yaml")
                .doesNotContain("a&b");
        assertThat(Run.refused("model", one, "--out", out)).contains("left as it is");
    }

    @Test
    void modelsOfDifferentDecaysAreRefused() {
        Path out = folder.resolve("out");
        assertThat(Run.refused("model", "babar-2008", "--compare", "babar-2008-kskk", "--out", out))
                .contains("different masses", "babar-2008 is of D -> KS pi pi", "babar-2008-kskk is of D -> KS K K");
        assertThat(out).doesNotExist();
    }

    @Test
    void optionsForOneModelAreRefused() {
        assertThat(Run.refused("model", "--compare", CRUDE, "--export")).contains("do not go with --compare");
    }
}
