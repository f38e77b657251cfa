package org.gammatoys.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AliasTableTest {
    private static final int STEPS = 1 << 20;

    /** Evenly spaced bits give each share exactly, but for one step at either end of each slot's two parts. */
    @Property(tries = 30, seed = "1")
    void eachIndexComesInProportionToItsWeight(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] weights = random.doubles(random.nextInt(2, 40))
                .map(x -> x < 0.2 ? 0 : Math.pow(x, 6))
                .toArray();
        weights[0] += 0.01;
        AliasTable table = new AliasTable(weights);
        int[] counts = new int[weights.length];
        for (long step = 0; step < STEPS; step++) {
            counts[table.pick(step << 44)]++;
        }
        double total = Arrays.stream(weights).sum();
        for (int k = 0; k < weights.length; k++) {
            assertThat((double) counts[k])
                    .isCloseTo(STEPS * weights[k] / total, within(weights[k] == 0 ? 0 : 2.0 * weights.length));
        }
    }
}
