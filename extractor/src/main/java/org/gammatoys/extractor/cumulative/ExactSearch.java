package org.gammatoys.extractor.cumulative;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.search.ColdSearch;
import org.gammatoys.extractor.internal.search.FactorSource;
import org.gammatoys.extractor.internal.search.Factors;
import org.gammatoys.extractor.internal.search.LatticeMinimum;

/** The minima of max|Sigma| + max|Delta| in one data set. The counters are those of its bootstrap. */
final class ExactSearch implements Minimisation {
    private final Tally tally;
    private final Factors factors;
    private final List<Counter> thinned;
    private final List<LatticeMinimum> minima;

    ExactSearch(Tally tally, Factors factors, List<Counter> thinned) {
        this.tally = tally;
        this.factors = factors;
        this.thinned = thinned;
        minima = tally.settings().groups().stream()
                .map(group -> new ColdSearch(factors)
                        .minimum(tally.field(group, 1), tally.field(group, -1))
                        .orElseThrow(() -> new FitFailure("the statistic is infinite at every lattice point")))
                .toList();
    }

    @Override
    public Found minimum(int group) {
        return new Found(minima.get(group).index(), minima.get(group).statistic());
    }

    @Override
    public double deviations(int group) {
        LatticeMinimum found = minima.get(group);
        return (found.sigma() / factors.deviation(found.index(), 0)
                        + found.delta() / factors.deviation(found.index(), FactorSource.DELTA))
                / (2 * tally.settings().added());
    }

    @Override
    public Supplier<List<Found>> replicas(List<Integer> centres, long seed) {
        Tally rough = tally.on(thinned);
        List<List<Integer>> groups = tally.settings().groups();
        List<Bootstrap> each = IntStream.range(0, groups.size())
                .mapToObj(k -> new Bootstrap(
                        rough, groups.get(k), factors, minima.get(k).at(centres.get(k))))
                .toList();
        Runnable resample = rough.resampler(seed);
        return () -> {
            resample.run();
            return each.stream()
                    .map(Bootstrap::minimum)
                    .map(found -> new Found(found.index(), found.statistic()))
                    .toList();
        };
    }
}
