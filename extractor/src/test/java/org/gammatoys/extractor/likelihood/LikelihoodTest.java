package org.gammatoys.extractor.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Derivatives;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.kinematics.Efficiency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikelihoodTest {
    private static final Estimator FIT = Likelihood.of().prepare(Fixtures.ASSUMPTIONS);
    private static final CramerRao BOUND = CramerRao.of(Fixtures.MODEL, Efficiency.UNIFORM);

    @ParameterizedTest
    @CsvSource({"150, 60, 0.9", "65.9, 127.7, 0.0984", "179.9, 359.9, 2"})
    void noiseFreeDataGiveTheTruth(double gamma, double deltaB, double rB) {
        Parameters truth = new Parameters(gamma, deltaB, rB);
        Fixtures.assertNear(estimate(Fixtures.noiseFree(truth)), truth, 0.01, 1e-4);
    }

    @Test
    void anAsymmetricEfficiencyIsUsedWhole() {
        Efficiency slope = Efficiency.polynomial(
                Fixtures.MODEL.plot(),
                List.of(new Efficiency.Term(0, 0, 1), new Efficiency.Term(0, 1, 0.3), new Efficiency.Term(1, 0, -0.3)));
        DataSet seen = Fixtures.changed(
                Fixtures.noiseFree(Fixtures.NATURE),
                events -> events.reweighted(i -> slope.at(events.s12(i), events.s13(i))));
        Estimator told = Likelihood.of().prepare(Fixtures.ASSUMPTIONS.withEfficiency(slope));
        Fixtures.assertNear(told.estimate(Fixtures.observe(seen)).get(0), Fixtures.NATURE, 0.01, 1e-4);
    }

    @Test
    void theBoundHasItsReferenceValues() {
        assertThat(BOUND.widths(Fixtures.PAPER, 7000, 7000).get(Parameter.GAMMA))
                .isCloseTo(0.79, within(0.005));
        assertThat(BOUND.widths(Fixtures.NATURE, 7000, 7000).get(Parameter.GAMMA))
                .isCloseTo(3.52, within(0.005));
        assertThat(BOUND.widths(new Parameters(150, 60, 0), 7000, 7000)).isEmpty();
    }

    @Test
    void theErrorIsTheBoundAndTheSandwichAgreesAtAnyScaleOfTheWeights() {
        Estimate plain = estimate(Fixtures.REFERENCE);
        double error = plain.get(Quantity.GAMMA_ERROR);
        assertThat(error)
                .isCloseTo(BOUND.widths(Fixtures.PAPER, 3000, 3000).get(Parameter.GAMMA), withinPercentage(10));
        Estimate weighted = estimate(Fixtures.changed(Fixtures.REFERENCE, events -> events.reweighted(i -> 25)));
        assertThat(weighted.get(Quantity.GAMMA)).isCloseTo(plain.get(Quantity.GAMMA), within(0.1 * error));
        assertThat(weighted.get(Quantity.GAMMA_ERROR)).isCloseTo(error, withinPercentage(10));
    }

    @Test
    void eventsThatCancelLeaveTheTruth() {
        DataSet padded = Fixtures.changed(Fixtures.noiseFree(Fixtures.PAPER), events -> {
            Events.Builder all = new Events.Builder(0);
            for (int i = 0; i < events.size(); i++) {
                all.add(events.s12(i), events.s13(i), events.weight(i) + 0.01);
                all.add(events.s12(i), events.s13(i), -0.01);
            }
            return all.build();
        });
        Fixtures.assertNear(estimate(padded), Fixtures.PAPER, 0.03, 1e-3);
    }

    @Test
    void theWeightedLikelihoodsDerivativesAreRight() {
        UntaggedDensity untagged = UntaggedDensity.whole(Fixtures.MODEL, Efficiency.UNIFORM);
        Means means = Means.of(untagged);
        Events events = Fixtures.REFERENCE.get(Sample.B_PLUS).reweighted(i -> i % 5 == 0 ? -0.4 : 1 + i % 2);
        ChargeEvents charge = new ChargeEvents(
                Mode.ONLY,
                BCharge.PLUS,
                events,
                Weighting.of(events),
                Interference.of(Fixtures.MODEL, events),
                means,
                Mixing.NONE);
        Derivatives.assertRight(
                new WeightedFit(charge)
                        .cost(
                                LogLikelihood.of(events, charge.interference(), means),
                                UntaggedPatches.of(untagged, means)),
                name -> name.startsWith("x") ? -0.6 : -0.3);
    }

    private static Estimate estimate(DataSet data) {
        return FIT.estimate(Fixtures.observe(data)).get(0);
    }
}
