package org.gammatoys.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Component;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.dynamics.BreitWigner;
import org.gammatoys.dynamics.Flatte;
import org.gammatoys.dynamics.Resonance;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.modelfile.Models;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds events against the formulas, in cells that follow the model's own plot and are finer than the phi(1020). */
class BuiltInModelsTest {
    private static final int MILLION = 1_000_000;
    private static final int ROWS = 400;
    private static final int COLUMNS = 12;
    private static final Parameters TRUTH = new Parameters(150, 60, 0.9);

    @Test
    void aMillionKaonEventsFollowTheirDensity() {
        check(Models.builtIn("babar-2008-kskk"), List.of(Sample.B_MINUS), 3, 6);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"babar-2008", "babar-2008-kskk"})
    void soDoThoseOfEverySample(String name) {
        check(
                Models.builtIn(name),
                List.of(Sample.D, Sample.B_MINUS, Sample.B_PLUS, Sample.CP_EVEN, Sample.CP_ODD),
                4,
                24);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"S23, 0.965, 0.8, 0.14", "S12, 1.2, 0.2, 0.6", "S23, 1.1, 0.1, 0.7", "S23, 0.987354, 0.5, 0.7"})
    void soDoThoseOfAFlatteBelowOrOnAThreshold(Pair pair, double mass, double coupling, double otherMass) {
        DalitzPlot plot = new DalitzPlot(1.86484, 0.497611, 0.493677);
        Flatte shape = new Flatte(plot, pair, mass, coupling, List.of(new Flatte.Channel(0.4, otherMass, otherMass)));
        check(
                AmplitudeModel.of(plot, List.of(new Component("x", pair, 0, shape, Complex.ONE))),
                List.of(Sample.D),
                4,
                24);
    }

    @Test
    void thatTestSeesThePhiMoveByATwentiethOfItsWidth() {
        AmplitudeModel model = Models.builtIn("babar-2008-kskk");
        List<Component> moved = new ArrayList<>(model.components());
        Component phi = moved.get(1);
        moved.set(
                1,
                new Component(
                        phi.name(),
                        phi.pair(),
                        1,
                        new BreitWigner(
                                new Resonance(model.plot(), Pair.S23, 1, 1.01943 + 0.00023, 0.00459319), 1.5, 0),
                        phi.coefficient()));
        assertThat(pValues(model, AmplitudeModel.of(model.plot(), moved), List.of(Sample.D), 3, 6))
                .allMatch(p -> p < Fits.LEVEL);
    }

    private static void check(AmplitudeModel model, List<Sample> samples, int rowNodes, int columnNodes) {
        assertThat(pValues(model, model, samples, rowNodes, columnNodes)).allMatch(p -> p > Fits.LEVEL);
    }

    /** Each cell's integral is a Gauss rule of these orders. */
    private static List<Double> pValues(
            AmplitudeModel generated, AmplitudeModel assumed, List<Sample> samples, int rowNodes, int columnNodes) {
        DalitzPlot plot = assumed.plot();
        Interval range = plot.range(Pair.S23);
        GaussIntegrator down = new GaussIntegratorFactory().legendre(rowNodes, 0, 1);
        GaussIntegrator across = new GaussIntegratorFactory().legendre(columnNodes, 0, 1);
        double[][] shapes = new double[samples.size()][ROWS * COLUMNS];
        for (int i = 0; i < ROWS * rowNodes; i++) {
            int row = i / rowNodes;
            double x = (row + down.getPoint(i % rowNodes)) / ROWS;
            double s23 = range.low() + range.width() * x * x;
            Interval along = plot.range(Pair.S12, Pair.S23, s23);
            Complex[] a = new Complex[COLUMNS * columnNodes];
            Arrays.setAll(a, j -> {
                int column = j / columnNodes;
                double s12 = along.low() + along.width() * (column + across.getPoint(j % columnNodes)) / COLUMNS;
                return assumed.at(s12, plot.total() - s23 - s12);
            });
            for (int j = 0; j < a.length; j++) {
                double area = x * down.getWeight(i % rowNodes) * along.width() * across.getWeight(j % columnNodes);
                for (int k = 0; k < shapes.length; k++) {
                    shapes[k][row * COLUMNS + j / columnNodes] +=
                            area * Fits.density(samples.get(k), TRUTH, a[j], a[a.length - 1 - j]);
                }
            }
        }
        Envelope envelope = Envelope.of(generated);
        return IntStream.range(0, shapes.length)
                .mapToObj(k -> Fits.pValue(histogram(envelope, samples.get(k)), shapes[k]))
                .toList();
    }

    /** Rows are even in the root of s23 less its threshold, and columns are even across each row. */
    private static double[] histogram(Envelope envelope, Sample sample) {
        Toy toy = ToyGenerator.of(envelope, TRUTH, new Yields(Map.of(sample, MILLION), 0, false), Detector.PERFECT)
                .generate(new ToyId(1, 0, 0));
        assertThat(toy.overflows()).isZero();
        DalitzPlot plot = envelope.model().plot();
        Interval range = plot.range(Pair.S23);
        Events events = toy.data().get(sample);
        double[] seen = new double[ROWS * COLUMNS];
        for (int i = 0; i < MILLION; i++) {
            double s23 = plot.s23(events.s12(i), events.s13(i));
            Interval along = plot.range(Pair.S12, Pair.S23, s23);
            int row = (int) (ROWS * Math.sqrt((s23 - range.low()) / range.width()));
            seen[row * COLUMNS + (int) (COLUMNS * (events.s12(i) - along.low()) / along.width())]++;
        }
        return seen;
    }
}
