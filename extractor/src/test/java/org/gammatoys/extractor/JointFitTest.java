package org.gammatoys.extractor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.likelihood.CramerRao;
import org.gammatoys.extractor.likelihood.Likelihood;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JointFitTest {
    private static final Parameters DK = new Parameters(68.7, 118.3, 0.0904);
    private static final Parameters DPI = new Parameters(68.7, 291, 0.005);
    private static final Channel OF_DK = new Channel("KSpipi", "DK");
    private static final Channel OF_DPI = new Channel("KSpipi", "Dpi");
    private static final Map<Channel, Observation> DATA = Map.of(OF_DK, withoutD(DK), OF_DPI, withoutD(DPI));
    private static final Estimator KNOWN =
            Moments.of(Basis.optimal(), Moments.Phases.KNOWN).prepare(Fixtures.ASSUMPTIONS);

    static Stream<Method> methods() {
        return Stream.of(
                Moments.of(Basis.optimal(), Moments.Phases.FREE),
                Moments.of(Basis.optimal(), Moments.Phases.KNOWN),
                Likelihood.of());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("methods")
    void twoModesNeedNoDSample(Method method) {
        Estimate estimate = JointFit.of(List.of("DK", "Dpi"))
                .withDecay("KSpipi", method.prepare(Fixtures.ASSUMPTIONS))
                .estimate(DATA);
        Fixtures.assertNear(estimate, DK, 0.05, 3e-4);
        assertThat(estimate.get("deltaB.Dpi")).isCloseTo(291, within(0.3));
        assertThat(estimate.get("rB.Dpi")).isCloseTo(0.005, within(3e-5));
        assertThat(estimate.get("rB.DpiHigh")).isGreaterThan(0.005);
    }

    @Test
    void theOrderOfTheModesOnlyNamesTheResults() {
        Estimate usual =
                JointFit.of(List.of("DK", "Dpi")).withDecay("KSpipi", KNOWN).estimate(DATA);
        Estimate swapped =
                JointFit.of(List.of("Dpi", "DK")).withDecay("KSpipi", KNOWN).estimate(DATA);
        for (String end : List.of("", "Low", "High")) {
            assertThat(swapped.get("gamma" + end)).isCloseTo(usual.get("gamma" + end), within(0.01));
            assertThat(swapped.get("deltaB.DK" + end)).isCloseTo(usual.get("deltaB" + end), within(0.01));
            assertThat(swapped.get("rB" + end)).isCloseTo(usual.get("rB.Dpi" + end), within(1e-5));
        }
        assertThat(usual.get("xXi.Dpi"))
                .isCloseTo(0.005 / 0.0904 * Math.cos(Math.toRadians(291 - 118.3)), within(3e-4));
    }

    @Test
    void aFurtherModesBoundsHoldIt() {
        Estimate estimate = JointFit.of(List.of("DK", "Dpi"))
                .withDecay("KSpipi", KNOWN)
                .withBounds("Dpi", new Bounds(Bounds.WIDE.gamma(), Bounds.WIDE.deltaB(), new Interval(0, 0.004)))
                .estimate(DATA);
        assertThat(estimate.get("rB.Dpi")).isEqualTo(0.004);
        assertThat(estimate.status()).isEqualTo(Estimate.Status.AT_LIMIT);
    }

    @Test
    void aSecondDecayKeepsItsOwnFlavourTermsAndAddsItsInformation() {
        Map<Channel, Observation> twice = new HashMap<>(DATA);
        DATA.forEach((channel, observation) -> twice.put(new Channel("again", channel.mode()), observation));
        JointFit one = JointFit.of(List.of("DK", "Dpi")).withDecay("KSpipi", KNOWN);
        Estimate both = one.withDecay("again", KNOWN).estimate(twice);
        assertThat(both.get(Quantity.GAMMA_ERROR) * Math.sqrt(2))
                .isCloseTo(one.estimate(DATA).get(Quantity.GAMMA_ERROR), withinPercentage(1));
        assertThat(both.get(Quantity.NDF)).isEqualTo(2 * 3 * 22 - 5);
    }

    @Test
    void measuredPhasesConstrainTheBins() {
        Moments method = Moments.measured(Basis.equalPhaseBins(4));
        Measurement exact = method.binPhases(Fixtures.ASSUMPTIONS, Fixtures.MODEL, Efficiency.UNIFORM);
        JointFit fit = JointFit.of(List.of("DK", "Dpi")).withDecay("KSpipi", method.prepare(Fixtures.ASSUMPTIONS));
        Function<Measurement, Estimate> with =
                phases -> fit.estimate(Map.of(OF_DK, DATA.get(OF_DK).withPhases(phases), OF_DPI, DATA.get(OF_DPI)));
        Estimate fixed = with.apply(exact);
        // The nodes that stand in for data integrate a step to a few parts in a thousand.
        Fixtures.assertNear(fixed, DK, 0.5, 1e-3);
        assertThat(with.apply(Measurement.of("rough", exact.names(), exact.values(), variances(0.2)))
                        .get(Quantity.GAMMA_ERROR))
                .isGreaterThan(1.1 * fixed.get(Quantity.GAMMA_ERROR));
    }

    /** The s_i fix the scale of y+-. Where they may all be near 0, a gamma far from the best cannot be excluded. */
    @Test
    void aProfileThatLevelsOffIsFlagged() {
        Moments method = Moments.measured(Basis.equalPhaseBins(4));
        Measurement exact = method.binPhases(Fixtures.ASSUMPTIONS, Fixtures.MODEL, Efficiency.UNIFORM);
        Measurement rough = Measurement.of("rough", exact.names(), exact.values(), variances(0.8));
        JointFit fit = JointFit.of(List.of("DK", "Dpi")).withDecay("KSpipi", method.prepare(Fixtures.ASSUMPTIONS));
        int flagged = 0;
        for (int seed = 0; seed < 20; seed++) {
            Map<Channel, Observation> data = Map.of(
                    OF_DK, DATA.get(OF_DK).withPhases(rough.drawnAround(exact::value, seed)), OF_DPI, DATA.get(OF_DPI));
            Estimate best = fit.estimate(data);
            if (best.warnings().toString().contains("levels off")) {
                flagged++;
                assertThat(Stream.of("gammaLow", "gammaHigh")).anySatisfy(end -> {
                    double far = 3 * best.get(end) - 2 * best.get(Quantity.GAMMA);
                    Bounds there =
                            new Bounds(new Interval(far - 0.01, far + 0.01), Bounds.WIDE.deltaB(), Bounds.WIDE.rB());
                    assertThat(fit.withBounds("DK", there).estimate(data).get(Quantity.STATISTIC))
                            .isLessThan(best.get(Quantity.STATISTIC) + 4);
                });
            }
        }
        assertThat(flagged).isBetween(1, 10);
    }

    @Test
    void theJointBoundHasItsReferenceValue() {
        CramerRao pions = CramerRao.of(Fixtures.MODEL, Efficiency.UNIFORM);
        Map<String, Map<Parameter, Double>> widths = CramerRao.widths(List.of(
                new CramerRao.Part(pions, "DK", DK, 6250, 6250),
                new CramerRao.Part(pions, "Dpi", DPI, 87_500, 87_500)));
        assertThat(widths.get("DK").get(Parameter.GAMMA)).isCloseTo(4.07, within(0.01));
    }

    @Test
    void drawnValuesHaveTheMeasurementsCovariance() {
        Measurement measurement =
                Measurement.of("m", List.of("a", "b"), new double[2], new double[][] {{4, -3}, {-3, 9}});
        int draws = 4000;
        DescriptiveStatistics chiSquares = new DescriptiveStatistics(IntStream.range(0, draws)
                .mapToDouble(seed -> measurement.drawnAround(name -> 7, seed).chiSquare(name -> 7))
                .toArray());
        assertThat(chiSquares.getMean()).isCloseTo(2, within(3.5 * 2 / Math.sqrt(draws)));
        assertThat(chiSquares.getVariance()).isCloseTo(4, within(3.5 * Math.sqrt(128.0 / draws)));
    }

    private static Observation withoutD(Parameters truth) {
        DataSet data = Fixtures.noiseFree(truth);
        return Fixtures.observe(DataSet.of(data.get(Sample.B_PLUS), data.get(Sample.B_MINUS), Events.NONE));
    }

    private static double[][] variances(double error) {
        return MatrixUtils.createRealIdentityMatrix(8)
                .scalarMultiply(error * error)
                .getData();
    }
}
