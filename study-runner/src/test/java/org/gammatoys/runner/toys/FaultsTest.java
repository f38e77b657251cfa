package org.gammatoys.runner.toys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Method;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultsTest {
    @TempDir
    private Path folder;

    @Test
    void aProgrammingErrorKeepsItsMessageAndPlaceAndTheOtherToysAreSaved() throws IOException {
        Study sound = StudyFile.find(Run.write(folder, "s.yaml", Run.SMALL).toString())
                .study();
        Path out = folder.resolve("out");
        Faults faults;
        try (ResultsFolder results = ResultsFolder.open(out, sound, warning -> {})) {
            faults = new Runner(broken(sound, 2), 2).run(results, () -> {});
        }
        assertThat(faults.sentences()).singleElement().asString().contains("toy 2", "a slip", "FaultsTest.java:");
        assertThat(out.resolve(Faults.NAME)).content(UTF_8).contains("a slip", "\tat ");
        assertThatThrownBy(() -> faults.requireNone(out)).isInstanceOf(IOException.class);
        assertThat(ResultsFolder.read(out).missing(sound.points().get(0))).containsExactly(2);

        assertThat(Run.toys(folder.resolve("s.yaml"), out)).doesNotContain("failed");
        assertThat(out.resolve(Faults.NAME)).doesNotExist();
    }

    @Test
    void withoutAFolderAProgrammingErrorIsThrown() throws IOException {
        Study sound = StudyFile.find(Run.write(folder, "s.yaml", Run.SMALL).toString())
                .study();
        assertThatThrownBy(() -> new Runner(broken(sound, 2), 2).runInMemory(() -> {}))
                .hasMessageContaining("toy 2")
                .hasRootCauseMessage("a slip");
    }

    private static Study broken(Study study, int toy) {
        StudyPoint p = study.points().get(0);
        EstimatorEntry e = p.setup().entries().get(0);
        DecayFit fit = e.decays().get(0);
        Method slipping = new Method() {
            @Override
            public Estimator prepare(Assumptions assumptions) {
                Estimator sound = e.prepare(fit, assumptions);
                return observation -> {
                    if (observation.seed() == study.id(p, toy).analysisSeed()) {
                        throw new IllegalStateException("a slip");
                    }
                    return sound.estimate(observation);
                };
            }

            @Override
            public Set<Sample> samples() {
                return fit.method().samples();
            }
        };
        DecayFit broken = new DecayFit(
                fit.decay(),
                fit.modes(),
                slipping,
                fit.assumed(),
                List.of(),
                Optional.empty(),
                fit.normalisation(),
                fit.given());
        EstimatorEntry entry = new EstimatorEntry(
                e.names(),
                e.modes(),
                List.of(broken),
                List.of(),
                "",
                false,
                e.search(),
                List.of(),
                e.refusal(),
                e.where());
        StudyPoint point = p.withEntries(List.of(entry));
        return new Study(
                "",
                "",
                study.seed(),
                study.toys(),
                study.shard(),
                List.of(point),
                study.filled(),
                Map.of(),
                List.of(),
                study.where());
    }
}
