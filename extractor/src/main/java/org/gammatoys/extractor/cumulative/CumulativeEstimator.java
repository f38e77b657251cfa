package org.gammatoys.extractor.cumulative;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.ModeEstimator;
import org.gammatoys.extractor.internal.search.BoxTree;
import org.gammatoys.extractor.internal.search.ColdSearch;
import org.gammatoys.extractor.internal.search.FactorSource;
import org.gammatoys.extractor.internal.search.Factors;
import org.gammatoys.extractor.internal.search.Field;
import org.gammatoys.extractor.internal.search.LatticeMinimum;
import org.jspecify.annotations.Nullable;

/** Counts a data set once, searches it in each ordering, and bootstraps it. */
final class CumulativeEstimator implements ModeEstimator {

    private final Cumulative.Settings settings;
    private final Counter counter;
    private final Relations.Trials trials;
    private final OrderedCounts zero;
    private final Optional<Bootstrap> bootstrap;

    /** The last tree built. A search finds the same minimum with any tree, so it cannot matter which toy built it. */
    private volatile @Nullable BoxTree latest;

    CumulativeEstimator(Cumulative.Settings settings, Assumptions assumptions) {
        this.settings = settings;
        counter = new Counter(settings, assumptions);
        trials = new Relations.Trials(settings.lattice);
        zero = OrderedCounts.zero(counter.grid);
        bootstrap =
                settings.replicas > 0 ? Optional.of(new Bootstrap(settings, counter, assumptions)) : Optional.empty();
    }

    @Override
    public List<Estimate> estimate(Observation observation, Mode mode) {
        return minima(observation, mode).stream().map(mode::named).toList();
    }

    private List<Estimate> minima(Observation observation, Mode mode) {
        try {
            List<BinnedSample> samples = counter.samples(observation);
            Factors factors = factors(counter.relations(samples));
            List<LatticeMinimum> minima = new ArrayList<>();
            for (Ordering ordering : settings.orderings) {
                minima.add(new ColdSearch(factors)
                        .minimum(field(samples, ordering, 1), field(samples, ordering, -1))
                        .orElseThrow(() -> new FitFailure("the statistic is infinite at every lattice point")));
            }
            Optional<int[][]> replicas = bootstrap.map(own -> own.minima(samples, factors, minima, observation.seed()));
            List<Estimate> estimates = new ArrayList<>();
            for (LatticeMinimum found : minima) {
                Verdict verdict = new Verdict(settings.lattice, trials, factors, found, mode);
                estimates.add(judgeAxes(
                        replicas.isPresent()
                                ? verdict.withErrors(replicas.get()[estimates.size()])
                                : verdict.withoutErrors()));
            }
            return List.copyOf(estimates);
        } catch (FitFailure e) {
            return Collections.nCopies(settings.orderings.size(), e.estimate());
        }
    }

    @Override
    public List<Analysis> analyse(Observation observation, Mode mode) {
        List<Estimate> estimates = minima(observation, mode);
        if (estimates.get(0).status() == Estimate.Status.FAILED) {
            return estimates.stream().map(Analysis::failed).toList();
        }
        List<BinnedSample> samples = counter.samples(observation);
        Relations relations = counter.relations(samples);
        return IntStream.range(0, estimates.size())
                .mapToObj(k -> {
                    Field sigma = field(samples, settings.orderings.get(k), 1);
                    Field delta = field(samples, settings.orderings.get(k), -1);
                    return new Landscape(
                                    settings.lattice,
                                    part -> new ColdSearch(Factors.of(new LatticeRelations(relations, part)))
                                            .minimum(sigma, delta))
                            .around(estimates.get(k));
                })
                .map(mode::named)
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
        FactorSource source = new LatticeRelations(relations, settings.lattice, trials);
        Factors factors = Optional.ofNullable(latest)
                .flatMap(tree -> Factors.borrowing(tree, source))
                .orElseGet(() -> Factors.of(source));
        latest = factors.tree;
        return factors;
    }

    private Field field(List<BinnedSample> samples, Ordering ordering, int parity) {
        return counter.field(samples, ordering, parity, zero);
    }
}
