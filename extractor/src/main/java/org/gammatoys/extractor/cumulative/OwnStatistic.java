package org.gammatoys.extractor.cumulative;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.ModeEstimator;

/** The cumulative method with a user's statistic, which is read at every point of the lattice. */
record OwnStatistic(Cumulative cumulative, Function<CumulativeCounts, ToDoubleFunction<Parameters>> statistic)
        implements Method {
    @Override
    public List<String> variants() {
        return cumulative.variants();
    }

    @Override
    public Set<Sample> samples() {
        return cumulative.samples();
    }

    @Override
    public Estimator prepare(Assumptions assumptions) {
        Counter counter = new Counter(cumulative.settings, assumptions);
        List<Ordering> orderings = cumulative.settings.orderings;
        return (ModeEstimator) (observation, mode) -> {
            try {
                List<BinnedSample> samples = counter.samples(observation);
                return orderings.stream()
                        .map(ordering -> estimate(new CumulativeCounts(counter, samples, ordering), mode))
                        .map(mode::named)
                        .toList();
            } catch (FitFailure e) {
                return Collections.nCopies(orderings.size(), e.estimate());
            }
        };
    }

    /** The user's statistic has no known scale, so the standardised one judges the fit. */
    private Estimate estimate(CumulativeCounts counts, Mode mode) {
        ToDoubleFunction<Parameters> own = statistic.apply(counts);
        Estimate estimate = cumulative.settings.lattice.minimum(
                trial -> counts.isPole(trial) ? Double.POSITIVE_INFINITY : own.applyAsDouble(trial), mode);
        return estimate.status() == Estimate.Status.FAILED
                ? estimate
                : Verdict.judged(estimate, counts.deviations(estimate.parameters()));
    }
}
