package org.gammatoys.extractor.internal.basis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EqualPhaseBinningTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 8, 13, 64})
    void theTableGivesTheBinsOfTheArcTangent(int pairs) {
        Binning binning = new EqualPhaseBinning(pairs);
        SplittableRandom random = new SplittableRandom(pairs);
        double[] special = {0, -0.0, 1, -1, 1e-300};
        for (int trial = 0; trial < 20_000; trial++) {
            // Half of the points are on or next to an edge.
            double phase = trial % 2 == 0
                    ? random.nextDouble(7)
                    : Math.PI * (2 * random.nextInt(pairs) + 1) / pairs + random.nextInt(-2, 3) * 1e-4;
            double radius = random.nextDouble();
            double c = trial < 100 ? special[trial % 5] : radius * FastMath.cos(phase);
            double s = trial < 100 ? special[trial / 5 % 5] : radius * FastMath.sin(phase);
            double s12 = random.nextInt(1, 4);
            int side = s12 < 2 ? 1 : -1;
            long step = Math.round(FastMath.atan2(side * s, c) / (2 * Math.PI) * pairs);

            assertThat(binning.bin(s12, 2, c, s, 0)).isEqualTo(side * (1 + Math.floorMod(step, pairs)));
        }
    }
}
