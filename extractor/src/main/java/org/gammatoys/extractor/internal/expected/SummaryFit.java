package org.gammatoys.extractor.internal.expected;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gammatoys.events.internal.ExpectedDecay;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;

/** A method that takes nothing of a sample but the means of some functions, so that a toy can draw those in the place of events. */
public interface SummaryFit extends AsimovFit {
    ExpectedMeans means();

    /** The problem of these means. A sample that has none is summarised from the observations' events. */
    FitProblem problem(Map<Mode, Observation> observations, DecayMeans given);

    @Override
    default Optional<SummaryFit> ofSummaries(ExpectedDecay data) {
        return Optional.of(this);
    }

    @Override
    default Function<Map<Mode, Observation>, FitProblem> expecting(ExpectedDecay data) {
        DecayMeans expected = means().of(data);
        return observations -> problem(observations, expected);
    }
}
