package org.gammatoys.runner.studyfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelNamesTest {
    @TempDir
    private Path folder;

    @Test
    void aBuiltInModelIsNamedInAnyCaseEvenBesideAFolderOfItsName() throws IOException {
        Files.createDirectory(folder.resolve("BaBar-2008-KsKK"));
        Study study = read("BaBar-2008-KsKK");
        assertThat(study.stored()).contains("model: babar-2008-kskk").doesNotContain("inputs");
    }

    @Test
    void aFileOfTheSameNameIsUsedWithAWarning() throws IOException {
        Files.copy(Path.of("../studies/models/crude.yaml"), folder.resolve("babar-2008"));
        Study study = read("babar-2008");
        assertThat(study.stored()).contains("inputs/");
        assertThat(study.warnings()).anyMatch(warning -> warning.contains("not the built-in model babar-2008"));
    }

    @Test
    void aWrongNameIsToldTheRightOnes() {
        assertThatThrownBy(() -> read("babar-2009")).hasMessageContainingAll("s.yaml:1", "babar-2008, babar-2008-kskk");
    }

    private Study read(String model) throws IOException {
        return StudyFile.of(InputFile.of(Run.write(folder, "s.yaml", "model: " + model + "\n" + Run.SMALL)))
                .study();
    }
}
