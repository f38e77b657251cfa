package org.gammatoys.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShippedStudiesTest {
    @TempDir
    private Path folder;

    static List<String> names() {
        return StudyFile.SHIPPED;
    }

    @Test
    void everyFileIsListedAndOpensWithItsQuestion() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../studies"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".yaml")))
                    .containsExactlyInAnyOrderElementsOf(
                            names().stream().map(name -> name + ".yaml").toList());
        }
        for (String name : names()) {
            assertThat(Files.readAllLines(Path.of("../studies", name + ".yaml")).get(0))
                    .matches("# .*\\?");
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyStudyIsReadWithItsFiles(String name) {
        assertThat(StudyFile.find(name).study().name()).isEqualTo(name);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("names")
    void oneToyOfEachPointIsFitted(String name) throws IOException {
        assertThat(Run.toys(name, folder, "--toys", 1).lines().skip(1))
                .isNotEmpty()
                .allMatch(row -> row.matches("\\d+,0,[^,]+,(ok|at-limit),.*"));
    }
}
