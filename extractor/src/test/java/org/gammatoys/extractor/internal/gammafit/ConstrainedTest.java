package org.gammatoys.extractor.internal.gammafit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.costs.DataTerm;
import org.gammatoys.extractor.internal.costs.Substitution;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Guess;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Solution;
import org.junit.jupiter.api.Test;

class ConstrainedTest {
    private static final Parameters TRUTH = new Parameters(65.9, 127.7, 0.0984);
    private static final List<String> TWO_BODY = List.of("aCP", "rCP", "adsMinus", "adsPlus", "rD", "deltaD");
    private static final double[] ERRORS = {0.009, 0.013, 0.0006, 0.0009, 0.0002, 3};

    /** Like a likelihood, it has no goodness of fit. Without phases it is the same on all four branches, and prefers the true one. */
    private record Data(Cost cost, boolean hasPhases) implements FitProblem {
        @Override
        public Map<Mode, Guess> guesses() {
            return Map.of(Mode.ONLY, new Guess(TRUTH.zPlus(), TRUTH.zMinus(), 1000));
        }

        @Override
        public int preference(Solution solution) {
            Complex z = solution.of(Mode.ONLY).zMinus();
            return hasPhases ? 0 : (z.getReal() > 0 ? 0 : -1) + (z.getImaginary() > 0 ? 0 : -1);
        }

        @Override
        public Estimate annotate(Estimate estimate, Solution solution) {
            return estimate;
        }
    }

    private static Measurement exactly(Parameters point, List<String> names, double... errors) {
        ToDoubleFunction<String> at = Observables.at(point, name -> name.equals("rD") ? 0.0586 : 190);
        double[][] covariance = Matrices.square(errors.length);
        IntStream.range(0, errors.length).forEach(k -> covariance[k][k] = errors[k] * errors[k]);
        return Measurement.of(
                "other",
                names,
                names.stream()
                        .mapToDouble(name -> Observables.predict(name, at))
                        .toArray(),
                covariance);
    }

    private static FitProblem cartesian(double error) {
        return new Data(
                exactly(TRUTH, Observables.CARTESIAN, error, error, error, error)
                        .cost(),
                true);
    }

    /** It measures x+ x-, y+ y- and the squares, so no sign. */
    private static FitProblem signless() {
        Complex plus = TRUTH.zPlus();
        Complex minus = TRUTH.zMinus();
        List<String> names = List.of("xx", "yy", "x2", "y2");
        double[] values = {
            plus.getReal() * minus.getReal(),
            plus.getImaginary() * minus.getImaginary(),
            plus.getReal() * plus.getReal(),
            minus.getImaginary() * minus.getImaginary()
        };
        return new Data(
                Substitution.of(
                        DataTerm.independent(values, new double[] {3e-4, 3e-4, 3e-4, 3e-4})
                                .of(names),
                        Observables.CARTESIAN,
                        names,
                        v -> new DerivativeStructure[] {
                            v[0].multiply(v[2]), v[1].multiply(v[3]), v[0].multiply(v[0]), v[3].multiply(v[3])
                        }),
                false);
    }

    private static Estimate fit(FitProblem data, Measurement constraint) {
        return Modes.only(Mode.ONLY, Bounds.WIDE).estimate(() -> Constrained.of(data, List.of(constraint)));
    }

    @Test
    void anEqualMeasurementHalvesTheVarianceButLeavesXAndY() {
        Estimate alone = Modes.only(Mode.ONLY, Bounds.WIDE).estimate(() -> cartesian(0.005));
        Estimate both = fit(cartesian(0.005), exactly(TRUTH, Observables.CARTESIAN, 0.005, 0.005, 0.005, 0.005));
        assertThat(both.get("gammaError")).isCloseTo(alone.get("gammaError") / Math.sqrt(2), within(0.01));
        assertThat(both.get("xPlusError")).isCloseTo(0.005, within(1e-9));
        assertThat(both.warnings()).isEmpty();
    }

    @Property(tries = 12, seed = "1")
    void preciseTwoBodyValuesFarFromTheGuessAreFound(
            @ForAll @IntRange(min = 20, max = 160) int gamma, @ForAll @IntRange(min = 0, max = 359) int deltaB) {
        Parameters point = new Parameters(gamma, deltaB, 0.1);
        FitProblem data = cartesian(0.3);
        double atPoint = data.cost()
                .at(Observables.CARTESIAN.stream()
                        .mapToDouble(Observables.at(point, name -> 0))
                        .toArray())
                .value();
        assertThat(fit(data, exactly(point, TWO_BODY, ERRORS)).get(Quantity.STATISTIC))
                .isLessThan(atPoint + 0.01);
    }

    @Test
    void aDisagreementIsWarnedOfWithoutAGoodnessOfFit() {
        assertThat(fit(cartesian(0.005), exactly(new Parameters(65.9, 307.7, 0.0984), TWO_BODY, ERRORS))
                        .warnings())
                .map(Warning::kind)
                .contains(Warning.TENSION);
    }

    @Test
    void constraintsOverruleThePreferredBranchOnlyWhenTheyAreClear() {
        Parameters conjugate = new Parameters(-65.9, -127.7, 0.0984);
        List<String> y = List.of("yMinus");
        double gap = 2 * TRUTH.zMinus().getImaginary();
        Estimate weak = fit(signless(), exactly(conjugate, y, gap / 2));
        assertThat(weak.get("gamma")).isCloseTo(65.9, within(1.0));
        assertThat(weak.warnings()).isEmpty();
        Estimate doubtful = fit(signless(), exactly(conjugate, y, gap / 3.5));
        assertThat(doubtful.get("gamma")).isCloseTo(65.9, within(1.0));
        assertThat(doubtful.warnings()).anyMatch(warning -> warning.sentence().contains("on another branch"));
        assertThat(fit(signless(), exactly(conjugate, y, gap / 6))
                        .parameters()
                        .zMinus()
                        .getImaginary())
                .isNegative();
    }
}
