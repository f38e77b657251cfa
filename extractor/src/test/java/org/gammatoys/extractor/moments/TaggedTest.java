package org.gammatoys.extractor.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.Quantity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The relations hold on any mirror-symmetric set of points, so weighted points make charm samples without noise. */
public class TaggedTest {
    private static final Events POINTS = Fixtures.slice(Fixtures.REFERENCE.get(Sample.D), 0, 120);
    private static final Parameters TRUTH = new Parameters(70, 130, 0.3);

    /** Each point has the weight that makes the set as dense as the plot's area. */
    private record Point(double s12, double s13, Complex a, Complex aBar) {
        static Point at(double s12, double s13) {
            Complex a = Fixtures.MODEL.at(s12, s13);
            Complex aBar = Fixtures.MODEL.at(s13, s12);
            double size = Math.sqrt(square(a) + square(aBar));
            return new Point(s12, s13, a.divide(size), aBar.divide(size));
        }
    }

    private static final List<Point> ALL = IntStream.range(0, POINTS.size())
            .boxed()
            .flatMap(i -> Stream.of(Point.at(POINTS.s12(i), POINTS.s13(i)), Point.at(POINTS.s13(i), POINTS.s12(i))))
            .toList();

    /** Every sample, without noise. */
    public static DataSet noiseFree() {
        Events.Builder signals = new Events.Builder(0);
        Events.Builder tags = new Events.Builder(0);
        for (Point u : ALL) {
            for (Point v : ALL) {
                signals.add(u.s12, u.s13, square(u.a.multiply(v.aBar).subtract(u.aBar.multiply(v.a))));
                tags.add(v.s12, v.s13);
            }
        }
        return new DataSet(
                Map.of(
                        Sample.B_PLUS, mixture(TRUTH.zPlus(), Complex.ONE),
                        Sample.B_MINUS, mixture(Complex.ONE, TRUTH.zMinus()),
                        Sample.D, mixture(Complex.ONE, Complex.ZERO),
                        Sample.CP_EVEN, mixture(Complex.ONE, Complex.ONE),
                        Sample.CP_ODD, mixture(Complex.ONE, Complex.ONE.negate()),
                        Sample.DD, signals.build()),
                tags.build());
    }

    @ParameterizedTest
    @CsvSource({"optimal, 0", "optimal, 6", "bins, 0", "bins, 6", "one odd, 0"})
    void theTagsGiveTheTruthWhateverTheWeightsModel(String name, int components) {
        Basis basis = switch (name) {
            case "optimal" -> Basis.optimal();
            case "bins" -> Basis.equalPhaseBins(4);
            default -> Basis.of(List.of((points, out) -> Arrays.setAll(out, k -> points.c()[k] + points.s()[k])));
        };
        AmplitudeModel weights = components == 0
                ? Fixtures.MODEL
                : AmplitudeModel.of(
                        Fixtures.MODEL.plot(), Fixtures.MODEL.components().subList(0, components));
        Estimate estimate = Fixtures.estimate(tagged(basis).withWeightsModel(weights), noiseFree());
        Parameters found = estimate.parameters().nearestTo(TRUTH);
        assertThat(new double[] {found.gamma(), found.deltaB(), 100 * found.rB()})
                .containsExactly(new double[] {70, 130, 30}, within(0.01));
        assertThat(estimate.get(Quantity.STATISTIC)).isCloseTo(0, within(1e-4));
    }

    private static Moments tagged(Basis basis) {
        double even = mixture(Complex.ONE, Complex.ONE).sumOfWeights();
        double odd = mixture(Complex.ONE, Complex.ONE.negate()).sumOfWeights();
        return Moments.of(basis, Moments.Phases.TAGGED)
                .withNormalisation(new Normalisation.CpEvenFraction(even / (even + odd), 0.01));
    }

    private static Events mixture(Complex ofA, Complex ofAbar) {
        Events.Builder events = new Events.Builder(0);
        ALL.forEach(point ->
                events.add(point.s12, point.s13, square(ofA.multiply(point.a).add(ofAbar.multiply(point.aBar)))));
        return events.build();
    }

    private static double square(Complex z) {
        return z.abs() * z.abs();
    }
}
