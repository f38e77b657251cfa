package org.gammatoys.extractor.internal.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.fit.Cost;
import org.junit.jupiter.api.Test;

class ObservablesTest {
    private static final List<String> NAMES = List.of("rCP", "aCP", "adsPlus", "adsMinus", "yPlus", "rD", "deltaD");

    @Property(seed = "13", tries = 50)
    void predictionsAreTheTextbooksInPolarForm(
            @ForAll @DoubleRange(min = 0, max = 180) double gamma,
            @ForAll @DoubleRange(min = 0, max = 360) double deltaB,
            @ForAll @DoubleRange(min = 0, max = 0.9) double r) {
        double rD = 0.06;
        ToDoubleFunction<String> point =
                Observables.at(new Parameters(gamma, deltaB, r), name -> name.equals("rD") ? rD : 200);
        double rCP = 1 + r * r + 2 * r * cos(deltaB) * cos(gamma);
        assertThat(Observables.predict("rCP", point)).isCloseTo(rCP, within(1e-12));
        assertThat(Observables.predict("aCP", point))
                .isCloseTo(2 * r * cos(deltaB - 90) * cos(gamma - 90) / rCP, within(1e-11));
        for (int sign : new int[] {1, -1}) {
            assertThat(Observables.predict(sign > 0 ? "adsPlus" : "adsMinus", point))
                    .isCloseTo(
                            (r * r + rD * rD + 2 * r * rD * cos(deltaB + 200 + sign * gamma))
                                    / (1 + r * r * rD * rD + 2 * r * rD * cos(deltaB - 200 + sign * gamma)),
                            within(1e-12));
        }
    }

    @Test
    void theCostIsTheChiSquareOfThePredictions() {
        Measurement measured = Measurement.of(
                "all",
                NAMES,
                new double[] {0.95, 0.136, 0.0252, 0.0095, -0.01, 0.0586, 190},
                MatrixUtils.createRealDiagonalMatrix(new double[] {1e-4, 1e-4, 1e-6, 1e-6, 1e-4, 1e-7, 9})
                        .getData());
        ToDoubleFunction<String> point =
                Observables.at(new Parameters(60, 125, 0.1), name -> name.equals("rD") ? 0.059 : 192);
        Cost cost = Observables.cost(measured);
        assertThat(cost.at(cost.parameters().stream().mapToDouble(point).toArray())
                        .value())
                .isCloseTo(measured.chiSquare(name -> Observables.predict(name, point)), within(1e-9))
                .isGreaterThan(1);
    }

    private static double cos(double degrees) {
        return FastMath.cos(Math.toRadians(degrees));
    }
}
