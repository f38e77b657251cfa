package org.gammatoys.extractor.internal.gammafit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.internal.costs.DataTerm;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Guess;
import org.gammatoys.extractor.internal.problem.JointProblem;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Solution;
import org.junit.jupiter.api.Test;

class JointProblemTest {
    private record Decay(double events, int preferred) implements FitProblem {
        @Override
        public Cost cost() {
            return DataTerm.independent(new double[1], new double[] {1}).of(List.of("xPlus"));
        }

        @Override
        public Map<Mode, Guess> guesses() {
            return Map.of(Mode.ONLY, new Guess(Complex.ONE, Complex.I, events));
        }

        @Override
        public int preference(Solution solution) {
            return preferred;
        }

        @Override
        public Estimate annotate(Estimate estimate, Solution solution) {
            return estimate;
        }
    }

    @Test
    void aSmallDecayCannotMakeTwoBranchesTie() {
        Solution any = new Solution(Map.of(), name -> 0, name -> 0);
        FitProblem right = JointProblem.of(Map.of("large", new Decay(12_500, 0), "small", new Decay(1900, -1)));
        FitProblem mirrored = JointProblem.of(Map.of("large", new Decay(12_500, -1), "small", new Decay(1900, 0)));
        assertThat(right.preference(any)).isGreaterThan(mirrored.preference(any));
    }
}
