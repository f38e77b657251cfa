package org.gammatoys.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.dynamics.Flatte;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FlatteTest {
    private static final DalitzPlot KAONS = new DalitzPlot(1.86484, 0.5, 0.5);

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "open, 0.3, 0.3, 0, -0.2",
        "at threshold, 0.6, 0.4, 0, 0",
        "closed, 0.625, 0.625, 0.1875, 0",
        "below the pseudothreshold, 1.625, 0.375, 0.3247595264191645, 0"
    })
    void aChannelAddsToTheWidthOrToTheMass(String name, double massA, double massB, double re, double im) {
        // At s = 1, rho^2 = (1 - (a + b)^2) (1 - (a - b)^2), which is 0.36 for the pair itself.
        Flatte shape = new Flatte(
                new DalitzPlot(1.86484, 0.5, 0.4), Pair.S23, 0.7, 2, List.of(new Flatte.Channel(0.5, massA, massB)));
        Complex expected = new Complex(2).divide(new Complex(0.49 - 1 + re, -4 * 0.6 + im));
        assertThat(shape.at(1).subtract(expected).abs()).isLessThan(1e-14);
    }

    private static Stream<Flatte> hardCases(Pair pair) {
        return Stream.of(
                shape(pair, 0.965, 0.5, 0.4, 0.14), // below threshold
                shape(pair, 0.9999, 0.1, 0, 0.14), // bound just below it
                shape(pair, 1, 0.3, 0, 0.14), // with its pole on it
                shape(pair, 1.2, 0.05, 0.5, 0.6), // on another channel's threshold
                shape(pair, 1.1, 0.003, 0.5, 0.7), // narrow, and moved by a closed channel
                shape(pair, 1.1999, 0.003, 0.5, 0.6), // narrow, and just under a cusp
                shape(pair, 1.366, 0.03, 0, 0.14)); // just beyond the plot
    }

    @Test
    void hardCasesAreTabulatedAndIntegrated() {
        assertThat(hardCases(Pair.S23)).allSatisfy(FlatteTest::check);
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(names = {"S12", "S13"})
    void soAreTheyInTheOtherPairs(Pair pair) {
        assertThat(hardCases(pair)).allSatisfy(FlatteTest::check);
    }

    @Property(seed = "1", tries = 10)
    void soIsAnyOther(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Flatte.Channel> channels = Stream.generate(() -> new Flatte.Channel(
                        random.nextDouble(), random.nextDouble(0.1, 1.5), random.nextDouble(0.1, 0.45)))
                .limit(random.nextInt(3))
                .toList();
        DalitzPlot plot = new DalitzPlot(random.nextDouble(1.8, 2), 0.497611, random.nextDouble(0.1, 0.55));
        check(new Flatte(
                plot,
                Pair.values()[random.nextInt(3)],
                random.nextDouble(0.3, 1.5),
                Math.pow(10, random.nextDouble(-2, 0)),
                channels));
    }

    private static Flatte shape(Pair pair, double mass, double coupling, double otherCoupling, double otherMass) {
        return new Flatte(
                KAONS, pair, mass, coupling, List.of(new Flatte.Channel(otherCoupling, otherMass, otherMass)));
    }

    private static void check(Flatte shape) {
        AmplitudeModel model =
                AmplitudeModel.of(shape.plot(), List.of(new Component("x", shape.pair(), 0, shape, Complex.ONE)));
        double integral = ModelIntegrals.of(model).integral();
        Accuracy.assertFiniteOnTheEdge(model);
        assertThat(Accuracy.ofTable(model, integral)).isLessThan(1e-4);
        double rms = Math.sqrt(integral / Quadrature.forSmooth(model).sumOfWeights());
        shape.features().forEach(feature -> assertTabulatedAt(model, feature.centre(), rms));
        assertThat(integral / adaptiveIntegral(shape)).isCloseTo(1, within(1e-4));
    }

    private static void assertTabulatedAt(AmplitudeModel model, double s, double rms) {
        Pair pair = model.components().get(0).pair();
        DalitzPlot plot = model.plot();
        if (s > plot.range(pair).low() && s < plot.range(pair).high()) {
            double other = plot.range(pair.ac(), pair, s).middle();
            double s12 = pair.of(s, other, plot.total() - s - other);
            double s13 = pair == Pair.S13 ? s : other;
            double[] a = new double[AmplitudeTable.VALUES];
            model.table().evaluate(s12, s13, a);
            Complex exact = model.at(s12, s13);
            assertThat(new Complex(a[0], a[1])
                            .multiply(model.table().unit())
                            .subtract(exact)
                            .abs())
                    .isLessThan(1e-4 * (exact.abs() + rms));
        }
    }

    /** Knows nothing of the shape's features. With s = low + x^2, a pole on the threshold is smooth. */
    private static double adaptiveIntegral(Flatte shape) {
        Interval range = shape.plot().range(shape.pair());
        DoubleUnaryOperator density = x -> 2
                * x
                * Math.pow(shape.at(range.low() + x * x).abs(), 2)
                * shape.plot()
                        .range(shape.pair().ac(), shape.pair(), range.low() + x * x)
                        .width();
        return halve(density, 0, Math.sqrt(range.width()), 0);
    }

    private static double halve(DoubleUnaryOperator f, double from, double to, int depth) {
        double middle = (from + to) / 2;
        double ends = (f.applyAsDouble(from) + f.applyAsDouble(to)) / 2;
        double centre = f.applyAsDouble(middle);
        return depth >= 36
                        || (depth >= 12
                                && (Math.abs(ends - centre) < 1e-3 * centre || (to - from) * (ends + centre) < 1e-14))
                ? (to - from) * (ends + 2 * centre) / 3
                : halve(f, from, middle, depth + 1) + halve(f, middle, to, depth + 1);
    }
}
