package org.gammatoys.extractor.cumulative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.Points;
import org.gammatoys.extractor.Quantity;
import org.junit.jupiter.api.Test;

class TypedAxesTest {
    private static final Cumulative METHOD = Cumulative.of(new Lattice(
                    new Lattice.Steps(90, 180, 2), new Lattice.Steps(0, 90, 2), new Lattice.Steps(0.8, 1, 0.02)))
            .withOrderings(List.of(Ordering.values()));
    private static final PlotFunction PRODUCT = function((at, k) -> at.s12()[k] * at.s13()[k]);

    @Test
    void noiseFreeCountsGiveTheTruth() {
        assertThat(estimates(
                        METHOD.withAxes(PRODUCT, function((at, k) -> at.s()[k] + at.s12()[k])),
                        Fixtures.noiseFree(Fixtures.PAPER)))
                .allSatisfy(estimate -> Fixtures.assertNear(estimate, Fixtures.PAPER, 0, 0));
    }

    @Test
    void onlyTheOrderOfAFunctionsValuesMatters() {
        PlotFunction steep = function((at, k) -> Math.exp(20 * at.s12()[k] * at.s13()[k]));
        assertThat(statistics(METHOD.withAxes(steep, Axis.SIN.function())))
                .isEqualTo(statistics(METHOD.withAxes(PRODUCT, Axis.SIN.function())));
    }

    @Test
    void aFunctionThatEqualsABuiltInAxisGivesItsResult() {
        Cumulative coarse = METHOD.withSpacing(0.1);
        assertThat(statistics(
                        coarse.withAxes(function((at, k) -> at.s12()[k] / 3 * 3), function((at, k) -> at.s13()[k]))))
                .isEqualTo(statistics(coarse));
    }

    @Test
    void uselessAxesAreRefused() {
        PlotFunction sphere =
                function((at, k) -> Math.pow(at.c()[k], 2) + Math.pow(at.s()[k], 2) + Math.pow(at.u()[k], 2));
        Map.of(
                        "neither axis changes", Axis.COS.function(),
                        "must differ", function((at, k) -> at.s13()[k] * at.s12()[k]),
                        "second axis is constant", sphere,
                        "second axis is not finite", function((at, k) -> Math.log(at.u()[k])))
                .forEach((cause, second) -> assertThatThrownBy(
                                () -> METHOD.withAxes(PRODUCT, second).prepare(Fixtures.ASSUMPTIONS))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void oneEventWithNoValueFailsTheFit() {
        double s12 = Fixtures.REFERENCE.get(Sample.B_MINUS).s12(1234);
        PlotFunction holed = function((at, k) -> at.s13()[k] == s12 ? Double.NaN : at.s12()[k] * at.u()[k]);
        assertThat(estimates(METHOD.withAxes(PRODUCT, holed), Fixtures.REFERENCE))
                .allSatisfy(
                        estimate -> assertThat(estimate.reason()).contains("second axis is not finite at an event"));
    }

    @Property(tries = 20, seed = "1")
    void quantilesHoldEqualSharesAndAPlateauHasItsOwnCell(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = random.doubles(20_000)
                .map(x -> x < 0.3 ? 0 : Math.tan(Math.PI * random.nextDouble()))
                .toArray();
        Events.Builder builder = new Events.Builder(values.length);
        Arrays.stream(values).forEach(value -> builder.add(1, 1, value > 0 ? 2 : 1));
        Events nodes = builder.build();
        Ruler ruler = new Ruler.Quantiles(values, nodes);

        double[] shares = new double[ruler.size()];
        for (int i = 0; i < values.length; i++) {
            assertThat(ruler.cell(values[i]) == ruler.cell(0)).isEqualTo(values[i] == 0);
            shares[ruler.cell(values[i])] += nodes.weight(i);
        }
        assertThat(List.of(ruler.cell(-Double.MAX_VALUE), ruler.cell(Double.MAX_VALUE)))
                .containsExactly(1, ruler.size() - 1);
        // The cells next to the plateau are cut short, and any other may be off by a node at each end.
        IntStream.range(1, shares.length)
                .filter(cell -> Math.abs(cell - ruler.cell(0)) > 1)
                .forEach(cell -> assertThat(shares[cell]).isCloseTo(nodes.sumOfWeights() / Ruler.STEPS, within(2.0)));
    }

    private static List<Double> statistics(Method method) {
        return estimates(method, Fixtures.REFERENCE).stream()
                .map(estimate -> estimate.get(Quantity.STATISTIC))
                .toList();
    }

    private static List<Estimate> estimates(Method method, DataSet data) {
        return method.prepare(Fixtures.ASSUMPTIONS).estimate(Fixtures.observe(data));
    }

    private static PlotFunction function(ToDoubleBiFunction<Points, Integer> value) {
        return (points, out) -> IntStream.range(0, points.size()).forEach(k -> out[k] = value.applyAsDouble(points, k));
    }
}
