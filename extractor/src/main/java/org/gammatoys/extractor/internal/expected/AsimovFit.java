package org.gammatoys.extractor.internal.expected;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gammatoys.events.internal.ExpectedDecay;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;

/** A method that can fit the data that are expected on average, which are known as the Asimov data set. */
public interface AsimovFit {
    /** The problem of these data. It takes an observation for each of their modes, in the same order, and uses only its external inputs. */
    Function<Map<Mode, Observation>, FitProblem> expecting(ExpectedDecay data);

    /** The fit that it makes of data like these, if that takes only means. */
    default Optional<SummaryFit> ofSummaries(ExpectedDecay data) {
        return Optional.empty();
    }

    /** The same problem, with the strong phases known exactly. It is empty for a method that takes them as exact anyway. */
    default Optional<Function<Map<Mode, Observation>, FitProblem>> withExactPhases(ExpectedDecay data) {
        return Optional.empty();
    }
}
