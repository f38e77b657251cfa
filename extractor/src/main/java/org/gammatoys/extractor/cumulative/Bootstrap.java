package org.gammatoys.extractor.cumulative;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.internal.search.FactorSource;
import org.gammatoys.extractor.internal.search.Factors;
import org.gammatoys.extractor.internal.search.LatticeMinimum;
import org.gammatoys.extractor.internal.search.LocalSearch;
import org.gammatoys.extractor.internal.search.WarmSearch;

/**
 * The minima of a data set's replicas. Each replica minimises its fields less the data's at the estimate. Without that, a
 * replica would hold the data's own noise as well as its new noise, and the errors would come out too large.
 *
 * <p>A replica is searched near the estimate, and on the whole lattice only if its minimum is far out there. So it is not
 * proved to be the global one, which an error from a few dozen replicas does not need.
 *
 * <p>Replicas are counted on a thinned grid. Their spread barely depends on the number of nodes, and their cost rises with it.
 */
final class Bootstrap {
    /** The neighbourhood's reach, in standard deviations of the statistic's two terms. */
    private static final double REACH = 1.7;

    private final Cumulative.Settings settings;
    private final Counter counter;

    Bootstrap(Cumulative.Settings settings, Counter fine, Assumptions assumptions) {
        this.settings = settings;
        counter = fine.thinned(assumptions);
    }

    /** For each ordering, the lattice point of each replica. The centres are the data's own minima. */
    int[][] minima(List<BinnedSample> data, Factors factors, List<LatticeMinimum> centres, long seed) {
        List<BinnedSample> samples = counter.thin(data);
        List<Centre> own = IntStream.range(0, centres.size())
                .mapToObj(k -> new Centre(samples, settings.orderings.get(k), factors, centres.get(k)))
                .toList();
        UniformRandomProvider random = new SplitMix64(seed);
        int[][] minima = new int[own.size()][settings.replicas];
        for (int replica = 0; replica < settings.replicas; replica++) {
            counter.resample(samples, random);
            for (int k = 0; k < minima.length; k++) {
                minima[k][replica] = own.get(k).minimum();
            }
        }
        return minima;
    }

    /** What the data leave for the replicas in one ordering. */
    private final class Centre {
        private final List<BinnedSample> samples;
        private final Ordering ordering;
        private final WarmSearch everywhere;
        private final OrderedCounts sigma;
        private final OrderedCounts delta;
        private final LocalSearch near;

        Centre(List<BinnedSample> samples, Ordering ordering, Factors factors, LatticeMinimum found) {
            this.samples = samples;
            this.ordering = ordering;
            LatticeMinimum start = found.withNodes(counter.grid::nextTo);
            everywhere = new WarmSearch(factors, start);
            double[] ofSigma = factors.of(found.index(), 0);
            double[] ofDelta = factors.of(found.index(), FactorSource.DELTA);
            OrderedCounts zero = OrderedCounts.zero(counter.grid);
            sigma = field(1, zero).at(ofSigma);
            delta = field(-1, zero).at(ofDelta);
            double reach = REACH
                    * (factors.sizes.deviation(ofSigma[0], ofSigma[1], ofSigma[2])
                            + factors.sizes.deviation(ofDelta[0], ofDelta[1], ofDelta[2]));
            near = new LocalSearch(factors, field(1, sigma), field(-1, delta), start, reach);
        }

        /** That of the samples' present counts. */
        int minimum() {
            Residuals ownSigma = field(1, sigma);
            Residuals ownDelta = field(-1, delta);
            int point = near.minimum(ownSigma, ownDelta).index();
            return near.isWellInside(point)
                    ? point
                    : everywhere.minimum(ownSigma, ownDelta).index();
        }

        private Residuals field(int parity, OrderedCounts offset) {
            return counter.field(samples, ordering, parity, offset);
        }
    }
}
