package org.gammatoys.extractor.cumulative;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.internal.FitFailure;
import org.jspecify.annotations.Nullable;

/** Counts a data set once, searches it in each ordering, and bootstraps it. */
final class CumulativeEstimator implements Estimator {

    private final Cumulative.Settings settings;
    private final Counter counter;
    private final OrderedCounts zero;

    /** The last tree built. A search finds the same minimum with any tree, so it cannot matter which toy built it. */
    private volatile @Nullable BoxTree latest;

    /** What is taken from Sigma and Delta at each node. */
    private record Offsets(OrderedCounts sigma, OrderedCounts delta) {}

    /** What the data's own search leaves for the replicas. */
    private record Centre(Offsets offsets, Search.Found found) {}

    private record Fields(Residuals sigma, Residuals delta) {
        Search.Found minimum(Factors factors) {
            return Search.minimum(factors, sigma, delta)
                    .orElseThrow(() -> new FitFailure("the statistic is infinite at every lattice point"));
        }
    }

    CumulativeEstimator(Cumulative.Settings settings, Assumptions assumptions) {
        this.settings = settings;
        counter = new Counter(settings, assumptions);
        zero = OrderedCounts.zero(counter.grid);
    }

    @Override
    public List<Estimate> estimate(Observation observation) {
        try {
            List<BinnedSample> samples = counter.samples(observation);
            Factors factors = factors(counter.relations(samples));
            List<Estimate> estimates = new ArrayList<>();
            List<Centre> centres = new ArrayList<>();
            for (Ordering ordering : settings.orderings) {
                Fields fields = fields(samples, ordering, new Offsets(zero, zero));
                Search.Found found = fields.minimum(factors);
                estimates.add(new Verdict(settings.lattice, factors, found).withoutErrors());
                if (settings.replicas > 0) {
                    centres.add(new Centre(
                            new Offsets(
                                    fields.sigma.at(factors.of(found.index(), 0)),
                                    fields.delta.at(factors.of(found.index(), 3))),
                            found));
                }
            }
            return (settings.replicas == 0 ? estimates : bootstrap(centres, samples, factors, observation.seed()))
                    .stream().map(this::judgeAxes).toList();
        } catch (FitFailure e) {
            return Collections.nCopies(settings.orderings.size(), e.estimate());
        }
    }

    @Override
    public List<Analysis> analyse(Observation observation) {
        List<Estimate> estimates = estimate(observation);
        if (estimates.get(0).status() == Estimate.Status.FAILED) {
            return estimates.stream().map(Analysis::failed).toList();
        }
        List<BinnedSample> samples = counter.samples(observation);
        Relations relations = counter.relations(samples);
        return IntStream.range(0, estimates.size())
                .mapToObj(k -> {
                    Fields fields = fields(samples, settings.orderings.get(k), new Offsets(zero, zero));
                    return new Landscape(
                                    settings.lattice,
                                    part -> Search.minimum(Factors.of(relations, part), fields.sigma, fields.delta))
                            .around(estimates.get(k));
                })
                .toList();
    }

    /**
     * Each replica minimises its fields less the data's at the estimate. Without that, a replica would hold the data's
     * own noise as well as its new noise, and the errors would come out too large.
     */
    private List<Estimate> bootstrap(List<Centre> centres, List<BinnedSample> samples, Factors factors, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        int[][] minima = new int[centres.size()][settings.replicas];
        for (int replica = 0; replica < settings.replicas; replica++) {
            counter.resample(samples, random);
            for (int k = 0; k < centres.size(); k++) {
                Fields fields = fields(samples, settings.orderings.get(k), centres.get(k).offsets);
                minima[k][replica] = Search.minimum(factors, fields.sigma, fields.delta, centres.get(k).found)
                        .index();
            }
        }
        return IntStream.range(0, centres.size())
                .mapToObj(k -> new Verdict(settings.lattice, factors, centres.get(k).found).withErrors(minima[k]))
                .toList();
    }

    private Estimate judgeAxes(Estimate estimate) {
        return settings.axes.stream()
                        .allMatch(axis ->
                                axis instanceof NamedAxis named && named.axis().isEven())
                ? estimate.withWarning(
                        new Warning(
                                Warning.OPEN_INTERVAL,
                                "Neither axis changes when s12 and s13 are swapped, so Delta is zero and gamma is not measured. Let one be difference, sin, asymmetry or phase."))
                : estimate;
    }

    private Factors factors(Relations relations) {
        Factors factors = Optional.ofNullable(latest)
                .flatMap(tree -> Factors.borrowing(tree, relations))
                .orElseGet(() -> Factors.of(relations, settings.lattice));
        latest = factors.tree;
        return factors;
    }

    private Fields fields(List<BinnedSample> samples, Ordering ordering, Offsets offsets) {
        return new Fields(
                counter.field(samples, ordering, 1, offsets.sigma),
                counter.field(samples, ordering, -1, offsets.delta));
    }
}
