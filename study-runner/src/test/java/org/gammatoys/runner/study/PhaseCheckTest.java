package org.gammatoys.runner.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.input.Location;
import org.junit.jupiter.api.Test;

class PhaseCheckTest {
    private static Optional<String> check(double c, double s) {
        List<String> names = List.of("c1", "s1");
        return PhaseCheck.of(
                Measurement.of("mine", names, new double[] {c, s}, new double[][] {{0.01, 0}, {0, 0.01}}),
                Measurement.exact("model", names, new double[] {0.6, 0.3}),
                new Location("s.yaml", 4));
    }

    @Test
    void theOutcomeFollowsTheStrengthOfTheEvidence() {
        assertThat(check(0.8, 0.1)).isEmpty();
        assertThat(check(0.6, -0.1).orElseThrow()).contains("opposite sign", "is 16 for 2 values, and 4 with");
        assertThat(check(0.1, 0.3).orElseThrow()).contains("far from the model's", "is 25 for 2 values");
        assertThatThrownBy(() -> check(0.6, -0.3)).hasMessageContainingAll("s.yaml:4:", "opposite sign");
    }
}
