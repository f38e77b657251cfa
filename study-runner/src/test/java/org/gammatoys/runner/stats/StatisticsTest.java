package org.gammatoys.runner.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.StudyModes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
    private static final Parameters TRUTH = new Parameters(179, 359, 0.5);

    @Test
    void residualsPullsAndCoverageCrossTheSeamAndLeaveOutFailures() {
        Outcomes outcomes = new Outcomes(
                truth(TRUTH),
                List.of(
                        estimate(181, 2, 1, false),
                        estimate(178, 2, 0.5, true),
                        Estimate.failed("none"),
                        estimate(184, 1, 1, false)));
        Spread spread = Spread.of(179, outcomes.each("gamma"), 0, 1);
        assertThat(outcomes.residuals(ModeParameter.GAMMA)).containsExactly(2, -1, 5);
        assertThat(outcomes.pulls(ModeParameter.GAMMA)).containsExactly(2 / 2.0, -1 / 0.5, 5);
        assertThat(spread.mean()).isEqualTo(181);
        assertThat(spread.sd().value()).isEqualTo(3);
        assertThat(spread.bias().error()).isCloseTo(Math.sqrt(3), within(1e-12));
        assertThat(spread.coverage().value()).isEqualTo(1 / 3.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 0.5})
    void onALatticeTheMiddleOfTheToysDoesNotSnapToItsPoints(double offset) {
        SplittableRandom random = new SplittableRandom(1);
        int toys = 20_000;
        Outcomes outcomes = new Outcomes(
                truth(TRUTH),
                Stream.generate(() -> estimate(170 + Math.rint(offset + 1.5 * random.nextGaussian()), 1, 1, false))
                        .limit(toys)
                        .toList());
        Spread spread = Spread.of(TRUTH.gamma(), outcomes.each("gamma"), 1, 1);
        // Rounding and spreading each add a twelfth of a step squared, and a 68% interval is good to 1/sqrt(N).
        assertThat((spread.high() - spread.low()) / 2 / Math.sqrt(1.5 * 1.5 + 2 / 12.0))
                .isCloseTo(1, within(4 / Math.sqrt(toys)));
    }

    /** The values are exponential, for which the Gaussian formula would give half of the width's error. */
    @Test
    void theErrorsOfAMeanAndAWidthMatchTheirScatter() {
        SplittableRandom random = new SplittableRandom(1);
        int ensembles = 800;
        List<double[]> samples = Stream.generate(
                        () -> random.doubles(2000).map(x -> -Math.log(1 - x)).toArray())
                .limit(ensembles)
                .toList();
        for (Function<double[], WithError> figure :
                List.<Function<double[], WithError>>of(WithError::mean, WithError::width)) {
            double[] pulls = samples.stream()
                    .map(figure)
                    .mapToDouble(measured -> (measured.value() - 1) / measured.error())
                    .toArray();
            assertThat(Math.sqrt(StatUtils.variance(pulls))).isCloseTo(1, within(4 / Math.sqrt(2 * ensembles)));
        }
    }

    @Property(seed = "1", tries = 200)
    void histogramBinsHoldEqualNumbersOfLatticePoints(
            @ForAll @IntRange(min = 1, max = 300) int points, @ForAll @IntRange(min = 1, max = 200) int hundredths) {
        double step = hundredths / 100.0;
        double[] values = IntStream.range(0, 2 * points + 2)
                .mapToDouble(k -> 0.8 + step * Math.floorDiv(k, 2))
                .toArray();
        double[] counts = Arrays.stream(Bins.alignedTo(values, new Interval(0.8, 0.8 + step * points), 30)
                        .counts(values))
                .dropWhile(count -> count == 0)
                .takeWhile(count -> count > 0)
                .toArray();
        assertThat(StatUtils.sum(counts)).isEqualTo(values.length);
        assertThat(Arrays.stream(counts, 1, Math.max(1, counts.length - 1))
                        .distinct()
                        .count())
                .isLessThanOrEqualTo(1);
    }

    private static Estimate estimate(double gamma, double below, double above, boolean atLimit) {
        return Estimate.at(new Parameters(gamma, 359, 0.5), 0, atLimit).withInterval(Parameter.GAMMA, below, above);
    }

    private static Map<ModeParameter, Double> truth(Parameters truth) {
        Map<ModeParameter, Double> values = new LinkedHashMap<>();
        StudyModes.UNNAMED
                .parameters()
                .forEach(one -> values.put(one, one.kind().of(truth)));
        return values;
    }
}
