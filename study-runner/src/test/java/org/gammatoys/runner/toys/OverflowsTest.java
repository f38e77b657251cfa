package org.gammatoys.runner.toys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.gammatoys.runner.study.StudyPoint;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Test;

class OverflowsTest {
    private final StudyPoint point = StudyFile.find("paper").study().points().get(0);

    @Test
    void aLossThatCouldMatterFailsTheRunAndASmallOneIsOnlyReported() throws IOException {
        assertThat(Overflows.of(0, 0, point).message()).isEmpty();
        Overflows small = Overflows.of(3, 0.1, point);
        small.requireHarmless();
        assertThat(small.message().orElseThrow()).contains("3 proposals", "too little to matter");
        assertThatThrownBy(() -> Overflows.of(300, 20, point).requireHarmless())
                .hasMessageContaining("cannot be trusted");
    }
}
