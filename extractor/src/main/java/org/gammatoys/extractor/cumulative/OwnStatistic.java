package org.gammatoys.extractor.cumulative;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.Parameters;

/**
 * The minima of a user's statistic in one data set, which is read at every point of the lattice. Replicas are counted on the whole
 * grid, since such a statistic may depend on where the nodes are.
 */
final class OwnStatistic implements Minimisation {
    private final Tally tally;
    private final Function<CumulativeCounts, ToDoubleFunction<Parameters>> statistic;
    private final List<List<CumulativeCounts>> counts;
    private final List<Found> minima;

    OwnStatistic(Tally tally, Function<CumulativeCounts, ToDoubleFunction<Parameters>> statistic) {
        this.tally = tally;
        this.statistic = statistic;
        counts = counts();
        minima = counts.stream().map(this::lowest).toList();
    }

    @Override
    public Found minimum(int group) {
        return minima.get(group);
    }

    /** The user's statistic has no known scale, so the standardised one judges the fit. */
    @Override
    public double deviations(int group) {
        Parameters best = tally.settings().lattice.at(minima.get(group).point());
        return counts.get(group).stream()
                .mapToDouble(own -> own.deviations(best))
                .average()
                .orElseThrow();
    }

    @Override
    public Supplier<List<Found>> replicas(List<Integer> centres, long seed) {
        Runnable resample = tally.resampler(seed);
        return () -> {
            resample.run();
            List<Found> found = new ArrayList<>();
            for (List<CumulativeCounts> group : counts()) {
                Parameters centre = tally.settings().lattice.at(centres.get(found.size()));
                IntStream.range(0, group.size())
                        .forEach(k ->
                                group.get(k).recentre(counts.get(found.size()).get(k), centre));
                found.add(lowest(group));
            }
            return found;
        };
    }

    private List<List<CumulativeCounts>> counts() {
        return tally.settings().groups().stream()
                .map(group -> group.stream().map(tally::counts).toList())
                .toList();
    }

    private Found lowest(List<CumulativeCounts> group) {
        List<ToDoubleFunction<Parameters>> each = group.stream().map(statistic).toList();
        boolean adds = tally.settings().pooling == Pooling.SUM;
        return tally.settings().lattice.lowest(trial -> {
            if (group.get(0).isPole(trial)) {
                return Double.POSITIVE_INFINITY;
            }
            double pooled = each.get(0).applyAsDouble(trial);
            for (int k = 1; k < each.size(); k++) {
                double value = each.get(k).applyAsDouble(trial);
                pooled = adds ? pooled + value : Math.max(pooled, value);
            }
            return pooled;
        });
    }
}
