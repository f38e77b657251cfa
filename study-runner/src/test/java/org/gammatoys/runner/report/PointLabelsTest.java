package org.gammatoys.runner.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointLabelsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "truth.gamma | true γ [°]",
                "truth.modes.Dpi.rB | true rʙ (Dπ)",
                "decays.KSpipi.events.dd | correlated D pairs (Kₛππ)",
                "decays.KSKK.events.b.DK | B decays (DK, KₛKK)",
                "detector.resolution | resolution [GeV²]"
            })
    void aKeyIsPutInAPhysicistsWords(String key, String words) {
        assertThat(PointLabels.axis(key, StudyFile.find("lhcb").study().points().get(0)))
                .isEqualTo(words);
    }
}
