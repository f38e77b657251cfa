package org.gammatoys.extractor.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.gammatoys.extractor.Derivatives;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.costs.DataTerm;
import org.gammatoys.extractor.internal.costs.Prediction;
import org.gammatoys.extractor.internal.costs.Substitution;
import org.junit.jupiter.api.Test;

class MinimiserTest {
    private static final Cost ROSENBROCK = formula(p ->
            p[1].subtract(p[0].pow(2)).pow(2).multiply(100).add(p[0].subtract(1).pow(2)));

    @Test
    void itFollowsACurvedValley() {
        Minimum minimum = minimise(ROSENBROCK, -1.2, 1);
        assertThat(minimum.valid()).isTrue();
        assertThat(minimum.value("x")).isCloseTo(1, within(2e-3));
        assertThat(minimum.statistic()).isCloseTo(0, within(1e-5));
    }

    @Property(tries = 10, seed = "1")
    void aHundredLinearParametersTakeOneStep(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> names = IntStream.range(0, 100).mapToObj(k -> "p" + k).toList();
        double[] values = random.doubles(100).toArray();
        double[][] covariance = Matrices.square(100);
        Matrices.addProducts(
                Stream.generate(() -> random.doubles(150, -1, 1).toArray())
                        .limit(100)
                        .toArray(double[][]::new),
                random.doubles(150).toArray(),
                covariance);
        Minimum minimum = Minimiser.minimise(
                DataTerm.gaussian(values, covariance).orElseThrow().of(names),
                names.stream().map(name -> Variable.free(name, 1e3)).toList());
        assertThat(minimum.evaluations()).isEqualTo(2);
        assertThat(minimum.value("p7")).isCloseTo(values[7], within(1e-8));
        assertThat(minimum.covariance(List.of("p7", "p9")).orElseThrow()[0][1])
                .isCloseTo(covariance[7][9], within(1e-8));
        assertThat(minimum.profile("p7").high().value())
                .isCloseTo(values[7] + Math.sqrt(covariance[7][7]), within(1e-8));
    }

    @Test
    void costsShareParametersByName() {
        Cost sum = Cost.sum(
                DataTerm.independent(new double[] {1, 5}, new double[] {1, 1}).of(List.of("x", "y")),
                DataTerm.independent(new double[] {4}, new double[] {2}).of(List.of("x")));
        Minimum minimum = minimise(sum, 0, 0);
        assertThat(minimum.value("x")).isCloseTo(1.6, within(1e-12));
        assertThat(minimum.statistic()).isCloseTo(9 / 5.0, within(1e-12));
        assertThatThrownBy(() -> Minimiser.minimise(sum, List.of(Variable.free("x", 0))))
                .hasMessageContaining("y has no start");
    }

    @Test
    void whereNoStepHelpsItDoesNotClaimSuccess() {
        Cost saddle = formula(p -> p[0].pow(2).subtract(p[1].pow(2)));
        Cost ridge = formula(p -> p[0].add(p[1]).pow(2).multiply(2));
        Cost wrongSlope =
                Cost.of(List.of("x"), x -> new Expansion(x[0] * x[0], new double[] {-1}, new double[][] {{1}}));
        Cost undefined = formula(p -> p[0].subtract(5).sqrt());
        assertThat(List.of(saddle, ridge, wrongSlope, undefined))
                .noneMatch(cost -> minimise(cost, 0, 0).valid());
    }

    @Test
    void aBoundHoldsTheMinimumAndCutsItsInterval() {
        Minimum minimum =
                Minimiser.minimise(ROSENBROCK, List.of(Variable.free("x", 0).within(-2, 0.5), Variable.free("y", 3)));
        assertThat(minimum.valid() && minimum.isOnBound("x")).isTrue();
        assertThat(minimum.value("y")).isCloseTo(0.25, within(1e-9));
        Profile profile = minimum.profile("x");
        assertThat(profile.high()).isEqualTo(new Profile.End(0.5, Profile.Cause.BOUND));
        assertThat(profile.low().value()).isCloseTo(1 - Math.sqrt(1.25), within(1e-4));
    }

    @Test
    void aPoissonIntervalIsAsymmetric() {
        Cost three = formula(p -> p[0].subtract(p[0].log().multiply(3)).multiply(2));
        Profile profile = minimise(three, 1, 0).profile("x");
        assertThat(profile.low().value()).isCloseTo(1.583974, within(1e-3));
        assertThat(profile.high().value()).isCloseTo(5.080237, within(1e-3));
        assertThat(profile.lower()).isEmpty();
    }

    @Test
    void aProfileReportsALowerMinimumAndAnOpenEnd() {
        Cost wells = formula(
                p -> p[0].pow(2).subtract(1).pow(2).add(p[0].multiply(0.3)).multiply(0.5));
        Minimum higher = minimise(wells, 1, 0);
        assertThat(higher.value("x")).isPositive();
        assertThat(higher.profile("x").lower().orElseThrow().value("x")).isCloseTo(-1.036, within(1e-3));
        assertThat(higher.profile("x", 1, 0.3).low().cause()).isEqualTo(Profile.Cause.OPEN);
    }

    @Test
    void aProfileReportsInnerFitsThatFail() {
        Cost broken = formula(p -> p[0].pow(2).add(p[1].pow(2)).add(p[0].getValue() > 0.5 ? Double.NaN : 0));
        Profile profile = minimise(broken, 0.1, 0.1).profile("x");
        assertThat(profile.low().cause()).isEqualTo(Profile.Cause.RISE);
        assertThat(profile.high().cause()).isEqualTo(Profile.Cause.FAILURE);
    }

    @Property(tries = 50, seed = "1")
    void predictionsAndMisfitsHaveTheirDerivatives(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Polynomial x = Polynomial.of("x");
        Polynomial y = Polynomial.of("y");
        Prediction prediction = new Prediction(
                List.of(x.squared().times(y), x.minus(y), y.minus(x).times(0.1)), Polynomial.ONE.plus(x.times(y)));
        for (DataTerm misfit : List.of(
                DataTerm.counts(new double[] {7, 0, 2}),
                DataTerm.independent(new double[] {1, 2, 3}, new double[] {1, 0.1, 2}))) {
            Derivatives.assertRight(prediction.fittedTo(misfit), name -> random.nextDouble(0.1, 1));
        }
        Derivatives.assertRight(
                Cost.sum(ROSENBROCK, prediction.fittedTo(DataTerm.counts(new double[] {1, 2, 3}))),
                name -> random.nextDouble(0.1, 1));
    }

    private static Cost formula(Function<DerivativeStructure[], DerivativeStructure> formula) {
        Cost itself = Cost.of(List.of("f"), f -> new Expansion(f[0], new double[] {1}, new double[1][1]));
        return Substitution.of(
                itself, List.of("x", "y"), List.of("f"), p -> new DerivativeStructure[] {formula.apply(p)});
    }

    private static Minimum minimise(Cost cost, double x, double y) {
        return Minimiser.minimise(cost, List.of(Variable.free("x", x), Variable.free("y", y)));
    }
}
