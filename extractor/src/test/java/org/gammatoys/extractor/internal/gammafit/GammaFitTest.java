package org.gammatoys.extractor.internal.gammafit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Derivatives;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Guess;
import org.gammatoys.extractor.internal.problem.JointProblem;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Solution;
import org.gammatoys.extractor.likelihood.Likelihood;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.extractor.moments.TaggedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GammaFitTest {
    private static final Parameters ASIDE = new Parameters(140, 70, 0.7);

    static Stream<Arguments> methods() {
        Normalisation fraction = new Normalisation.CpEvenFraction(0.544, 0.01);
        return Stream.of(
                Arguments.of("likelihood", Likelihood.of()),
                Arguments.of("known", Moments.of(Basis.optimal(), Moments.Phases.KNOWN)),
                Arguments.of("free", Moments.of(Basis.optimal(), Moments.Phases.FREE)),
                Arguments.of(
                        "counts, free",
                        Moments.of(Basis.optimisedBins(4), Moments.Phases.FREE).withNormalisation(fraction)),
                Arguments.of(
                        "fixed widths",
                        Moments.of(Basis.fourier(2), Moments.Phases.FREE)
                                .withNormalisation(new Normalisation.Measured(
                                        1 / Fixtures.PAPER.gPlus(0.088), 1 / Fixtures.PAPER.gMinus(0.088)))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("methods")
    void derivativesAreRightAndFewAreNeeded(String name, Method method) {
        FitProblem problem = problem(method, Fixtures.REFERENCE);
        assertDerivatives(problem);
        AtomicInteger calls = new AtomicInteger();
        Cost counted = Cost.of(problem.cost().parameters(), values -> {
            calls.incrementAndGet();
            return problem.cost().at(values);
        });
        Fixtures.assertNear(
                new GammaFit(changed(problem, counted, problem.guesses()), Modes.only(Mode.ONLY, Bounds.WIDE))
                        .estimate(),
                Fixtures.PAPER,
                8,
                0.1);
        assertThat(calls.get()).as(name).isLessThan(74);
    }

    @Test
    void theDerivativesAreRightWithTwoModesInEitherForm() {
        Modes modes = Modes.of(List.of("DK", "Dpi"));
        Measurement phases = Measurement.of(
                "m",
                List.of("c1", "c2", "s1", "s2"),
                new double[] {0.6, -0.6, 0.1, -0.1},
                MatrixUtils.createRealIdentityMatrix(4).scalarMultiply(0.01).getData());
        Observation observation = Fixtures.observe(Fixtures.REFERENCE).withPhases(phases);
        Point point = new Point(
                ASIDE, Map.of(modes.all().get(0), Complex.ONE, modes.all().get(1), new Complex(0.7, 0.3)));
        for (Method method :
                List.of(Moments.measured(Basis.equalPhaseBins(2)), Moments.of(Basis.optimal(), Moments.Phases.FREE))) {
            FitProblem problem = ((FitEstimator) method.prepare(Fixtures.ASSUMPTIONS))
                    .problem()
                    .apply(new LinkedHashMap<>(
                            Map.of(modes.all().get(0), observation, modes.all().get(1), observation)));
            PolarCost polar = new PolarCost(JointProblem.of(Map.of("KSpipi", problem)), modes);
            for (PolarCost form : List.of(polar, polar.showing(modes.all().get(1)))) {
                Minimum near = form.at(point);
                Derivatives.assertRight(form.of(form.problem().cost()), name -> 1.01 * near.value(name));
            }
        }
    }

    @Test
    void theTaggedCostsDerivativesAreRight() {
        assertDerivatives(problem(
                Moments.of(Basis.fourier(1), Moments.Phases.TAGGED)
                        .withNormalisation(new Normalisation.CpEvenFraction(0.544, 0.01)),
                TaggedTest.noiseFree()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("methods")
    void aUselessGuessLeadsToTheSameMinimum(String name, Method method) {
        FitProblem problem = problem(method, Fixtures.REFERENCE);
        Parameters right = new GammaFit(problem, Modes.only(Mode.ONLY, Bounds.WIDE))
                .estimate()
                .parameters();
        for (Complex guess : List.of(Complex.ZERO, new Complex(3, -2))) {
            Fixtures.assertNear(
                    new GammaFit(
                                    changed(problem, problem.cost(), Map.of(Mode.ONLY, new Guess(guess, guess, 1))),
                                    Modes.only(Mode.ONLY, Bounds.WIDE))
                            .estimate(),
                    right,
                    0.02,
                    1e-3);
        }
    }

    @Test
    void aCostWithNoMinimumFails() {
        FitProblem problem = problem(Likelihood.of(), Fixtures.REFERENCE);
        Cost nowhere = Cost.of(List.of("xPlus"), values -> new Expansion(Double.NaN, new double[1], new double[1][1]));
        assertThatThrownBy(() ->
                        new GammaFit(changed(problem, nowhere, problem.guesses()), Modes.only(Mode.ONLY, Bounds.WIDE)))
                .isInstanceOf(FitFailure.class)
                .hasMessageContaining("not finite");
    }

    private static void assertDerivatives(FitProblem problem) {
        PolarCost polar = new PolarCost(problem, Modes.only(Mode.ONLY, Bounds.WIDE));
        Derivatives.assertRight(
                polar.of(polar.problem().cost()), polar.at(new Point(ASIDE, Map.of(Mode.ONLY, Complex.ONE)))::value);
    }

    private static FitProblem problem(Method method, DataSet data) {
        return ((FitEstimator) method.prepare(Fixtures.ASSUMPTIONS))
                .problem()
                .apply(Map.of(Mode.ONLY, Fixtures.observe(data)));
    }

    private static FitProblem changed(FitProblem problem, Cost cost, Map<Mode, Guess> guesses) {
        return new FitProblem() {
            @Override
            public Cost cost() {
                return cost;
            }

            @Override
            public Map<Mode, Guess> guesses() {
                return guesses;
            }

            @Override
            public List<Variable> nuisances() {
                return problem.nuisances();
            }

            @Override
            public boolean hasPhases() {
                return problem.hasPhases();
            }

            @Override
            public int preference(Solution solution) {
                return problem.preference(solution);
            }

            @Override
            public Estimate annotate(Estimate estimate, Solution solution) {
                return estimate;
            }
        };
    }
}
