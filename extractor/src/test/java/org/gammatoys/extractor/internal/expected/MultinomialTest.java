package org.gammatoys.extractor.internal.expected;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultinomialTest {
    @ParameterizedTest
    @ValueSource(doubles = {7, 300, 1e6, 1e12})
    void countsHaveTheirTotalAndABinomialsMeanAndVariance(double events) {
        double[] shares = {0.2, 0, 0.5, 0.3};
        int draws = 4000;
        UniformRandomProvider random = new SplitMix64(1L);
        double[] pulls = new double[draws];
        for (int k = 0; k < draws; k++) {
            double[] counts = Multinomial.counts(random, events, shares);
            assertThat(counts[0] + counts[2] + counts[3]).isEqualTo(events);
            pulls[k] = (counts[2] - events / 2) / Math.sqrt(events / 4);
        }
        assertThat(StatUtils.mean(pulls)).isCloseTo(0, within(4 / Math.sqrt(draws)));
        assertThat(StatUtils.variance(pulls)).isCloseTo(1, within(4 * Math.sqrt(2.0 / draws)));
    }
}
