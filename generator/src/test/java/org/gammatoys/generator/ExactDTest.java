package org.gammatoys.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.modelfile.Models;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactDTest {
    private static final AmplitudeModel MODEL = Models.builtIn();
    private static final DalitzPlot PLOT = MODEL.plot();
    private static final Envelope ENVELOPE = Envelope.of(MODEL);
    private static final int BINS = 16;

    /** The efficiency acts at the true point, so smeared events enter the veto. The wider Gaussian often crosses the edge. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.3})
    void itIsWhatALargeSmearedSampleTendsTo(double resolution) {
        Efficiency veto = Efficiency.polynomial(
                        PLOT, List.of(new Efficiency.Term(0, 0, 4), new Efficiency.Term(1, 0, -1)))
                .within(PLOT, (s12, s13) -> Math.abs(PLOT.s23(s12, s13) - 1) > 0.05 ? 1 : 0);
        Detector detector = new Detector(Efficiency.UNIFORM, veto, resolution, Background.NONE, 0);
        Events events = ToyGenerator.of(ENVELOPE, new Parameters(70, 130, 0.1), Yields.of(0, 0, 1_000_000), detector)
                .generate(new ToyId(1, 0, 0))
                .data()
                .get(Sample.D);
        assertThat(Fits.pValue(events, ToyGenerator.exactD(MODEL, detector))).isGreaterThan(Fits.LEVEL);
    }

    @Test
    void aBlurredPointIsAGaussian() {
        Events.Builder point = new Events.Builder(1);
        point.add(1.234, 1.5, 3);
        Blur blur = new Blur(PLOT, point.build(), 0.02);
        double peak = 3 / (2 * Math.PI * 0.02 * 0.02);
        for (double z = -4; z < 4; z += 0.37) {
            assertThat(blur.at(1.234 + 0.02 * z, 1.5 - 0.01 * z))
                    .isCloseTo(peak * FastMath.exp(-1.25 * z * z / 2), within(1e-4 * peak));
        }
    }

    /** Against the toys' own smearing, applied many times to each unsmeared node. The two rules are good to 1e-4. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "belle-babar-2018, 0.002",
        "belle-babar-2018, 0.005",
        "belle-babar-2018, 0.02",
        "babar-2008-kskk, 0.0005",
        "babar-2008-kskk, 0.005"
    })
    void itsSharesOfBinsInPhaseAreThoseOfTheToys(String name, double resolution) {
        AmplitudeModel model = Models.builtIn(name);
        Events sharp = ToyGenerator.exactD(model, Detector.PERFECT);
        Events exact = ToyGenerator.exactD(
                model, new Detector(Efficiency.UNIFORM, Efficiency.UNIFORM, resolution, Background.NONE, 0));
        double[] truePoint = new double[2];
        Source copy = point -> System.arraycopy(truePoint, 0, point, 0, 2);
        Source smeared = copy.smeared(model.plot(), resolution, new SplitMix64(1));
        double[] shares = new double[BINS];
        double[] expected = new double[BINS];
        double[] variances = new double[BINS];
        double[] seen = new double[2];
        for (int i = 0; i < exact.size(); i++) {
            shares[bin(model, exact.s12(i), exact.s13(i))] += exact.weight(i) / exact.sumOfWeights();
        }
        for (int i = 0; i < sharp.size(); i++) {

            truePoint[0] = sharp.s12(i);
            truePoint[1] = sharp.s13(i);
            double share = sharp.weight(i) / sharp.sumOfWeights();
            int draws = 2 + (int) (1e7 * share);
            int[] counts = new int[BINS];
            for (int draw = 0; draw < draws; draw++) {
                smeared.next(seen);
                counts[bin(model, seen[0], seen[1])]++;
            }
            for (int k = 0; k < BINS; k++) {
                double p = (double) counts[k] / draws;
                expected[k] += share * p;
                variances[k] += share * share * p * (1 - p) / (draws - 1);
            }
        }
        assertThat(exact.sumOfWeights() / sharp.sumOfWeights()).isCloseTo(1, within(3e-4));
        for (int k = 0; k < BINS; k++) {
            assertThat(shares[k]).isCloseTo(expected[k], within(1e-4 + 4 * Math.sqrt(variances[k])));
        }
    }

    private static int bin(AmplitudeModel model, double s12, double s13) {
        double[] a = new double[AmplitudeTable.VALUES];
        model.table().evaluate(s12, s13, a);
        double phase = FastMath.atan2(a[1] * a[2] - a[0] * a[3], a[0] * a[2] + a[1] * a[3]);
        return Math.floorMod(Math.round(4 * phase / Math.PI), 8) + (s12 < s13 ? 8 : 0);
    }
}
