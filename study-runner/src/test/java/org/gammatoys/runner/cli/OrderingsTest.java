package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderingsTest {
    private static final String POOLED = Run.SMALL.replace("spacing", "pooling: lowest, rotation: [0, 30], spacing");

    @TempDir
    private Path folder;

    private Path study(String text) throws IOException {
        return Run.write(folder, "s.yaml", text);
    }

    @Test
    void theWinnerIsRecordedReadBackAndGivenForOneDataSet() throws IOException {
        List<String> rows =
                Run.toys(study(POOLED), folder.resolve("out")).lines().toList();
        assertThat(rows.get(0)).endsWith(",program,ordering");
        assertThat(rows.subList(1, 7)).allMatch(row -> row.matches("0,\\d,quick,.*,R(bar)?(\\+30)?"));
        assertThat(Run.toys(study(POOLED), folder.resolve("out"), "--toys", 7).lines())
                .startsWith(rows.toArray(String[]::new));
        assertThat(Run.summary(folder.resolve("out"))
                        .at("/points/0/estimators/0/orderingsWon")
                        .valueStream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(7);

        Run.ok("generate", study(POOLED), "--out", folder.resolve("toy.csv"));
        JsonNode fit = Run.json(Run.ok(
                        "extract", study(POOLED), folder.resolve("toy.csv"), "--json", "--out", folder.resolve("fit")))
                .at("/estimators/0");
        String winner = fit.get("ordering").asText();
        assertThat(rows.get(1)).endsWith("," + winner);
        assertThat(folder.resolve("fit/plots").toFile().list())
                .contains(
                        "regions-quick.svg",
                        "cumulative-sigma-quick-" + winner.replace('+', '_') + ".png",
                        "cumulative-delta-quick-" + winner.replace('+', '_') + ".png");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    scan: {estimators.quick.rotation: [0, 30, 60]}                                      | 0 0 0
    scan: {estimators.0.rotation: [0, 30], truth.rB: [0.8, 0.9]}                        | 0 1 0 1
    scan: {estimators.quick.spacing: [0.1, 0.2]}                                        | 0 1
    scan: {truth.rB: [0.8, 0.9], estimators.quick.spacing: [0.1, 0.2]}@shareToys: true  | 0 0 2 2
    scan: {estimators.quick.rotation: [0, 30]}@shareToys: false                         | 0 1
    """)
    void pointsShareTheirToysOnlyWhereNoReleasedStudyChanges(String keys, String seeds) throws IOException {
        Study study = StudyFile.of(InputFile.of(study(Run.SMALL + keys.replace('@', '\n'))))
                .study();
        Study stored = StudyFile.of(InputFile.of(study(study.stored()))).study();
        for (Study each : List.of(study, stored)) {
            assertThat(each.points().stream()
                            .map(point -> "" + each.id(point, 0).point()))
                    .containsExactly(seeds.split(" ", -1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    ordering: R, pooling: sum                     | only one ordering to pool
    ordering: R, pooling: lowset                  | lowest
    ordering: R, rotation: [10, 10]               | the same
    ordering: R, rotation: 30, mirror: arguments  | mirror: events
    """)
    void badKeysAreRefusedOnTheirLine(String keys, String cause) throws IOException {
        assertThat(Run.refused("check", study(Run.SMALL.replace("ordering: [R, Rbar]", keys))))
                .contains("s.yaml:7: ", cause);
    }
}
