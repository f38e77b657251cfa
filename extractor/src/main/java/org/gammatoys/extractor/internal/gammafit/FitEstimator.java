package org.gammatoys.extractor.internal.gammafit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.expected.AsimovFit;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.ModeEstimator;

/** The estimator of any method that comes down to minimising a cost. Its problem takes one observation for each mode. */
public record FitEstimator(
        Function<Map<Mode, Observation>, FitProblem> problem, Bounds bounds, Optional<AsimovFit> asimov)
        implements ModeEstimator {
    /** One that needs events. */
    public FitEstimator(Function<Map<Mode, Observation>, FitProblem> problem, Bounds bounds) {
        this(problem, bounds, Optional.empty());
    }

    @Override
    public List<Estimate> estimate(Observation observation, Mode mode) {
        return List.of(Modes.only(mode, bounds).estimate(() -> problem.apply(Map.of(mode, observation))));
    }

    @Override
    public List<Analysis> analyse(Observation observation, Mode mode) {
        return List.of(Modes.only(mode, bounds).analyse(() -> problem.apply(Map.of(mode, observation))));
    }

    /** The same fit of one mode, with these measurements of {@link Observables} added. */
    public FitEstimator withConstraints(List<Measurement> constraints) {
        return new FitEstimator(observations -> Constrained.of(problem.apply(observations), constraints), bounds);
    }
}
