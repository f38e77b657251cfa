package org.gammatoys.extractor.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Derivatives;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.internal.gammafit.FitEstimator;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.kinematics.Efficiency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhaseCorrectionTest {
    private static final UntaggedDensity UNTAGGED = UntaggedDensity.whole(Fixtures.MODEL, Efficiency.UNIFORM);
    private static final CorrectedFit FIT = new CorrectedFit(new ShapeFit(UNTAGGED, Fixtures.ASSUMPTIONS), UNTAGGED, 2);

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "4, 6", "8, 20"})
    void theNormalisationFromTheGridIsThatFromAllNodes(int order, int terms) {
        PhasePolynomial polynomial = new PhasePolynomial(order, UNTAGGED.nodes());
        assertThat(polynomial.names()).hasSize(terms);
        double[] coefficients =
                new SplittableRandom(order).doubles(terms, -0.3, 0.3).toArray();
        Events nodes = UNTAGGED.nodes();
        double[][] columns = Matrices.of(terms, nodes.size());
        polynomial.add(
                1,
                IntStream.range(0, nodes.size())
                        .mapToDouble(i -> polynomial.u(nodes, i))
                        .toArray(),
                IntStream.range(0, nodes.size())
                        .mapToDouble(i -> polynomial.v(nodes, i))
                        .toArray(),
                columns);
        double[] turn = PhasePolynomial.sum(columns, coefficients, 0);
        Interference at = UNTAGGED.interference();
        assertThat(new PhaseCorrectedMeans(polynomial, UNTAGGED, i -> 1)
                        .at(coefficients)
                        .get(0)
                        .value())
                .isCloseTo(UNTAGGED.mean(i -> at.c(i) * Math.cos(turn[i]) - at.s(i) * Math.sin(turn[i])), within(3e-5));
    }

    @Test
    void theDerivativesAreRightWithEverySample() {
        Events d = Fixtures.REFERENCE.get(Sample.D);
        Map<Sample, Events> samples = new EnumMap<>(Fixtures.REFERENCE.samples());
        samples.putAll(Map.of(
                Sample.CP_EVEN,
                Fixtures.slice(d, 0, 300),
                Sample.CP_ODD,
                Fixtures.slice(d, 300, 300),
                Sample.DD,
                Fixtures.slice(d, 600, 300)));
        FitProblem problem =
                FIT.problem(Map.of(Mode.ONLY, Fixtures.observe(new DataSet(samples, Fixtures.slice(d, 900, 300)))));
        Derivatives.assertRight(problem.cost(), name -> name.startsWith("x") ? 0.3 : name.startsWith("y") ? -0.5 : 0.2);
    }

    @Test
    void aWrongPhaseIsCorrected() {
        Parameters truth = new Parameters(70, 130, 0.3);
        DataSet data = DataSet.of(turned(truth.zPlus(), -1), turned(truth.zMinus(), 1), Events.NONE);
        Estimate plain = Fixtures.estimate(Likelihood.of(), data);
        assertThat(Math.abs(plain.get(Quantity.DELTA_B) - 130)).isGreaterThan(2 * plain.get(Quantity.DELTA_B_ERROR));
        Estimate corrected = new FitEstimator(FIT::problem, Bounds.WIDE)
                .estimate(Fixtures.observe(data))
                .get(0);
        Fixtures.assertNear(corrected, truth, 0.02, 2e-4);
        assertThat(corrected.warnings()).isEmpty();
    }

    @Test
    void theSandwichAgreesWithTheProfile() {
        Estimator fit = new FitEstimator(FIT::problem, Bounds.WIDE);
        Estimate plain = fit.estimate(Fixtures.observe(Fixtures.REFERENCE)).get(0);
        Estimate weighted = fit.estimate(
                        Fixtures.observe(Fixtures.changed(Fixtures.REFERENCE, events -> events.reweighted(i -> 25))))
                .get(0);
        assertThat(weighted.get(Quantity.GAMMA_ERROR)).isCloseTo(plain.get(Quantity.GAMMA_ERROR), withinPercentage(10));
    }

    /** A noise-free B sample, from a model whose phase is higher by (s12 - s13)(s12 + s13)/5. */
    private static Events turned(Complex z, int sign) {
        Events nodes = UNTAGGED.nodes();
        Interference at = UNTAGGED.interference();
        double r2 = z.abs() * z.abs();
        return nodes.reweighted(i -> {
            double turn = (nodes.s12(i) - nodes.s13(i)) * (nodes.s12(i) + nodes.s13(i)) / 5;
            Complex cs = new Complex(at.c(i), at.s(i)).multiply(new Complex(Math.cos(turn), Math.sin(turn)));
            return Math.max(
                    0,
                    1
                            + r2
                            + 2 * z.getReal() * cs.getReal()
                            + sign * (2 * z.getImaginary() * cs.getImaginary() + (1 - r2) * at.u(i)));
        });
    }
}
