package org.gammatoys.extractor.cumulative;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The minima of a data set's replicas. Each replica minimises its fields less the data's at the estimate. Without that, a
 * replica would hold the data's own noise as well as its new noise, and the errors would come out too large.
 *
 * <p>Replicas are counted on a thinned grid. Their spread barely depends on the spacing, and their cost falls with its square.
 */
final class Bootstrap {
    private final Cumulative.Settings settings;
    private final Counter counter;

    Bootstrap(Cumulative.Settings settings, Counter fine) {
        this.settings = settings;
        counter = fine.thinned();
    }

    /** For each ordering, the lattice point of each replica. The centres are the data's own minima. */
    int[][] minima(List<BinnedSample> data, Factors factors, List<Search.Found> centres, long seed) {
        List<BinnedSample> samples = counter.thin(data);
        OrderedCounts zero = OrderedCounts.zero(counter.grid);
        OrderedCounts[] sigmas = new OrderedCounts[centres.size()];
        OrderedCounts[] deltas = new OrderedCounts[centres.size()];
        Search.Found[] starts = new Search.Found[centres.size()];
        for (int k = 0; k < starts.length; k++) {
            Ordering ordering = settings.orderings.get(k);
            int point = centres.get(k).index();
            sigmas[k] = counter.field(samples, ordering, 1, zero).at(factors.of(point, 0));
            deltas[k] = counter.field(samples, ordering, -1, zero).at(factors.of(point, Relations.FACTORS / 2));
            starts[k] = centres.get(k).withNodes(counter.grid::nearest);
        }
        UniformRandomProvider random = new SplitMix64(seed);
        int[][] minima = new int[starts.length][settings.replicas];
        for (int replica = 0; replica < settings.replicas; replica++) {
            counter.resample(samples, random);
            for (int k = 0; k < starts.length; k++) {
                Ordering ordering = settings.orderings.get(k);
                minima[k][replica] = Search.minimum(
                                factors,
                                counter.field(samples, ordering, 1, sigmas[k]),
                                counter.field(samples, ordering, -1, deltas[k]),
                                starts[k])
                        .index();
            }
        }
        return minima;
    }
}
