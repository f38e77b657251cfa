package org.gammatoys.extractor.cumulative;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.internal.picture.OrderingPicture;
import org.gammatoys.extractor.internal.picture.Pictured;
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

/** Counts a data set once, minimises the statistic in each group of orderings, and bootstraps it. */
final class CumulativeEstimator implements ModeEstimator, Pictured {
    private static final Comparator<Minimisation.Found> DEEPEST =
            Comparator.comparingDouble(Minimisation.Found::statistic);

    private final Cumulative.Settings settings;
    private final List<Counter> counters;
    private final List<Counter> thinned;
    private final Relations.Trials trials;

    /** The last tree built. A search finds the same minimum with any tree, so it cannot matter which toy built it. */
    private volatile @Nullable BoxTree latest;

    CumulativeEstimator(Cumulative.Settings settings, Assumptions assumptions) {
        this.settings = settings;
        counters = settings.rotations.stream()
                .map(angle -> new Counter(settings, assumptions, angle))
                .toList();
        thinned = counters.stream()
                .filter(any -> settings.replicas > 0 && settings.ownStatistic == null)
                .map(counter -> counter.thinned(assumptions))
                .toList();
        trials = new Relations.Trials(settings.lattice);
    }

    @Override
    public List<Estimate> estimate(Observation observation, Mode mode) {
        return estimates(observation, mode).stream().map(mode::named).toList();
    }

    private List<Estimate> estimates(Observation observation, Mode mode) {
        try {
            Minimisation fit = minimise(Tally.of(settings, counters, observation));
            List<Integer> quoted = quoted(fit);
            List<List<Minimisation.Found>> replicas = replicas(fit, quoted, observation.seed());
            List<Estimate> estimates = new ArrayList<>();
            for (int group : quoted) {
                Verdict verdict =
                        new Verdict(settings.lattice, trials, fit.minimum(group), fit.deviations(group), mode);
                Estimate estimate = judgeAxes(
                        replicas.isEmpty()
                                ? verdict.withoutErrors()
                                : verdict.withErrors(replicas.stream()
                                        .mapToInt(replica ->
                                                replica.get(estimates.size()).point())
                                        .toArray()));
                estimates.add(
                        isLowest() ? estimate.withOrdering(settings.names().get(group)) : estimate);
            }
            return List.copyOf(estimates);
        } catch (FitFailure e) {
            return Collections.nCopies(
                    settings.pooling == Pooling.NONE ? settings.groups().size() : 1, e.estimate());
        }
    }

    private Minimisation minimise(Tally tally) {
        return settings.ownStatistic == null
                ? new ExactSearch(tally, factors(tally.relations()), thinned)
                : new OwnStatistic(tally, settings.ownStatistic);
    }

    /** The groups whose minima are the estimates. */
    private List<Integer> quoted(Minimisation fit) {
        List<Integer> all = IntStream.range(0, settings.groups().size()).boxed().toList();
        return isLowest() ? List.of(Collections.min(all, Comparator.comparing(fit::minimum, DEEPEST))) : all;
    }

    /** Each replica's estimates. Under the paper's rule it chooses its own ordering, so that the errors hold the noise of that choice. */
    private List<List<Minimisation.Found>> replicas(Minimisation fit, List<Integer> quoted, long seed) {
        if (settings.replicas == 0) {
            return List.of();
        }
        List<Integer> centres = IntStream.range(0, settings.groups().size())
                .mapToObj(
                        group -> fit.minimum(isLowest() ? quoted.get(0) : group).point())
                .toList();
        return Stream.generate(fit.replicas(centres, seed))
                .limit(settings.replicas)
                .map(minima -> isLowest() ? List.of(Collections.min(minima, DEEPEST)) : minima)
                .toList();
    }

    private boolean isLowest() {
        return settings.pooling == Pooling.LOWEST;
    }

    @Override
    public List<Analysis> analyse(Observation observation, Mode mode) {
        List<Estimate> estimates = estimates(observation, mode);
        if (estimates.get(0).status() == Estimate.Status.FAILED || settings.ownStatistic != null) {
            return estimates.stream()
                    .map(estimate -> new Analysis(mode.named(estimate), List.of(), List.of(), List.of()))
                    .toList();
        }
        Tally tally = Tally.of(settings, counters, observation);
        return IntStream.range(0, estimates.size())
                .mapToObj(k -> mode.named(landscape(
                                tally,
                                isLowest()
                                        ? settings.groups()
                                        : settings.groups().subList(k, k + 1))
                        .around(estimates.get(k))))
                .toList();
    }

    @Override
    public List<List<OrderingPicture>> pictures(Observation observation) {
        try {
            Tally tally = Tally.of(settings, counters, observation);
            Minimisation fit = minimise(tally);
            return quoted(fit).stream()
                    .map(group -> settings.groups().get(group).stream()
                            .map(k -> new CumulativeFunctions(
                                            tally,
                                            k,
                                            trials.at(fit.minimum(group).point()))
                                    .picture())
                            .toList())
                    .toList();
        } catch (FitFailure nothingToShow) {
            return List.of();
        }
    }

    /** That of the statistic at its lowest over these groups. */
    private Landscape landscape(Tally tally, List<List<Integer>> groups) {
        Relations relations = tally.relations();
        List<List<Field>> fields = groups.stream()
                .map(group -> List.of(tally.field(group, 1), tally.field(group, -1)))
                .toList();
        return new Landscape(settings.lattice, part -> {
            ColdSearch search = new ColdSearch(Factors.of(new LatticeRelations(relations, part)));
            return fields.stream()
                    .flatMap(pair -> search.minimum(pair.get(0), pair.get(1)).stream())
                    .min(Comparator.comparingDouble(LatticeMinimum::statistic));
        });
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
}
