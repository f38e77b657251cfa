package org.gammatoys.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Component;
import org.gammatoys.amplitude.ModelIntegrals;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.dynamics.BreitWigner;
import org.gammatoys.dynamics.Flat;
import org.gammatoys.dynamics.Lass;
import org.gammatoys.dynamics.Resonance;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.modelfile.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ToyGeneratorTest {
    private static final int MILLION = 1_000_000;
    private static final AmplitudeModel MODEL = Models.builtIn();
    private static final DalitzPlot PLOT = MODEL.plot();
    private static final Envelope ENVELOPE = Envelope.of(MODEL);
    private static final Parameters PAPER = new Parameters(150, 60, 0.9);
    private static final ToyId ID = new ToyId(1, 0, 0);
    private static final Events NODES = Fits.grid(PLOT);
    private static final Complex[] A = IntStream.range(0, NODES.size())
            .mapToObj(i -> MODEL.at(NODES.s12(i), NODES.s13(i)))
            .toArray(Complex[]::new);
    private static final Efficiency SLOPE =
            Efficiency.polynomial(PLOT, List.of(new Efficiency.Term(0, 0, 4), new Efficiency.Term(1, 0, -1)));

    @ParameterizedTest
    @CsvSource({"B_PLUS, 0.9", "B_MINUS, 0.9", "B_MINUS, 0.0984", "B_PLUS, 40", "D, 0", "CP_EVEN, 0", "CP_ODD, 0"})
    void aMillionEventsFollowTheirDensity(Sample sample, double rB) {
        Parameters truth = new Parameters(150, 60, rB);
        Toy toy = generate(ENVELOPE, truth, sample, MILLION, Detector.PERFECT);
        assertThat(toy.data().get(sample).size()).isEqualTo(MILLION);
        assertThat(toy.overflows()).isZero();
        assertThat(Fits.pValue(toy.data().get(sample), expected(sample, truth))).isGreaterThan(Fits.LEVEL);
    }

    /** The generator squares the amplitude, and the fits expand the square, so neither can hide a mistake of the other. */
    @ParameterizedTest
    @CsvSource({"B_PLUS, -1", "B_MINUS, 1"})
    void theEventsFollowTheRateThatTheFitsTake(Sample sample, int sign) {
        Parameters truth = new Parameters(70, 130, 0.6);
        Complex z = sample == Sample.B_PLUS ? truth.zPlus() : truth.zMinus();
        BRate rate = BRate.of(z.getReal(), z.getImaginary());
        Events expected = NODES.reweighted(i -> {
            double a = A[i].abs() * A[i].abs();
            double b = A[i ^ 1].abs() * A[i ^ 1].abs();
            Complex cross = A[i].multiply(A[i ^ 1].conjugate()).multiply(2);
            return rate.constant() * (a + b)
                    + rate.ofC() * cross.getReal()
                    + sign * (rate.ofS() * cross.getImaginary() + rate.ofU() * (a - b));
        });
        Events events = generate(ENVELOPE, truth, sample, MILLION, Detector.PERFECT)
                .data()
                .get(sample);
        assertThat(Fits.pValue(events, expected)).isGreaterThan(Fits.LEVEL);
    }

    @Test
    void thatTestSeesTwoDegreesInGamma() {
        Events events = generate(ENVELOPE, PAPER, Sample.B_PLUS, MILLION, Detector.PERFECT)
                .data()
                .get(Sample.B_PLUS);
        assertThat(Fits.pValue(events, expected(Sample.B_PLUS, new Parameters(152, 60, 0.9))))
                .isLessThan(Fits.LEVEL);
    }

    @Test
    void pairsFollowTheirJointDensity() {
        DoubleBinaryOperator region = (s12, s13) -> 4 * Math.floor(s12 / 0.75) + Math.floor(s13 / 0.75);
        double[][] sums = new double[16][4];
        for (int i = 0; i < NODES.size(); i++) {
            double[] sum = sums[(int) region.applyAsDouble(NODES.s12(i), NODES.s13(i))];
            double weight = NODES.weight(i) * SLOPE.at(NODES.s12(i), NODES.s13(i));
            Complex cross = A[i].multiply(A[i ^ 1].conjugate());
            sum[0] += weight * Math.pow(A[i].abs(), 2);
            sum[1] += weight * Math.pow(A[i ^ 1].abs(), 2);
            sum[2] += weight * cross.getReal();
            sum[3] += weight * cross.getImaginary();
        }
        double[] shape = new double[256];
        Arrays.setAll(shape, k -> {
            double[] u = sums[k / 16];
            double[] v = sums[k % 16];
            return u[0] * v[1] + u[1] * v[0] - 2 * (u[2] * v[2] + u[3] * v[3]);
        });
        DataSet data = generate(ENVELOPE, PAPER, Sample.DD, MILLION, new Detector(SLOPE, SLOPE, 0, Background.NONE, 0))
                .data();
        Events first = data.get(Sample.DD);
        double[] seen = new double[256];
        for (int i = 0; i < MILLION; i++) {
            seen[
                    (int) (16 * region.applyAsDouble(first.s12(i), first.s13(i))
                            + region.applyAsDouble(
                                    data.tags().s12(i), data.tags().s13(i)))]++;
        }
        assertThat(Fits.pValue(seen, shape)).isGreaterThan(Fits.LEVEL);
    }

    @ParameterizedTest
    @CsvSource({"S12, 1e-8, 1", "S13, 1e-5, 1e-200", "S23, 1e-8, 1e90", "S23, 1e-4, 1"})
    void aVeryNarrowPeakHasItsShareAndShapeAtAnyScale(Pair pair, double width, double scale) {
        Component peak = new Component(
                "peak",
                pair,
                0,
                new BreitWigner(new Resonance(PLOT, pair, 0, 1.1, width), 1.5, 5),
                new Complex(scale * Math.sqrt(width)));
        AmplitudeModel model =
                AmplitudeModel.of(PLOT, List.of(peak, new Component("flat", pair, 0, new Flat(), new Complex(scale))));
        int n = 200_000;
        Toy toy = generate(Envelope.of(model), PAPER, Sample.D, n, Detector.PERFECT);
        Events events = toy.data().get(Sample.D);
        for (double widths : new double[] {0.5, 3}) {
            long near = IntStream.range(0, n)
                    .filter(i -> Math.abs(pair.of(events.s12(i), events.s13(i), PLOT.s23(events.s12(i), events.s13(i)))
                                    - 1.21)
                            < widths * 1.1 * width)
                    .count();
            double band = 2
                    * Math.atan(widths)
                    / 1.1
                    * PLOT.range(pair.ac(), pair, 1.21).width();
            double share = ModelIntegrals.of(model).fitFractions().get("flat") * band / 3.1376584;
            assertThat(near / (double) n).isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / n)));
        }
        assertThat(toy.overflows()).isZero();
    }

    @Test
    void aStrongSpikeAtThresholdIsFilled() {
        Lass spike = new Lass(
                new Resonance(PLOT, Pair.S12, 0, 1.44, 0.19), 0.11, -33.8, new Lass.Part(1, 0), new Lass.Part(1, 1));
        AmplitudeModel model =
                AmplitudeModel.of(PLOT, List.of(new Component("spike", Pair.S12, 0, spike, Complex.ONE)));
        Events events = generate(Envelope.of(model), PAPER, Sample.D, MILLION, Detector.PERFECT)
                .data()
                .get(Sample.D);
        double threshold = PLOT.range(Pair.S12).low();
        double reach = Math.sqrt(PLOT.range(Pair.S12).width());
        // Bins halve towards the threshold, in the square root of the distance to it.
        DoubleUnaryOperator bin = root -> Math.min(12, -Math.log(root / reach) / Math.log(2));
        double[] seen = new double[13];
        double[] shape = new double[13];
        for (int i = 0; i < MILLION; i++) {
            seen[(int) bin.applyAsDouble(Math.sqrt(events.s12(i) - threshold))]++;
            double root = reach * (i + 0.5) / MILLION;
            double s = threshold + root * root;
            shape[(int) bin.applyAsDouble(root)] += root
                    * Math.pow(spike.at(s).abs(), 2)
                    * PLOT.range(Pair.S13, Pair.S12, s).width();
        }
        assertThat(seen[12]).isGreaterThan(50);
        assertThat(Fits.pValue(seen, shape)).isGreaterThan(Fits.LEVEL);
    }

    @Test
    void mostProposalsAreKeptAndThoseAboveALowEnvelopeAreCounted() {
        Density.Counters sound = draw(1);
        assertThat(100_000.0 / sound.proposals).isGreaterThan(0.65);
        assertThat(sound.overflows).isZero();
        Density.Counters low = draw(0.5);
        assertThat(low.overflows).isGreaterThan(10_000);
        assertThat(low.lostEvents).isGreaterThan(10_000);
    }

    @Test
    void aSampleThatCancelsIsRefused() {
        AmplitudeModel flat =
                AmplitudeModel.of(PLOT, List.of(new Component("flat", Pair.S23, 0, new Flat(), Complex.ONE)));
        assertThatThrownBy(() -> generate(Envelope.of(flat), PAPER, Sample.CP_ODD, 10, Detector.PERFECT))
                .hasMessageContaining("cancel");
    }

    @Test
    void eachSampleOfEachToyHasItsOwnStream() {
        ToyGenerator generator = ToyGenerator.of(ENVELOPE, PAPER, Yields.of(10, 10, 10), Detector.PERFECT);
        double first = generator.generate(ID).data().get(Sample.D).s12(0);
        assertThat(generate(ENVELOPE, PAPER, Sample.D, 5, Detector.PERFECT)
                        .data()
                        .get(Sample.D)
                        .s12(0))
                .isEqualTo(first);
        assertThat(Stream.of(ID, new ToyId(2, 0, 0), new ToyId(1, 1, 0), new ToyId(1, 0, 1))
                        .map(id -> generator.generate(id).data().get(Sample.D).s12(0)))
                .doesNotHaveDuplicates();
    }

    @Test
    void poissonYieldsKeepTheirMeansAndTheAsymmetry() {
        Detector asymmetric = new Detector(Efficiency.UNIFORM, Efficiency.UNIFORM, 0, Background.NONE, 0.05);
        ToyGenerator generator = ToyGenerator.of(ENVELOPE, PAPER, new Yields(Map.of(), 400, true), asymmetric);
        int toys = 2000;
        double[] sizes = IntStream.range(0, toys)
                .mapToDouble(i -> generator
                        .generate(new ToyId(1, 0, i))
                        .data()
                        .get(Sample.B_PLUS)
                        .size())
                .toArray();
        double mean = 400 / (1 + 1.05 * PAPER.gMinus(0.08824) / (0.95 * PAPER.gPlus(0.08824)));
        assertThat(StatUtils.mean(sizes)).isCloseTo(mean, within(4 * Math.sqrt(mean / toys)));
        assertThat(StatUtils.variance(sizes) / mean).isCloseTo(1, within(4 * Math.sqrt(2.0 / toys)));
    }

    @ParameterizedTest
    @EnumSource(Background.Shape.class)
    void efficiencyAndBackgroundCombine(Background.Shape shape) {
        Events signal = thinned(expected(Sample.B_MINUS, PAPER));
        Events fakes = thinned(
                shape == Background.Shape.FLAT
                        ? NODES
                        : NODES.reweighted(i -> Math.pow(A[i].abs(), 2) + Math.pow(A[i ^ 1].abs(), 2)));
        Events both = NODES.reweighted(
                i -> (0.8 * signal.weight(i) / signal.sumOfWeights() + 0.2 * fakes.weight(i) / fakes.sumOfWeights())
                        / NODES.weight(i));
        Detector detector = new Detector(SLOPE, Efficiency.UNIFORM, 0, new Background(0.2, shape, true), 0);
        Events events = generate(ENVELOPE, PAPER, Sample.B_MINUS, 300_000, detector)
                .data()
                .get(Sample.B_MINUS);
        Events sideband = events.reweighted(i -> events.weight(i) < 0 ? -1 : 0);
        assertThat(sideband.sumOfWeights()).isCloseTo(60_000, within(4 * Math.sqrt(60_000)));
        assertThat(Fits.pValue(sideband, fakes)).isGreaterThan(Fits.LEVEL);
        assertThat(Fits.pValue(events.reweighted(i -> events.weight(i) > 0 ? 1 : 0), both))
                .isGreaterThan(Fits.LEVEL);
    }

    @Test
    void resolutionHasItsWidthAndKeepsEventsOnThePlot() {
        int n = 100_000;
        Events sharp =
                generate(ENVELOPE, PAPER, Sample.D, n, Detector.PERFECT).data().get(Sample.D);
        Events blurred = generate(
                        ENVELOPE,
                        PAPER,
                        Sample.D,
                        n,
                        new Detector(Efficiency.UNIFORM, Efficiency.UNIFORM, 0.005, Background.NONE, 0))
                .data()
                .get(Sample.D);
        assertThat(IntStream.range(0, n).allMatch(i -> PLOT.contains(blurred.s12(i), blurred.s13(i))))
                .isTrue();
        double[] shifts = IntStream.range(0, n)
                .filter(i -> Math.hypot(sharp.s12(i) - 1.2, sharp.s13(i) - 1.7) < 0.5)
                .mapToDouble(i -> (blurred.s13(i) - sharp.s13(i)) / 0.005)
                .toArray();
        assertThat(StatUtils.variance(shifts, 0)).isCloseTo(1, within(4 * Math.sqrt(2.0 / shifts.length)));
    }

    @Test
    void theExactDSampleIsWhatALargeOneTendsTo() {
        Detector detector = new Detector(Efficiency.UNIFORM, SLOPE, 0.005, Background.NONE, 0);
        Events events =
                generate(ENVELOPE, PAPER, Sample.D, 100_000, detector).data().get(Sample.D);
        assertThat(Fits.pValue(events, ToyGenerator.exactD(MODEL, detector))).isGreaterThan(Fits.LEVEL);
    }

    private static Density.Counters draw(double height) {
        Density.Counters counters = new Density.Counters();
        Source source = new Density(ENVELOPE, Complex.ONE, PAPER.zMinus(), height).source(new SplitMix64(1), counters);
        for (int i = 0; i < 100_000; i++) {
            source.next(new double[2]);
        }
        return counters;
    }

    private static Toy generate(Envelope envelope, Parameters truth, Sample sample, int n, Detector detector) {
        return ToyGenerator.of(envelope, truth, new Yields(Map.of(sample, n), 0, false), detector)
                .generate(ID);
    }

    private static Events thinned(Events density) {
        return density.reweighted(i -> 4 - density.s12(i));
    }

    private static Events expected(Sample sample, Parameters truth) {
        return NODES.reweighted(i -> Fits.density(sample, truth, A[i], A[i ^ 1]));
    }
}
