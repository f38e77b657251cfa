package org.gammatoys.extractor.internal.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Variable;

/** The fit problem of several D decays. They share the modes' parameters, and each keeps its own nuisances. */
public final class JointProblem implements FitProblem {
    private final Map<String, FitProblem> decays;
    private final Cost cost;

    private JointProblem(Map<String, FitProblem> decays) {
        this.decays = decays;
        cost = sum(FitProblem::cost);
    }

    public static FitProblem of(Map<String, FitProblem> decays) {
        return new JointProblem(decays);
    }

    /** No parameter of a mode has a slash before its first dot. */
    static String own(String decay, String nuisance) {
        return nuisance + "/" + decay;
    }

    private Cost sum(Function<FitProblem, Cost> part) {
        List<Cost> costs = new ArrayList<>();
        decays.forEach((decay, problem) -> {
            Set<String> nuisances =
                    problem.nuisances().stream().map(Variable::name).collect(Collectors.toSet());
            Cost plain = part.apply(problem);
            costs.add(Cost.of(
                    plain.parameters().stream()
                            .map(name -> nuisances.contains(name) ? own(decay, name) : name)
                            .toList(),
                    plain::at));
        });
        return Cost.sum(costs);
    }

    @Override
    public Cost cost() {
        return cost;
    }

    @Override
    public Optional<Cost> costWithoutResiduals() {
        return sumIfAny(FitProblem::costWithoutResiduals).filter(any -> termNoise() >= NEGLIGIBLE_NOISE);
    }

    /** Each decay counts by its events. */
    @Override
    public double termNoise() {
        return parts().mapToDouble(problem -> events(problem) * problem.termNoise())
                        .sum()
                / parts().mapToDouble(JointProblem::events).sum();
    }

    private static double events(FitProblem problem) {
        return problem.guesses().values().stream().mapToDouble(Guess::events).sum();
    }

    @Override
    public Optional<Cost> constrainedCostWithoutResiduals() {
        return hasPhases() ? costWithoutResiduals() : sumIfAny(FitProblem::constrainedCostWithoutResiduals);
    }

    /** A decay without such a part gives its whole cost. */
    private Optional<Cost> sumIfAny(Function<FitProblem, Optional<Cost>> part) {
        return parts().anyMatch(problem -> part.apply(problem).isPresent())
                ? Optional.of(sum(problem -> part.apply(problem).orElse(problem.cost())))
                : Optional.empty();
    }

    @Override
    public Map<Mode, Guess> guesses() {
        Map<Mode, Guess> guesses = new LinkedHashMap<>();
        parts().sorted(Comparator.comparing(problem -> !problem.hasSureGuesses()))
                .forEach(problem -> problem.guesses()
                        .forEach((mode, guess) -> guesses.merge(
                                mode,
                                guess,
                                (sure, other) -> problem.hasSureGuesses() || !hasSureGuesses()
                                        ? sure.averagedWith(other)
                                        : sure)));
        return guesses;
    }

    @Override
    public List<Variable> nuisances() {
        return decays.entrySet().stream()
                .flatMap(decay -> decay.getValue().nuisances().stream()
                        .map(v -> new Variable(
                                own(decay.getKey(), v.name()), v.start(), v.low(), v.high(), v.longestStep())))
                .toList();
    }

    @Override
    public boolean hasPhases() {
        return parts().allMatch(FitProblem::hasPhases);
    }

    /** The other decays' guesses are then left out. */
    @Override
    public boolean hasSureGuesses() {
        return parts().anyMatch(FitProblem::hasSureGuesses);
    }

    @Override
    public boolean hasRoughStarts() {
        return parts().anyMatch(FitProblem::hasRoughStarts);
    }

    @Override
    public OptionalInt observables() {
        return parts().allMatch(problem -> problem.observables().isPresent())
                ? OptionalInt.of(
                        parts().mapToInt(problem -> problem.observables().orElseThrow())
                                .sum())
                : OptionalInt.empty();
    }

    /** The branches are those of all the decays together. A small decay's terms may point the wrong way by chance, so the largest decides. */
    @Override
    public int preference(Solution solution) {
        Map.Entry<String, FitProblem> largest =
                Collections.max(decays.entrySet(), Comparator.comparingDouble(decay -> events(decay.getValue())));
        return largest.getValue().preference(solution.in(largest.getKey()));
    }

    /** A binning's Q belongs to one decay. */
    @Override
    public Estimate annotate(Estimate estimate, Solution solution) {
        Estimate annotated = estimate;
        for (Map.Entry<String, FitProblem> decay : decays.entrySet()) {
            annotated = decay.getValue().annotate(annotated, solution.in(decay.getKey()));
        }
        return decays.size() > 1 ? annotated.with(Quantity.Q, Double.NaN) : annotated;
    }

    private Stream<FitProblem> parts() {
        return decays.values().stream();
    }
}
