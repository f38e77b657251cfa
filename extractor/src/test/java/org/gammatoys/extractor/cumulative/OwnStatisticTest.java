package org.gammatoys.extractor.cumulative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Fixtures;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.junit.jupiter.api.Test;

class OwnStatisticTest {
    private static final Lattice LATTICE =
            new Lattice(new Lattice.Steps(90, 180, 5), new Lattice.Steps(0, 90, 5), new Lattice.Steps(0.7, 1.1, 0.1));
    private static final double SPACING = 0.25;

    @Property(tries = 40, seed = "1")
    void theTwoMaximaGiveTheBuiltInEstimate(
            @ForAll Ordering ordering, @ForAll Statistic statistic, @ForAll Mirror mirror) {
        Cumulative method = Cumulative.of(LATTICE)
                .withOrderings(List.of(ordering))
                .withStatistic(statistic)
                .withMirror(mirror)
                .withSpacing(SPACING);
        Estimate builtIn = Fixtures.estimate(method, Fixtures.REFERENCE);
        Estimate own = Fixtures.estimate(method.minimising(OwnStatisticTest::maxima), Fixtures.REFERENCE);
        assertThat(own.parameters()).isEqualTo(builtIn.parameters());
        assertThat(own.get(Quantity.STATISTIC)).isCloseTo(builtIn.get(Quantity.STATISTIC), withinPercentage(1e-7));
        assertThat(own.warnings()).isEqualTo(builtIn.warnings());
    }

    @Property(seed = "1")
    void theCountsAreThoseOfTheRegions(@ForAll Ordering ordering, @ForAll Mirror mirror) {
        DataSet data = Fixtures.changed(Fixtures.REFERENCE, events -> Fixtures.slice(events, 0, 200));
        Counter counter = new Counter(
                Cumulative.of(LATTICE).withMirror(mirror).withSpacing(SPACING).settings, Fixtures.ASSUMPTIONS, 0);
        CumulativeCounts counts = new CumulativeCounts(counter, counter.samples(Fixtures.observe(data)), ordering);
        List<double[]> halves = new FullScan(data, ordering, mirror, Statistic.PAPER, true, 0, SPACING).nodes;
        // The scan's nodes start at 0, and the grid's one step later, just below the plot.
        int side = counts.columns() + 1;
        assertThat(halves).hasSize(side * side);
        for (int n = 0; n < counts.even()[0].length; n++) {
            double[] expected = halves.get((n / counts.columns() + 1) * side + n % counts.columns() + 1);
            for (int k = 0; k < 3; k++) {
                assertThat(new double[] {counts.even()[k][n], counts.odd()[k][n]})
                        .containsExactly(new double[] {2 * expected[k], 2 * expected[3 + k]}, within(1e-9));
            }
        }
    }

    @Test
    void aStatisticThatFindsNonsenseIsFlagged() {
        Method method = Cumulative.of(LATTICE).withSpacing(SPACING).minimising(counts -> Parameters::rB);
        assertThat(Fixtures.estimate(method, Fixtures.REFERENCE).warnings())
                .map(Warning::kind)
                .contains(Warning.AT_LIMIT, Warning.POOR_FIT);
    }

    @Test
    void aNaNAnywhereFailsTheEstimate() {
        assertThat(LATTICE.minimum(trial -> Math.sqrt(170 - trial.gamma())).reason())
                .contains("NaN", "175");
        assertThat(LATTICE.minimum(trial -> Double.POSITIVE_INFINITY).reason()).contains("infinite");
    }

    static ToDoubleFunction<Parameters> maxima(CumulativeCounts counts) {
        return trial ->
                largest(counts.even(), counts.sigmaFactors(trial)) + largest(counts.odd(), counts.deltaFactors(trial));
    }

    private static double largest(double[][] counts, double[] factors) {
        return IntStream.range(0, counts[0].length)
                .mapToDouble(n ->
                        Math.abs(factors[0] * counts[0][n] + factors[1] * counts[1][n] + factors[2] * counts[2][n]))
                .max()
                .orElseThrow();
    }
}
