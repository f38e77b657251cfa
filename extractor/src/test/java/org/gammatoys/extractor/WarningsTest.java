package org.gammatoys.extractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Component;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.dynamics.Flat;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.cumulative.Axis;
import org.gammatoys.extractor.cumulative.Cumulative;
import org.gammatoys.extractor.cumulative.Lattice;
import org.gammatoys.extractor.cumulative.Statistic;
import org.gammatoys.extractor.likelihood.Likelihood;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class WarningsTest {
    private static final DataSet MIRRORED = DataSet.of(
            Fixtures.mirrored(Fixtures.REFERENCE.get(Sample.B_PLUS)),
            Fixtures.REFERENCE.get(Sample.B_MINUS),
            Fixtures.REFERENCE.get(Sample.D));
    private static final Lattice LATTICE = Lattice.quadrantOf(Fixtures.PAPER);

    static Stream<Method> methods() {
        return Stream.of(
                Likelihood.of(),
                Moments.of(Basis.optimal(), Moments.Phases.KNOWN),
                Cumulative.of(LATTICE).withSpacing(0.04).withStatistic(Statistic.PAPER));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("methods")
    void eachMethodNoticesEventsThatItCannotDescribe(Method method) {
        Estimator estimator = method.prepare(Fixtures.ASSUMPTIONS);
        assertThat(kinds(
                        estimator.estimate(Fixtures.observe(Fixtures.REFERENCE)).get(0)))
                .isEmpty();
        Events flavoured = Fixtures.REFERENCE.get(Sample.D);
        DataSet wrong = DataSet.of(flavoured, Fixtures.REFERENCE.get(Sample.B_MINUS), flavoured);
        assertThat(kinds(estimator.estimate(Fixtures.observe(wrong)).get(0))).contains(Warning.POOR_FIT);
    }

    @Test
    void theLikelihoodNoticesAMirroredSample() {
        assertThat(kinds(Fixtures.estimate(Likelihood.of(), MIRRORED))).contains(Warning.POOR_FIT);
    }

    @ParameterizedTest
    @EnumSource(Parameter.class)
    void aBoundInsideAnIntervalFlagsTheFit(Parameter parameter) {
        Estimate free = Fixtures.estimate(Likelihood.of(), Fixtures.REFERENCE);
        double value = free.get(Quantity.value(parameter));
        double error = free.get(Quantity.error(parameter));
        for (Interval range : List.of(
                new Interval(value - 9 * error, value + error / 4),
                new Interval(value - error / 4, value + 9 * error))) {
            Function<Parameter, Interval> of = any -> any == parameter ? range : Bounds.WIDE.of(any);
            Estimate cut = Fixtures.estimate(
                    Likelihood.of()
                            .withBounds(new Bounds(
                                    of.apply(Parameter.GAMMA), of.apply(Parameter.DELTA_B), of.apply(Parameter.R_B))),
                    Fixtures.REFERENCE);
            assertThat(cut.status()).isEqualTo(Estimate.Status.AT_LIMIT);
            assertThat(cut.warnings()).singleElement().satisfies(warning -> {
                assertThat(warning.kind()).isEqualTo(Warning.CUT_INTERVAL);
                assertThat(warning.sentence()).contains(parameter.key());
            });
        }
    }

    @Test
    void aLatticeThatStopsTheReplicasOrIsTooCoarseForThemIsFlagged() {
        Cumulative method = Cumulative.of(LATTICE).withSpacing(0.04);
        double gamma = Fixtures.estimate(method, Fixtures.REFERENCE).get(Quantity.GAMMA);
        Lattice near = new Lattice(new Lattice.Steps(91, gamma + 2, 2), LATTICE.deltaB(), LATTICE.rB());
        assertThat(kinds(
                        Fixtures.estimate(Cumulative.of(near).withSpacing(0.04).withBootstrap(20), Fixtures.REFERENCE)))
                .containsExactly(Warning.CUT_INTERVAL);
        Lattice coarse = new Lattice(new Lattice.Steps(125, 175, 25), LATTICE.deltaB(), LATTICE.rB());
        assertThat(kinds(Fixtures.estimate(
                        Cumulative.of(coarse).withSpacing(0.04).withBootstrap(20), Fixtures.REFERENCE)))
                .contains(Warning.COARSE_LATTICE);
    }

    @Test
    void axesThatAreBlindToTheMirrorAreFlagged() {
        assertThat(kinds(Fixtures.estimate(
                        Cumulative.of(LATTICE).withSpacing(0.04).withAxes(Axis.SUM, Axis.COS), Fixtures.REFERENCE)))
                .contains(Warning.OPEN_INTERVAL);
    }

    @Test
    void aBetterMinimumOutsideTheSearchIsNamed() {
        Bounds elsewhere = new Bounds(new Interval(0, 90), new Interval(0, 90), Bounds.WIDE.rB());
        Estimate estimate = Likelihood.of()
                .withBounds(elsewhere)
                .prepare(Fixtures.ASSUMPTIONS)
                .analyse(Fixtures.observe(Fixtures.REFERENCE))
                .get(0)
                .estimate();
        assertThat(kinds(estimate)).contains(Warning.BETTER_OUTSIDE);
    }

    @Test
    void aWeightsModelWithOtherMassesIsRefused() {
        AmplitudeModel other = AmplitudeModel.of(
                new DalitzPlot(1.87, 0.497611, 0.13957),
                List.of(new Component("flat", Pair.S23, 0, new Flat(), Complex.ONE)));
        assertThat(List.of(
                        Likelihood.of().withWeightsModel(other),
                        Moments.of(Basis.optimal(), Moments.Phases.FREE).withWeightsModel(other),
                        Cumulative.of(LATTICE).withWeightsModel(other)))
                .allSatisfy(method -> assertThatThrownBy(() -> method.prepare(Fixtures.ASSUMPTIONS))
                        .hasMessageContaining("masses"));
    }

    private static List<String> kinds(Estimate estimate) {
        return estimate.warnings().stream().map(Warning::kind).toList();
    }
}
