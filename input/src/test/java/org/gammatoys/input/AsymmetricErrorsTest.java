package org.gammatoys.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsymmetricErrorsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "+0.5 -0.3",
                "+0.5-0.3",
                "+0.5/-0.3",
                "-0.3 +0.5",
                "(+0.5, -0.3)",
                "0.5/-0.3",
                "0.5 -0.3",
                "+0,5 -0,3",
                "+ .5 \u2212 .3",
                "+5e-1 -3e-1",
                "^{+0.5}_{-0.3}",
                "$68.7_{-0.3}^{+0.5}$",
                "-0.09 +0.5 -0.3"
            })
    void aPairIsToldItsMean(String text) {
        assertThatThrownBy(() -> new Value(Node.plain(text), "error").decimal())
                .hasMessageContaining("asymmetric errors")
                .hasMessageEndingWith("the mean is 0.4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"+5e-3", "-5e+3", "0.5 +- 0.3", "-0.5 +/- 0.3", "2024-01-02", "70 deg", "1-2"})
    void otherTextIsNotAPair(String text) {
        assertThat(AsymmetricErrors.advice(text)).isEmpty();
    }
}
