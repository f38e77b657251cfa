package org.gammatoys.runner.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Pair;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecayLabelsTest {
    @ParameterizedTest
    @CsvSource({"0.13957039, π", "0.14, π", "0.493677, K", "0.49, K", "0.3, h"})
    void labelsFollowTheDaughtersMass(double mass, String letter) {
        DalitzPlot plot = new DalitzPlot(1.86484, 0.497611, mass);
        assertThat(Symbols.decay(plot)).isEqualTo("D⁰ → Kₛ?⁻?⁺".replace("?", letter));
        assertThat(Stream.of(Pair.values())
                        .map(pair -> Symbols.axis(pair, plot)
                                .replace(letter + "⁻", "-")
                                .replace(letter + "⁺", "+")))
                .containsExactlyInAnyOrder("s₁₂ = m²(Kₛ-) [GeV²]", "s₁₃ = m²(Kₛ+) [GeV²]", "s₂₃ = m²(+-) [GeV²]");
    }
}
