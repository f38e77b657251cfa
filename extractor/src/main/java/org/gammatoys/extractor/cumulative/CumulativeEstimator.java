package org.gammatoys.extractor.cumulative;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.FitFailure;
import org.gammatoys.extractor.internal.Widths;
import org.jspecify.annotations.Nullable;

/** Counts a data set once, searches it in each ordering, and bootstraps it. */
final class CumulativeEstimator implements Estimator {
    private static final int MIN_EVENTS = 2;

    private final Cumulative.Settings settings;
    private final Grid grid;
    private final Widths widths;
    private final Term zero;
    private final @Nullable Tally exactD;
    /** The last tree built. It is a function of the sizes alone, so it cannot matter which thread built it. */
    private volatile @Nullable BoxTree latest;

    /** What is taken from Sigma and Delta at each node. */
    private record Offsets(Term sigma, Term delta) {}

    /** What the data's own search leaves for the replicas. */
    private record Centre(Offsets offsets, Search.Found found) {}

    private record Fields(Field sigma, Field delta) {
        Search.Found minimum(BoxTree tree) {
            return Search.minimum(tree, sigma, delta)
                    .orElseThrow(() -> new FitFailure("the statistic is infinite at every lattice point"));
        }
    }

    CumulativeEstimator(Cumulative.Settings settings, Assumptions assumptions) {
        this.settings = settings;
        AmplitudeModel weights = settings.weightsModel == null ? assumptions.model() : settings.weightsModel;
        assumptions.model().plot().requireLike(weights.plot());
        grid = new Grid(settings, weights);
        widths = Widths.of(settings.normalisation, assumptions, 0);
        zero = Term.zero(grid);
        exactD = assumptions
                .exactD()
                .map(nodes -> new Tally(grid, nodes, model -> Interference.of(model, nodes)))
                .orElse(null);
    }

    @Override
    public List<Estimate> estimate(Observation observation) {
        try {
            List<Tally> tallies = tallies(observation);
            BoxTree tree = tree(tallies);
            List<Estimate> estimates = new ArrayList<>();
            List<Centre> centres = new ArrayList<>();
            for (Ordering ordering : settings.orderings) {
                Fields fields = fields(tallies, ordering, new Offsets(zero, zero));
                Search.Found found = fields.minimum(tree);
                estimates.add(new Verdict(settings.lattice, tree, found).withoutErrors());
                if (settings.replicas > 0) {
                    int at = Relations.FACTORS * found.index();
                    centres.add(new Centre(
                            new Offsets(fields.sigma.at(tree.factors, at), fields.delta.at(tree.factors, at + 3)),
                            found));
                }
            }
            return settings.replicas == 0 ? estimates : bootstrap(centres, tallies, tree, observation.seed());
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
        List<Tally> tallies = tallies(observation);
        Relations relations = relations(tallies);
        return IntStream.range(0, estimates.size())
                .mapToObj(k -> {
                    Fields fields = fields(tallies, settings.orderings.get(k), new Offsets(zero, zero));
                    return new Landscape(
                                    settings.lattice,
                                    part -> Search.minimum(new BoxTree(relations, part), fields.sigma, fields.delta))
                            .around(estimates.get(k));
                })
                .toList();
    }

    /**
     * Each replica minimises its fields less the data's at the estimate. Without that, a replica would hold the data's
     * own noise as well as its new noise, and the errors would come out too large.
     */
    private List<Estimate> bootstrap(List<Centre> centres, List<Tally> tallies, BoxTree tree, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        int[][] minima = new int[centres.size()][settings.replicas];
        for (int replica = 0; replica < settings.replicas; replica++) {
            tallies.subList(0, exactD == null ? 3 : 2).forEach(tally -> tally.resample(random));
            for (int k = 0; k < centres.size(); k++) {
                Fields fields = fields(tallies, settings.orderings.get(k), centres.get(k).offsets);
                minima[k][replica] = Search.minimum(tree, fields.sigma, fields.delta, centres.get(k).found)
                        .index();
            }
        }
        return IntStream.range(0, centres.size())
                .mapToObj(k -> new Verdict(settings.lattice, tree, centres.get(k).found).withErrors(minima[k]))
                .toList();
    }

    private List<Tally> tallies(Observation observation) {
        return List.of(
                tally(observation, Sample.B_PLUS),
                tally(observation, Sample.B_MINUS),
                exactD == null ? tally(observation, Sample.D) : exactD);
    }

    private Tally tally(Observation observation, Sample sample) {
        Events events = FitFailure.requireEvents(observation.data(), sample, MIN_EVENTS);
        return new Tally(grid, events, model -> observation.interference(model, events));
    }

    private Relations relations(List<Tally> tallies) {
        return new Relations(
                settings.statistic,
                settings.balance,
                widths,
                Sizes.of(
                        tallies.get(0).events(),
                        tallies.get(1).events(),
                        tallies.get(2).events(),
                        exactD != null));
    }

    private BoxTree tree(List<Tally> tallies) {
        Relations relations = relations(tallies);
        BoxTree tree = latest;
        if (tree == null || !tree.sizes.equals(relations.sizes())) {
            tree = new BoxTree(relations, settings.lattice);
            latest = tree;
        }
        return tree;
    }

    private Fields fields(List<Tally> tallies, Ordering ordering, Offsets offsets) {
        return new Fields(field(tallies, ordering, 1, offsets.sigma), field(tallies, ordering, -1, offsets.delta));
    }

    private Field field(List<Tally> tallies, Ordering ordering, int parity, Term offset) {
        List<Term> terms = new ArrayList<>();
        for (Tally tally : tallies) {
            terms.add(Term.of(grid, tally.counts(), parity, ordering, settings.mirror));
        }
        boolean halvesDiffer =
                grid.isFolded() && settings.mirror == Mirror.EVENTS && ordering.aboveU != ordering.aboveV;
        return new Field(grid, terms, offset, halvesDiffer ? parity : 0);
    }
}
