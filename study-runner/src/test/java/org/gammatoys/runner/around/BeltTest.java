package org.gammatoys.runner.around;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.stats.Performance;
import org.gammatoys.runner.stats.Spread;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.ModeParameter;
import org.junit.jupiter.api.Test;

class BeltTest {
    private static final double WIDTH = 3;

    /** A fit that gives 0.9 gamma - 2, within 3, gives 0 if gamma is from -1 / 0.9 to 5 / 0.9. */
    @Test
    void theEndsOfABiasedFitAreThoseOfNeymansConstruction() {
        Belt belt = Belt.of(toys(0, -2), moves -> {
                    double gamma = moves.get(ModeParameter.GAMMA);
                    return Optional.of(toys(gamma, -2 - 0.1 * gamma));
                })
                .orElseThrow();

        assertThat(-belt.middle().high()).isCloseTo(-1 / 0.9, within(0.06));
        assertThat(-belt.middle().low()).isCloseTo(5 / 0.9, within(0.06));
        assertThat(-belt.bias()).isCloseTo(2 / 0.9, within(0.06));
    }

    @Test
    void anUnbiasedFitNeedsNoMoreToys() {
        assertThat(Belt.of(toys(0, 0.25), moves -> {
                    throw new AssertionError("toys at " + moves);
                }))
                .contains(new Belt(0.25, new Interval(-2.75, 3.25)));
    }

    @Test
    void theToysAtTheFitServeIfNoneCanBeMadeAtAnEnd() {
        assertThat(Belt.of(toys(0, -2), moves -> Optional.empty())).contains(new Belt(-2, new Interval(-5, 1)));
    }

    private static Performance toys(double truth, double bias) {
        WithError unused = new WithError(Double.NaN, Double.NaN);
        return new Performance(
                "fit",
                "",
                null,
                Map.of(
                        ModeParameter.GAMMA,
                        new Spread(
                                truth,
                                new WithError(bias, 0.1),
                                new WithError(WIDTH, 0.1),
                                truth + bias - WIDTH,
                                truth + bias + WIDTH,
                                unused,
                                unused,
                                unused,
                                unused,
                                unused,
                                0,
                                Double.NaN)),
                Map.of());
    }
}
