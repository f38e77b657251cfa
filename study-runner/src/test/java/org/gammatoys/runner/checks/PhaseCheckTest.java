package org.gammatoys.runner.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.input.Location;
import org.gammatoys.runner.measurement.Renumbering;
import org.junit.jupiter.api.Test;

class PhaseCheckTest {
    private static final Location WHERE = new Location("s.yaml", 4);
    private static final List<String> NAMES = List.of("c1", "c2", "c3", "c4", "c5", "s1", "s2", "s3", "s4", "s5");

    /** Uneven, so that no two numberings agree. */
    private static final double[] MODEL = {0.9, 0.3, -0.6, -0.8, 0.1, 0.3, 0.8, 0.5, -0.2, -0.7};

    private static Measurement measured(List<String> names, double error, double... values) {
        double[][] covariance = new double[values.length][values.length];
        IntStream.range(0, values.length).forEach(k -> covariance[k][k] = error * error);
        return Measurement.of("mine", names, values, covariance);
    }

    private static PhaseCheck check(Measurement filed, Measurement used) {
        return new PhaseCheck(filed, used, Measurement.exact("model", NAMES, MODEL), WHERE);
    }

    private static Measurement inOrder(Integer... numbers) {
        return new Renumbering(List.of(numbers)).apply(measured(NAMES, 0.03, MODEL));
    }

    private static Optional<String> onePair(double c, double s) {
        List<String> names = List.of("c1", "s1");
        Measurement file = measured(names, 0.1, c, s);
        return new PhaseCheck(file, file, Measurement.exact("model", names, new double[] {0.6, 0.3}), WHERE).ofEvents();
    }

    @Test
    void theOutcomeFollowsTheStrengthOfTheEvidence() {
        assertThat(onePair(0.8, 0.1)).isEmpty();
        assertThat(onePair(0.6, -0.1).orElseThrow()).contains("opposite sign", "is 16 for 2 values, and 4 with");
        assertThat(onePair(0.1, 0.3).orElseThrow()).contains("far from the model's", "is 25 for 2 values");
        assertThatThrownBy(() -> onePair(0.6, -0.3)).hasMessageContainingAll("s.yaml:4:", "opposite sign");
    }

    @Test
    void theSignsAreNotBlamedIfReversingThemDoesNotFit() {
        assertThat(onePair(-0.6, -0.3).orElseThrow())
                .contains("No other numbering fits")
                .doesNotContain("opposite", "renumber");
    }

    @Test
    void everyNumberingIsUndoneByTheAdvice() {
        for (int k = 1; k < 20; k++) {
            Measurement file = Renumbering.of(5, k < 10 ? 1 : -1, k % 5, k % 10 < 5 ? 1 : -1)
                    .apply(measured(NAMES, 0.03, MODEL));
            String message = catchThrowable(check(file, file)::ofEvents).getMessage();
            Renumbering advised = new Renumbering(
                    Stream.of(message.replaceAll(".*renumber: \\[|].*", "").split(", "))
                            .map(Integer::valueOf)
                            .toList());
            assertThat(advised.apply(file).values()).containsExactly(MODEL);
            assertThat(check(file, advised.apply(file)).ofEvents()).isEmpty();
        }
    }

    @Test
    void theNumberingIsNamed() {
        Measurement backwards = inOrder(5, 4, 3, 2, 1);
        assertThatThrownBy(check(backwards, backwards)::ofEvents).hasMessageContaining("backwards, k as 6 - k");
        assertThatThrownBy(check(backwards, inOrder(2, 1, 3, 4, 5))::ofEvents).hasMessageContaining("[5, 4, 3, 2, 1]");
        assertThatThrownBy(check(inOrder(1, 2, 3, 4, 5), backwards)::ofEvents)
                .hasMessageContaining("Leave 'renumber' out");
    }

    @Test
    void precisePhasesNeedOnlyBeClose() {
        Measurement file = new Renumbering(List.of(5, 4, 3, 2, 1))
                .apply(measured(
                        NAMES,
                        0.005,
                        Arrays.stream(MODEL).map(value -> value + 0.04).toArray()));
        assertThatThrownBy(check(file, file)::ofEvents).hasMessageContaining("backwards");
        assertThat(check(file, new Renumbering(List.of(5, 4, 3, 2, 1)).apply(file))
                        .ofEvents()
                        .orElseThrow())
                .contains("only about 0.04");
    }

    @Test
    void yieldsAreJudgedOnlyAgainstABinningThatWasGiven() {
        Measurement backwards = inOrder(5, 4, 3, 2, 1);
        Measurement shuffled = inOrder(3, 1, 4, 2, 5);
        Measurement reversed = inOrder(-1, -2, -3, -4, -5);
        assertThat(check(backwards, backwards).ofYields(PhaseCheck.Bins.GUESSED, false))
                .isEmpty();
        assertThat(check(shuffled, shuffled).ofYields(PhaseCheck.Bins.GUESSED, false))
                .isEmpty();
        assertThat(check(reversed, reversed)
                        .ofYields(PhaseCheck.Bins.GUESSED, false)
                        .orElseThrow())
                .contains("If those are your bins");
        assertThat(check(backwards, backwards)
                        .ofYields(PhaseCheck.Bins.GIVEN, false)
                        .orElseThrow())
                .contains("backwards", "do not renumber");
        assertThat(check(shuffled, shuffled)
                        .ofYields(PhaseCheck.Bins.GIVEN, false)
                        .orElseThrow())
                .contains("No other numbering fits");
        assertThat(check(reversed, reversed)
                        .ofYields(PhaseCheck.Bins.GIVEN, true)
                        .orElseThrow())
                .contains("both or of neither");
    }

    @Test
    void correlationsFollowTheirBins() {
        Measurement file = Measurement.of(
                "mine", List.of("s1", "c1", "c2", "s2"), new double[] {0.1, 0.2, 0.3, 0.4}, new double[][] {
                    {1, 0.5, 0, 0.25}, {0.5, 2, 0, 0}, {0, 0, 3, 0}, {0.25, 0, 0, 4}
                });
        Measurement moved = new Renumbering(List.of(2, -1)).apply(file);
        assertThat(moved.values()).containsExactly(0.4, 0.3, 0.2, -0.1);
        assertThat(moved.covariance()[3]).containsExactly(new double[] {-0.25, 0, -0.5, 1}, within(1e-15));
    }
}
