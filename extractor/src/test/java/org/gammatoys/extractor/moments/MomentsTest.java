package org.gammatoys.extractor.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.internal.basis.BinIntegrals;
import org.gammatoys.extractor.internal.basis.Binning;
import org.gammatoys.extractor.internal.basis.EqualPhaseBinning;
import org.gammatoys.extractor.internal.basis.OptimisedBinning;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.kinematics.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MomentsTest {
    private static final Map<String, Basis> BASES = Map.of(
            "optimal",
            Basis.optimal(),
            "bins",
            Basis.equalPhaseBins(8),
            "optimised",
            Basis.optimisedBins(6),
            "fourier",
            Basis.fourier(2));
    private static final Moments FREE = Moments.of(Basis.optimal(), Moments.Phases.FREE);
    private static final Estimator KNOWN =
            Moments.of(Basis.optimal(), Moments.Phases.KNOWN).prepare(Fixtures.ASSUMPTIONS);

    @ParameterizedTest
    @ValueSource(strings = {"optimal", "bins", "optimised", "fourier"})
    void noiseFreeDataGiveTheTruth(String basis) {
        Estimator free = Moments.of(BASES.get(basis), Moments.Phases.FREE).prepare(Fixtures.ASSUMPTIONS);
        Estimator known = Moments.of(BASES.get(basis), Moments.Phases.KNOWN).prepare(Fixtures.ASSUMPTIONS);
        for (Parameters truth :
                List.of(Fixtures.PAPER, Fixtures.NATURE, new Parameters(40, 300, 1.7), new Parameters(120, 200, 0.3))) {
            Observation data = Fixtures.observe(Fixtures.noiseFree(truth));
            Fixtures.assertNear(free.estimate(data).get(0), truth, 0.01, 1e-3);
            // The nodes that stand in for data integrate a step to a few parts in a thousand.
            Fixtures.assertNear(known.estimate(data).get(0), truth, basis.equals("optimal") ? 0.01 : 0.5, 5e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.2, 359.9", "89.9, 90.1", "179.8, 0.1", "90, 180", "0, 0"})
    void anglesBesideTheirEndsComeBack(double gamma, double deltaB) {
        Parameters truth = new Parameters(gamma, deltaB, 0.5);
        Fixtures.assertNear(
                KNOWN.estimate(Fixtures.observe(Fixtures.noiseFree(truth))).get(0), truth, 0.01, 1e-4);
    }

    @Test
    void cartesianValuesAndTheGoodnessOfFitComeWithKnownPhases() {
        Estimate known = KNOWN.estimate(Fixtures.observe(Fixtures.REFERENCE)).get(0);
        assertThat(known.get(Quantity.X_PLUS))
                .isCloseTo(Fixtures.PAPER.zPlus().getReal(), within(3 * known.get(Quantity.X_PLUS_ERROR)));
        assertThat(known.get(Quantity.Y_MINUS))
                .isCloseTo(Fixtures.PAPER.zMinus().getImaginary(), within(3 * known.get(Quantity.Y_MINUS_ERROR)));
        assertThat(known.get(Quantity.NDF)).isEqualTo(2 * 22 - 3);
        assertThat(known.get(Quantity.P_VALUE)).isBetween(0.001, 0.999);
        assertThat(Fixtures.estimate(FREE, Fixtures.REFERENCE).get(Quantity.X_PLUS))
                .isNaN();
    }

    @Test
    void weightsFromAnotherModelBringNoBias() {
        AmplitudeModel other = AmplitudeModel.of(
                Fixtures.MODEL.plot(), Fixtures.MODEL.components().subList(0, 6));
        DataSet data = Fixtures.noiseFree(Fixtures.PAPER);
        Fixtures.assertNear(Fixtures.estimate(FREE.withWeightsModel(other), data), Fixtures.PAPER, 0.01, 1e-3);
        Fixtures.assertNear(
                Fixtures.estimate(
                        Moments.of(Basis.optimal(), Moments.Phases.KNOWN).withWeightsModel(other), data),
                Fixtures.PAPER,
                0.01,
                1e-3);
    }

    @Test
    void aWrongCpEvenFractionMovesGamma() {
        Estimate estimate = Fixtures.estimate(
                FREE.withNormalisation(new Normalisation.CpEvenFraction(0.4875, 0)),
                Fixtures.noiseFree(Fixtures.PAPER));
        assertThat(Math.abs(estimate.get(Quantity.GAMMA) - 150)).isCloseTo(1.8, within(0.1));
    }

    @Test
    void boundsPickTheBranchAndFlagALimit() {
        DataSet data = Fixtures.noiseFree(Fixtures.PAPER);
        Estimate turned = Fixtures.estimate(
                FREE.withBounds(new Bounds(new Interval(90, 180), new Interval(180, 270), new Interval(0, 2))), data);
        assertThat(turned.get(Quantity.GAMMA)).isCloseTo(152.7, within(0.1));
        Estimate cut = Fixtures.estimate(
                FREE.withBounds(new Bounds(new Interval(90, 149), new Interval(0, 90), new Interval(0, 2))), data);
        assertThat(cut.status()).isEqualTo(Estimate.Status.AT_LIMIT);
        assertThat(cut.get(Quantity.GAMMA_HIGH)).isCloseTo(149, within(1e-9));
    }

    @Test
    void theIntervalEndsWhereTheProfileHasRisenByOne() {
        Estimate estimate = Fixtures.estimate(FREE, Fixtures.REFERENCE);
        for (Quantity end : List.of(Quantity.GAMMA_LOW, Quantity.GAMMA_HIGH)) {
            Bounds pinned = new Bounds(
                    new Interval(estimate.get(end), estimate.get(end) + 1e-9), new Interval(0, 90), Bounds.WIDE.rB());
            assertThat(Fixtures.estimate(FREE.withBounds(pinned), Fixtures.REFERENCE)
                            .get(Quantity.STATISTIC))
                    .isCloseTo(estimate.get(Quantity.STATISTIC) + 1, within(0.01));
        }
    }

    @Test
    void theScaleOfTheWeightsDoesNotMatter() {
        Estimate plain = Fixtures.estimate(FREE, Fixtures.REFERENCE);
        Estimate scaled =
                Fixtures.estimate(FREE, Fixtures.changed(Fixtures.REFERENCE, events -> events.reweighted(i -> 0.01)));
        assertThat(scaled.get(Quantity.GAMMA_ERROR)).isCloseTo(plain.get(Quantity.GAMMA_ERROR), withinPercentage(0.1));
    }

    @Test
    void tooFewEventsFailWithTheReason() {
        assertThat(Fixtures.estimate(FREE, Fixtures.changed(Fixtures.REFERENCE, events -> Fixtures.slice(events, 0, 4)))
                        .reason())
                .contains("too few");
    }

    @Test
    void optimisingRaisesQ() {
        UntaggedDensity untagged = UntaggedDensity.symmetric(Fixtures.MODEL, Efficiency.UNIFORM);
        double equal = BinIntegrals.quality(BinIntegrals.of(new EqualPhaseBinning(8), 8, untagged));
        assertThat(equal).isBetween(0.7, 0.85);
        assertThat(BinIntegrals.quality(BinIntegrals.of(OptimisedBinning.of(8, untagged), 8, untagged)))
                .isBetween(equal + 0.05, 1.0);
    }

    @Test
    void onCleosMapTheModelHasItsPublishedPhases() throws IOException {
        Path file = Path.of("../../shared/outside/cleo-equal-phase-bins.txt");
        assumeTrue(Files.exists(file), "CLEO's map is not ours to ship, and was not found at " + file);
        List<GridMap.Cell> cells = Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.stream(line.trim().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(row -> new GridMap.Cell(row[0], row[1], row[2]))
                .toList();
        List<BinIntegrals> bins = BinIntegrals.of(
                Binning.of(GridMap.of(Fixtures.MODEL.plot(), cells)),
                8,
                UntaggedDensity.symmetric(
                        Fixtures.MODEL,
                        Fixtures.ASSUMPTIONS,
                        List.of(GridMap.of(Fixtures.MODEL.plot(), cells)),
                        false));
        assertThat(bins.stream()
                        .mapToDouble(bin -> bin.c() / Math.sqrt(bin.a() * bin.b()))
                        .toArray())
                .containsExactly(
                        new double[] {0.664, 0.623, 0.093, -0.506, -0.948, -0.575, 0.028, 0.443}, within(0.005));
        assertThat(bins.stream()
                        .mapToDouble(bin -> bin.s() / Math.sqrt(bin.a() * bin.b()))
                        .toArray())
                .containsExactly(
                        new double[] {0.004, 0.423, 0.828, 0.750, -0.035, -0.561, -0.794, -0.403}, within(0.005));
    }
}
