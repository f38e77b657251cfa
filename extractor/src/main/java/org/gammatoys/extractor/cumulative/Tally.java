package org.gammatoys.extractor.cumulative;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.search.Field;
import org.gammatoys.extractor.internal.search.PooledField;

/** One data set, counted on the grid of each rotation. Its orderings are numbered as {@code Settings.names} lists them. Use it on one thread. */
record Tally(Cumulative.Settings settings, List<Counter> counters, List<List<BinnedSample>> samples) {
    static Tally of(Cumulative.Settings settings, List<Counter> counters, Observation observation) {
        return new Tally(
                settings,
                counters,
                counters.stream().map(counter -> counter.samples(observation)).toList());
    }

    /** The same events, on the thinned grids of these counters. */
    Tally on(List<Counter> thinned) {
        return new Tally(
                settings,
                thinned,
                IntStream.range(0, thinned.size())
                        .mapToObj(k -> thinned.get(k).thin(samples.get(k)))
                        .toList());
    }

    Relations relations() {
        return counters.get(0).relations(samples.get(0));
    }

    Counter counter(int ordering) {
        return counters.get(ordering / settings.orderings.size());
    }

    Ordering ordering(int ordering) {
        return settings.orderings.get(ordering % settings.orderings.size());
    }

    CumulativeCounts counts(int ordering) {
        return new CumulativeCounts(counter(ordering), samplesOf(ordering), ordering(ordering));
    }

    /** Sigma if the parity is 1, and Delta if it is -1. */
    Residuals field(int ordering, int parity, OrderedCounts offset) {
        return counter(ordering).field(samplesOf(ordering), ordering(ordering), parity, offset);
    }

    /** That of a group of orderings, with an offset for each. */
    Field field(List<Integer> group, int parity, IntFunction<OrderedCounts> offsets) {
        List<Residuals> each =
                group.stream().map(k -> field(k, parity, offsets.apply(k))).toList();
        return each.size() == 1 ? each.get(0) : new PooledField(each, settings.pooling == Pooling.SUM);
    }

    Field field(List<Integer> group, int parity) {
        return field(group, parity, k -> counter(k).zero);
    }

    /** Each call of what it gives replaces the counts by those of the next replica. Every grid draws the same events. */
    Runnable resampler(long seed) {
        List<SplitMix64> streams =
                counters.stream().map(any -> new SplitMix64(seed)).toList();
        return () -> IntStream.range(0, counters.size())
                .forEach(k -> counters.get(k).resample(samples.get(k), streams.get(k)));
    }

    double rotation(int ordering) {
        return settings.rotations.get(ordering / settings.orderings.size());
    }

    List<BinnedSample> samplesOf(int ordering) {
        return samples.get(ordering / settings.orderings.size());
    }
}
