package org.gammatoys.amplitude;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ParametersTest {
    @Property(seed = "1")
    void equivalentFormsHaveTheSameRates(
            @ForAll @DoubleRange(min = -720, max = 720) double gamma,
            @ForAll @DoubleRange(min = -720, max = 720) double deltaB) {
        Parameters given = new Parameters(gamma, deltaB, 0.5);
        Parameters canonical = given.canonical();
        assertThat(canonical.gamma()).isGreaterThanOrEqualTo(0).isLessThan(180);
        assertThat(canonical.deltaB()).isGreaterThanOrEqualTo(0).isLessThan(360);
        for (Parameters same : List.of(canonical, given.nearestTo(new Parameters(1, 359, 0)))) {
            assertThat(same.zPlus().subtract(given.zPlus()).abs()).isLessThan(1e-12);
            assertThat(same.zMinus().subtract(given.zMinus()).abs()).isLessThan(1e-12);
        }
    }

    @Test
    void residualsCrossTheSeamsButShowAWrongBranch() {
        assertThat(new Parameters(179, 181, 1).nearestTo(new Parameters(1, 359, 1)))
                .isEqualTo(new Parameters(-1, 361, 1));
        assertThat(new Parameters(150, 239, 1).nearestTo(new Parameters(150, 60, 1)))
                .isEqualTo(new Parameters(150, 239, 1));
    }
}
