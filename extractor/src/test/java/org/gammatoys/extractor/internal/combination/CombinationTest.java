package org.gammatoys.extractor.internal.combination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.extractor.internal.problem.Warnings;
import org.gammatoys.kinematics.Interval;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CombinationTest {
    private static final Parameters NATURE = new Parameters(65.9, 127.7, 0.0984);

    private static final Measurement TWO_BODY = independent(
            List.of("aCP", "rCP", "adsMinus", "adsPlus", "rD", "deltaD"),
            new double[] {0.136, 0.95, 0.0095, 0.0252, 0.0586, 190},
            new double[] {0.009, 0.013, 0.0006, 0.0009, 1e-7, 1e-4});

    /** With the errors of LHCb's first run (arXiv:1408.2748), at which rB is four errors from 0. */
    private static final Measurement RUN_1 =
            independent(Observables.CARTESIAN, new double[4], new double[] {0.026, 0.027, 0.027, 0.033});

    /** With equal errors s, the rise is 2 (rB sin(gamma - best) / s)^2. */
    @Property(seed = "4", tries = 12)
    void exactValuesGiveTheirPointAndTheIntervalOfTheFormula(
            @ForAll @DoubleRange(min = 0, max = 179) double gamma,
            @ForAll @DoubleRange(min = 0, max = 359) double deltaB,
            @ForAll @DoubleRange(min = 0.05, max = 1.5) double rB) {
        Parameters truth = new Parameters(gamma, deltaB, rB);
        Combination fit = new Combination(List.of(independent(
                Observables.CARTESIAN,
                Observables.CARTESIAN.stream()
                        .mapToDouble(Observables.at(truth, name -> 0))
                        .toArray(),
                new double[] {0.02, 0.02, 0.02, 0.02})));
        assertThat(fit.solutions()).hasSize(1);
        assertThat(fit.ndf()).isEqualTo(1);
        assertThat(fit.best().at().first().nearestTo(truth).deltaB()).isCloseTo(deltaB, within(1e-3));
        ProfileScan scan = new ProfileScan(fit, "gamma");
        for (double sigmas : new double[] {1, 2}) {
            double half = Math.toDegrees(FastMath.asin(sigmas * 0.02 / (Math.sqrt(2) * rB)));
            assertThat(scan.pieces(sigmas * sigmas)).singleElement().satisfies(piece -> {
                assertThat(piece.width() / 2).isCloseTo(half, within(1e-3));
                assertThat(Math.IEEEremainder(piece.middle() - gamma, 180)).isCloseTo(0, within(1e-3));
            });
        }
        assertThat(new ProfileScan(fit, "deltaB").pieces(4)).hasSize(1);
        assertThat(new ProfileScan(fit, "rB").pieces(1).get(0).width()).isCloseTo(0.02 * Math.sqrt(2), within(1e-5));
    }

    @Test
    @Tag("slow")
    void theIntervalsOfTwoBodyDecaysAreThoseOfAFullGrid() {
        Combination fit = new Combination(List.of(TWO_BODY));
        assertThat(fit.solutions()).hasSize(3);
        List<Parameters> inside = new ArrayList<>();
        for (int gamma = 0; gamma < 180; gamma++) {
            for (int deltaB = 0; deltaB < 360; deltaB++) {
                for (int k = 85; k < 130; k++) {
                    Parameters point = new Parameters(gamma, deltaB, k / 1000.0);
                    if (isWithin(point, fit.best().chiSquare() + 4)) {
                        inside.add(point);
                    }
                }
            }
        }
        for (Parameter parameter : Parameter.values()) {
            List<Interval> pieces = new ProfileScan(fit, parameter.key()).pieces(4);
            assertThat(pieces).hasSize(parameter.isAngle() ? 2 : 1);
            assertThat(inside)
                    .allMatch(point -> pieces.stream().anyMatch(piece -> piece.contains(parameter.of(point))));
            for (Interval piece : pieces) {
                DoubleSummaryStatistics grid = inside.stream()
                        .mapToDouble(parameter::of)
                        .filter(piece::contains)
                        .summaryStatistics();
                assertThat(grid.getMax() - grid.getMin())
                        .isCloseTo(piece.width(), within(parameter.isAngle() ? 3 : 0.003));
            }
        }
    }

    private static boolean isWithin(Parameters point, double limit) {
        ToDoubleFunction<String> values = Observables.at(point, TWO_BODY::value);
        double sum = 0;
        for (int k = 0; k < 4 && sum < limit; k++) {
            String name = TWO_BODY.names().get(k);
            double pull = (Observables.predict(name, values) - TWO_BODY.value(name)) / TWO_BODY.error(name);
            sum += pull * pull;
        }
        return sum < limit;
    }

    @Test
    void aToysQuickFitsFindWhatTheGlobalSearchDoes() {
        for (Measurement data : List.of(TWO_BODY, made(new Parameters(70, 130, 0.04), 5))) {
            Plugin plugin = new Plugin(new Combination(List.of(data)), 100);
            for (int index = 0; index < 8; index++) {
                List<Measurement> toy = plugin.toy(3, index);
                assertThat(plugin.rise(toy)).isCloseTo(new Combination(toy).rise(100), within(1e-3));
            }
        }
    }

    @Test
    void pluginIsTheProfileWhereAllIsGaussian() {
        Combination fit = new Combination(List.of(made(new Parameters(70, 130, 1.5), 1)));
        int toys = 3000;
        double gamma = new ProfileScan(fit, "gamma").pieces(1).get(0).high();
        PluginPoint point = new PluginPoint(gamma, new Plugin(fit, gamma).exceeding(1, 0, toys), toys);
        assertThat(point.error()).isCloseTo(Math.sqrt(0.3173 * 0.6827 / toys), within(3e-4));
        assertThat(point.pValue()).isCloseTo(0.3173, within(3.5 * point.error()));
    }

    @Test
    void pluginsIntervalMayCrossZeroAndNeedsCloseNeighbours() {
        List<Interval> profile = List.of(new Interval(-3, 7));
        List<PluginPoint> points = IntStream.rangeClosed(-10, 14)
                .mapToObj(at -> new PluginPoint((at + 180) % 180, Math.max(0, 1000 - 100 * Math.abs(at - 2)), 1000))
                .toList();
        assertThat(PluginPoint.pieces(points, 0.35, 2, profile, 5))
                .singleElement()
                .satisfies(piece -> {
                    assertThat(piece.low()).isCloseTo(-4.5, within(1e-9));
                    assertThat(piece.high()).isCloseTo(8.5, within(1e-9));
                });
        assertThat(PluginPoint.pieces(points, 0.35, 2, profile, 1)).isEmpty();
        assertThat(PluginPoint.pieces(points.subList(0, 15), 0.35, 2, profile, 5))
                .isEmpty();
    }

    @Test
    void withoutInterferenceTheAnglesAreOpen() {
        Combination fit = new Combination(List.of(independent(
                Observables.CARTESIAN, new double[] {0.003, 0.001, -0.002, 0.004}, new double[] {0.02, 0.02, 0.02, 0.02
                })));
        for (String angle : List.of("gamma", "deltaB")) {
            ProfileScan scan = new ProfileScan(fit, angle);
            assertThat(scan.pieces(1)).singleElement().matches(scan::isOpen);
        }
        assertThat(new ProfileScan(fit, "rB").pieces(1).get(0).low()).isZero();
    }

    /** The figures of docs/combining.md. */
    @Test
    @Tag("slow")
    void bothIntervalsCover() {
        int measurements = 1000;
        int toys = 500;
        double[][] pValues = IntStream.range(0, measurements)
                .parallel()
                .mapToObj(k -> {
                    Combination fit = new Combination(List.of(made(NATURE, k)));
                    return new double[] {
                        Warnings.pValue(fit.rise(NATURE.gamma()), 1),
                        (double) new Plugin(fit, NATURE.gamma()).exceeding(k, 0, toys) / toys
                    };
                })
                .toArray(double[][]::new);
        for (double rise : new double[] {1, 4}) {
            double level = Warnings.pValue(rise, 1);
            for (int method : new int[] {0, 1}) {
                double coverage = Arrays.stream(pValues)
                                .filter(both -> both[method] > level)
                                .count()
                        / (double) measurements;
                System.out.println((method == 0 ? "profile" : "Plugin") + " at a rise of " + rise + ": " + coverage);
                assertThat(coverage).isCloseTo(1 - level, within(3 * Math.sqrt(level * (1 - level) / measurements)));
            }
        }
    }

    private static Measurement made(Parameters truth, int index) {
        return RUN_1.drawnAround(Observables.at(truth, name -> 0), new SplitMix64((long) index).nextLong());
    }

    private static Measurement independent(List<String> names, double[] values, double[] errors) {
        return Measurement.of(
                "made up",
                names,
                values,
                MatrixUtils.createRealDiagonalMatrix(MathArrays.ebeMultiply(errors, errors))
                        .getData());
    }
}
