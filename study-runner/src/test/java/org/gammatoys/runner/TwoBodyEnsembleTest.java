package org.gammatoys.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What GLW and ADS add, and that the errors hold when each toy draws its own. */
@Tag("slow")
class TwoBodyEnsembleTest {
    @TempDir
    private Path folder;

    @Test
    void constraintsNarrowEveryFitAndKeepItsErrorsSound() throws IOException {
        Map<String, Figures> figures = Figures.run("two-body", folder).get(0);
        for (String name : List.of("bins free", "optimal free", "bins known", "likelihood")) {
            Figures alone = figures.get(name);
            Figures both = figures.get(name + " + two-body");
            Stream.of("gamma", "deltaB", "rB").forEach(both::hasSoundErrors);
            assertThat(both.width()).as(name).isLessThan(alone.width());
            assertThat(both.get("rB/sd")).as(name).isLessThan(alone.get("rB/sd") / (name.endsWith("free") ? 10 : 2));
        }
    }
}
