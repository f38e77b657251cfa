package org.gammatoys.extractor.cumulative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Interference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinnedSampleTest {
    private static final Grid GRID = new Counter(
                    Cumulative.of(Lattice.quadrantOf(Fixtures.PAPER)).withSpacing(0.3).settings,
                    Fixtures.ASSUMPTIONS,
                    0)
            .grid;
    private static final int REPLICAS = 4000;

    /** A count is the sum of w f, with f = 0, 1 or 2 for an event and its mirror. At a fixed sum of w, its variance is the sum of w^2 (f - mean)^2. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void replicasScatterAsNewSamplesWould(boolean weighted) {
        Events events =
                Fixtures.slice(Fixtures.REFERENCE.get(Sample.D), 0, 1001).reweighted(i -> weighted ? i % 4 - 0.5 : 1);
        int node = GRID.rows() / 2;
        BinnedSample sample = binned(weighted ? events : Fixtures.slice(events, 0, events.size()));
        double count = sample.counts().even[node][node];
        double variance = IntStream.range(0, events.size())
                .mapToDouble(i -> binned(Fixtures.slice(events, i, 1)).counts().even[node][node]
                        - events.weight(i) * count / events.sumOfWeights())
                .map(term -> term * term)
                .sum();

        SplittableRandom random = new SplittableRandom(1);
        DescriptiveStatistics counts = new DescriptiveStatistics();
        for (int replica = 0; replica < REPLICAS; replica++) {
            sample.resample(random::nextLong);
            counts.addValue(sample.counts().even[node][node]);
        }
        assertThat(counts.getMean()).isCloseTo(count, within(4 * Math.sqrt(variance / REPLICAS)));
        assertThat(counts.getVariance() / variance).isCloseTo(1, within(4 * Math.sqrt(2.0 / REPLICAS)));
    }

    @Test
    void aReplicaOfTwoEventsIsNeverEmpty() {
        BinnedSample sample = binned(Fixtures.slice(Fixtures.REFERENCE.get(Sample.D), 0, 2));
        SplittableRandom random = new SplittableRandom(1);
        int last = GRID.rows() - 1;
        for (int replica = 0; replica < 50; replica++) {
            sample.resample(random::nextLong);
            assertThat(sample.counts().even[last][last]).isEqualTo(4);
        }
    }

    private static BinnedSample binned(Events events) {
        return new BinnedSample(GRID, events, model -> Interference.of(model, events));
    }
}
