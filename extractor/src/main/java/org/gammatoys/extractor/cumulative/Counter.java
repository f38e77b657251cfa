package org.gammatoys.extractor.cumulative;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.internal.external.DecayWidths;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.search.Sizes;
import org.gammatoys.kinematics.Efficiency;
import org.jspecify.annotations.Nullable;

/** Puts data sets on a grid, and gives the relations between their counts. It may be shared between threads. */
final class Counter {
    private static final int MIN_EVENTS = 2;

    final Grid grid;
    final OrderedCounts zero;
    private final Cumulative.Settings settings;
    private final DecayWidths widths;
    private final @Nullable BinnedSample exactD;

    /** For the axes as they are turned by this many degrees. */
    Counter(Cumulative.Settings settings, Assumptions assumptions, double rotation) {
        this.settings = settings;
        AmplitudeModel weights = settings.weightsModel == null ? assumptions.model() : settings.weightsModel;
        assumptions.model().plot().requireLike(weights.plot());
        grid = new Grid(settings, weights, Rotation.of(rotation));
        zero = OrderedCounts.zero(grid);
        widths = DecayWidths.of(settings.normalisation, assumptions, ExternalInputs.OfDecay.AS_GIVEN)
                .mixed(assumptions.mixing());
        try {
            exactD = assumptions
                    .exactD()
                    .map(nodes -> new BinnedSample(grid, nodes, model -> assumptions.interference(model, nodes)))
                    .orElse(null);
        } catch (FitFailure e) {
            throw new IllegalArgumentException("in the exact D sample, " + e.getMessage(), e);
        }
    }

    private Counter(Counter fine, Grid thinned) {
        settings = fine.settings;
        widths = fine.widths;
        grid = thinned;
        zero = OrderedCounts.zero(grid);
        exactD = fine.exactD == null ? null : fine.exactD.on(grid);
    }

    /** A counter on the {@link Grid#thinned} grid. Its samples come from {@link #thin}. A variation of the efficiency leaves it alone. */
    Counter thinned(Assumptions assumptions) {
        return new Counter(
                this,
                grid.thinned(UntaggedDensity.symmetric(
                        assumptions.model(), assumptions.withEfficiency(Efficiency.UNIFORM), List.of(), false)));
    }

    List<BinnedSample> thin(List<BinnedSample> samples) {
        return List.of(
                samples.get(0).on(grid),
                samples.get(1).on(grid),
                exactD == null ? samples.get(2).on(grid) : exactD);
    }

    /** B+, B- and D. */
    List<BinnedSample> samples(Observation observation) {
        return List.of(
                binned(observation, Sample.B_PLUS),
                binned(observation, Sample.B_MINUS),
                exactD == null ? binned(observation, Sample.D) : exactD);
    }

    /** Replaces the counts by those of a replica. An exact D sample has no noise to replicate. */
    void resample(List<BinnedSample> samples, UniformRandomProvider random) {
        samples.subList(0, exactD == null ? 3 : 2).forEach(binned -> binned.resample(random));
    }

    Relations relations(List<BinnedSample> samples) {
        return new Relations(
                settings.statistic,
                settings.balance,
                widths,
                Sizes.of(
                        samples.get(0).events(),
                        samples.get(1).events(),
                        samples.get(2).events(),
                        exactD != null));
    }

    /** Each sample's even counts if the parity is 1, and its odd ones if it is -1. */
    List<OrderedCounts> ordered(List<BinnedSample> samples, Ordering ordering, int parity) {
        List<OrderedCounts> terms = new ArrayList<>();
        for (BinnedSample binned : samples) {
            terms.add(OrderedCounts.of(grid, binned.counts(), parity, ordering, settings.mirror));
        }
        return terms;
    }

    /** Sigma if the parity is 1, and Delta if it is -1. */
    Residuals field(List<BinnedSample> samples, Ordering ordering, int parity, OrderedCounts offset) {
        boolean halvesDiffer =
                grid.isFolded() && settings.mirror == Mirror.EVENTS && ordering.aboveU != ordering.aboveV;
        return new Residuals(grid, ordered(samples, ordering, parity), offset, halvesDiffer ? parity : 0);
    }

    private BinnedSample binned(Observation observation, Sample sample) {
        Events events = FitFailure.requireEvents(observation.data(), sample, MIN_EVENTS);
        return new BinnedSample(grid, events, model -> observation.interference(model, events));
    }
}
