package org.gammatoys.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.gammatoys.runner.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FewTagsTest {
    @TempDir
    private Path folder;

    /** The degrees of freedom count the functions. */
    @Tag("slow")
    @Test
    void theOptimalBasisFollowsTheNumberOfTagsAndNotGamma() throws IOException {
        int few = fit(70, 300).get("ndf").asInt();

        assertThat(fit(130, 300).get("ndf").asInt()).isEqualTo(few);
        assertThat(fit(70, 30_000).get("ndf").asInt()).isGreaterThan(2 * few);
    }

    private JsonNode fit(int gamma, int tags) throws IOException {
        Path study = Run.write(folder, "s.yaml", """
                seed: 1
                toys: 1
                truth: {gamma: %d, deltaB: 130, rB: 0.1}
                events: {b: 10000, d: 20000, cpEven: %d, cpOdd: %d, dd: %d}
                estimators: [{name: optimal, method: moments, phases: tagged}]
                """.formatted(gamma, tags, tags, tags / 2));
        Run.ok("generate", study, "--out", folder.resolve("toy.npz"));
        return Run.json(Run.ok("extract", study, folder.resolve("toy.npz"), "--json"))
                .at("/estimators/0");
    }
}
