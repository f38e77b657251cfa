package org.gammatoys.extractor.likelihood;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Guess;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Solution;

/**
 * What a likelihood makes of one data set.
 *
 * @param judge adds the goodness of fit
 */
record ShapeProblem(
        Cost cost, Map<Mode, Guess> guesses, List<Variable> nuisances, BiFunction<Estimate, Solution, Estimate> judge)
        implements FitProblem {
    @Override
    public Estimate annotate(Estimate estimate, Solution solution) {
        return judge.apply(estimate, solution);
    }
}
