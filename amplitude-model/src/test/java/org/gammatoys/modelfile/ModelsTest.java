package org.gammatoys.modelfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.kinematics.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsTest {
    private static final String FILE = """
            masses: {pion: 0.493677}
            components:
              - name: f0
                shape: flatte
                pair: 23
                coefficient: {re: 1, im: 0}
                mass: 0.965
                coupling: 0.8
                otherChannels:
                  - {coupling: 0.4, masses: [0.14, 0.14]}
              - name: phi
                shape: gounaris-sakurai
                coefficient: {re: 1, im: 0}
                mass: 1.02
                width: 0.004
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest(name = "{1}")
    @CsvSource(
            delimiter = '|',
            value = {
                "coupling: 0.8 | coupling: 0 | 8 | coupling",
                "coupling: 0.8 | coupling: 800 | 8 | GeV",
                "coupling: 0.8 | width: 0.05 | 8 | unknown key 'width'",
                "coupling: 0.8 | spin: 1 | 8 | spin",
                "coupling: 0.4 | coupling: -0.4 | 10 | coupling",
                "coupling: 0.4 | g: 0.4 | 10 | unknown key 'g'",
                "[0.14, 0.14] | [0.14] | 10 | two masses",
                "[0.14, 0.14] | [0,14, 0,14] | 10 | masses",
                "[0.14, 0.14] | [140, 140] | 10 | GeV",
                "[0.14, 0.14] | [0.494, 0.494] | 9 | would count twice",
                "mass: 1.02 | mass: 0.775 | 14 | a flatte may lie below threshold",
                "name: phi | 'pair: 12\n    name: phi' | 11 | needs pair 23",
                "name: phi | 'spin: 0\n    name: phi' | 11 | spin"
            })
    void aMistakeIsToldItsLineAndCause(String right, String wrong, int line, String cause) {
        assertThatThrownBy(() -> read(FILE.replace(right, wrong)))
                .hasMessageContainingAll("m.yaml:" + line + ":", cause);
    }

    @Test
    void aFlatteMayHaveOneChannel() throws IOException {
        Complex alone = read(FILE.replaceAll(" +otherChannels:\n.*\n", "")).at(1.3, 1.4);
        assertThat(alone)
                .isEqualTo(read(FILE.replace("coupling: 0.4", "coupling: 0")).at(1.3, 1.4))
                .isNotEqualTo(read(FILE).at(1.3, 1.4));
    }

    @Test
    void gounarisSakuraiHasTheBarrierOfTheD() throws IOException {
        AmplitudeModel model = read(FILE);
        Complex with = model.components().get(1).shape().at(1.5);
        Complex without =
                read("radii: {d: 0}\n" + FILE).components().get(1).shape().at(1.5);
        double z0 = 25 * model.plot().bachelorMomentumSquared(Pair.S23, 1.02 * 1.02);
        double z = 25 * model.plot().bachelorMomentumSquared(Pair.S23, 1.5);
        assertThat(with.divide(without).subtract(Math.sqrt((1 + z0) / (1 + z))).abs())
                .isLessThan(1e-14);
    }

    private AmplitudeModel read(String text) throws IOException {
        return Models.read(Files.writeString(folder.resolve("m.yaml"), text));
    }
}
