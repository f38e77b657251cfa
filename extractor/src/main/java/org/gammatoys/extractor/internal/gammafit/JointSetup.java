package org.gammatoys.extractor.internal.gammafit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.JointProblem;

/**
 * The modes, decays and constraints of a joint fit, whether of events or of yields.
 *
 * @param <D> what the fit keeps of each decay
 */
public record JointSetup<D>(Modes modes, Map<String, D> decays, List<Measurement> constraints) {
    public static <D> JointSetup<D> of(List<String> modes) {
        return new JointSetup<>(Modes.of(modes), Map.of(), List.of());
    }

    public JointSetup<D> withDecay(String name, D decay) {
        Map<String, D> more = new LinkedHashMap<>(decays);
        more.put(name, decay);
        return new JointSetup<>(modes, more, constraints);
    }

    public JointSetup<D> withBounds(String mode, Bounds bounds) {
        return new JointSetup<>(modes.withBounds(mode, bounds), decays, constraints);
    }

    public JointSetup<D> withConstraints(List<Measurement> measurements) {
        return new JointSetup<>(modes, decays, List.copyOf(measurements));
    }

    /** Joins the decays' problems, and adds the constraints. */
    public FitProblem problem(BiFunction<String, D, FitProblem> ofDecay) {
        Map<String, FitProblem> parts = new LinkedHashMap<>();
        decays.forEach((name, decay) -> parts.put(name, ofDecay.apply(name, decay)));
        return Constrained.of(JointProblem.of(parts), constraints);
    }
}
