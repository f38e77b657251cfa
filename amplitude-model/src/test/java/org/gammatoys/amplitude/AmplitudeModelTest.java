package org.gammatoys.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.dynamics.BreitWigner;
import org.gammatoys.dynamics.LineShape;
import org.gammatoys.dynamics.Resonance;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.modelfile.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmplitudeModelTest {
    private static final AmplitudeModel MODEL = Models.builtIn();
    private static final DalitzPlot PLOT = MODEL.plot();
    private static final ModelIntegrals INTEGRALS = ModelIntegrals.of(MODEL);

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/amplitude.csv", numLinesToSkip = 2)
    void matchesTheReferenceAmplitude(double s12, double s13, double re, double im) {
        assertClose(MODEL.at(s12, s13), new Complex(re, im), 1e-9);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/components.csv", numLinesToSkip = 2)
    void matchesEachReferenceTerm(String name, double s12, double s13, double re, double im) {
        Component component = MODEL.components().stream()
                .filter(c -> c.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertClose(component.at(PLOT, s12, s13), new Complex(re, im), 1e-9);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/fit-fractions.csv", numLinesToSkip = 2)
    void matchesThePublishedFitFractions(String name, double fraction) {
        assertThat(INTEGRALS.fitFractions().get(name)).isCloseTo(fraction, within(2e-5));
    }

    @Test
    void matchesTheReferenceIntegrals() {
        assertThat(Quadrature.forSmooth(MODEL).sumOfWeights()).isCloseTo(3.1376584, within(2e-7));
        assertThat(INTEGRALS.integral()).isCloseTo(558.715, within(1e-3));
        assertThat(INTEGRALS.cpEvenFraction()).isCloseTo((1 + 0.08824) / 2, within(5e-6));
        assertThat(MODEL.kappa(Efficiency.UNIFORM)).isCloseTo(0.08824, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.651, 1.2036, 1.21})
    void isContinuousOnTheKMatrixPoles(double mass) {
        LineShape wave = MODEL.components().get(13).shape();
        double s = mass * mass;
        for (double step : new double[] {1e-15, 1e-13, 1e-11, 1e-9}) {
            assertClose(wave.at(s + step), wave.at(s), 1e-12 + 100 * step);
            assertClose(wave.at(s - step), wave.at(s), 1e-12 + 100 * step);
        }
    }

    @Test
    void isFiniteOnTheEdgeAndRefusedBeyondIt() {
        Interval across = PLOT.range(Pair.S12);
        for (int i = 0; i <= 500; i++) {
            double s12 = across.low() + across.width() * i / 500;
            Interval along = PLOT.range(Pair.S13, Pair.S12, s12);
            for (double s13 : new double[] {along.low(), along.high()}) {
                assertThat(MODEL.at(s12, s13).abs()).isFinite();
                assertThat(MODEL.at(s13, s12).abs()).isFinite();
            }
            assertThatThrownBy(() -> MODEL.at(s12, along.high() + 1e-3)).hasMessageContaining("outside");
        }
        assertThatThrownBy(() -> MODEL.at(Double.NaN, 1)).hasMessageContaining("outside");
    }

    @Test
    void tablesKeepTheirStatedError() {
        assertThat(Accuracy.ofTable(MODEL, INTEGRALS.integral())).isLessThan(1e-4);
    }

    @Property(seed = "1", tries = 2000)
    void discsHoldTheAmplitude(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double s12 = random.nextDouble(0.407, 2.97);
        Interval along = PLOT.range(Pair.S13, Pair.S12, s12);
        double s13 = random.nextDouble(along.low(), along.high());
        double size = Math.pow(10, random.nextDouble(-6, -1));
        DoubleFunction<Interval> around =
                s -> new Interval(s - size * random.nextDouble(), s + size * random.nextDouble());
        AmplitudeTable.Disc disc =
                MODEL.table().enclose(around.apply(s12), around.apply(s13), around.apply(PLOT.s23(s12, s13)));
        double[] a = new double[AmplitudeTable.VALUES];
        MODEL.table().evaluate(s12, s13, a);
        assertThat(Math.hypot(a[0] - disc.re(), a[1] - disc.im())).isLessThanOrEqualTo(disc.radius());
    }

    @ParameterizedTest
    @EnumSource(Pair.class)
    void integratesAVeryNarrowPeakToTheNarrowWidthLimit(Pair pair) {
        double width = 1e-8;
        LineShape peak = new BreitWigner(new Resonance(PLOT, pair, 0, 1.1, width), 1.5, 5);
        AmplitudeModel model = AmplitudeModel.of(PLOT, List.of(new Component("x", pair, 0, peak, Complex.ONE)));
        double limit =
                Math.PI / (1.1 * width) * PLOT.range(pair.ac(), pair, 1.1 * 1.1).width();
        assertThat(ModelIntegrals.of(model).integral() / limit).isCloseTo(1, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.75, 0.8, 0.85, 1.3, 2.6})
    void theRuleForStepsIntegratesUpToAStep(double step) {
        Events nodes = Quadrature.forSteps(MODEL);
        double[] a = new double[AmplitudeTable.VALUES];
        Events density = nodes.reweighted(i -> {
            MODEL.table().evaluate(nodes.s12(i), nodes.s13(i), a);
            return nodes.s12(i) < step ? a[0] * a[0] + a[1] * a[1] : 0;
        });
        double midpoints = 0;
        int n = 1500;
        double dx = (step - PLOT.range(Pair.S12).low()) / n;
        for (int i = 0; i < n; i++) {
            double s12 = step - (i + 0.5) * dx;
            Interval along = PLOT.range(Pair.S13, Pair.S12, s12);
            for (int j = 0; j < n; j++) {
                MODEL.table().evaluate(s12, along.low() + along.width() * (j + 0.5) / n, a);
                midpoints += dx * along.width() / n * (a[0] * a[0] + a[1] * a[1]);
            }
        }
        double total = INTEGRALS.integral() / Math.pow(MODEL.table().unit(), 2);
        assertThat(density.sumOfWeights() / total).isCloseTo(midpoints / total, within(2e-4));
    }

    private static void assertClose(Complex actual, Complex expected, double relative) {
        assertThat(actual.subtract(expected).abs() / expected.abs()).isLessThan(relative);
    }
}
