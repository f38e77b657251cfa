package org.gammatoys.extractor.internal.problem;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gammatoys.amplitude.Parameters;

/** A minimum, as a method sees it: each mode's parameters, and the values and parabolic errors of its own nuisances. */
public record Solution(
        Map<Mode, Parameters> modes, ToDoubleFunction<String> nuisances, ToDoubleFunction<String> errors) {
    public Parameters of(Mode mode) {
        return requireNonNull(modes.get(mode));
    }

    /** As one decay of a joint fit sees it. */
    public Solution in(String decay) {
        return new Solution(
                modes,
                name -> nuisances.applyAsDouble(JointProblem.own(decay, name)),
                name -> errors.applyAsDouble(JointProblem.own(decay, name)));
    }
}
