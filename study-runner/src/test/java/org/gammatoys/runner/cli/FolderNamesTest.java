package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gammatoys.runner.io.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderNamesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"γ scan, gamma_scan", "Δ scan, Delta_scan", "josé, jose", "paper, paper"})
    void lettersAreSpeltOut(String name, String spelt) {
        assertThat(Text.latin(name)).isEqualTo(spelt);
    }

    @Test
    void lettersWithNoSpellingStillTellNamesApart() {
        assertThat(Text.latin("扫描 1")).isNotEqualTo(Text.latin("测试 1")).matches("1-\\w{6}");
    }

    @Test
    @Tag("slow")
    void differentNamesGetDifferentFoldersAndAnEarlierVersionsFolderIsFound() throws IOException {
        Run.toys(study("δ scan"), folder.resolve("results/scan"));
        for (String name : List.of("δ scan", "γ scan", "gamma+scan")) {
            Run run = Run.process(new ProcessBuilder(Run.command(List.of(), "run", study(name), "--no-plots"))
                    .directory(folder.toFile()));
            assertThat(run.status()).as(run.out()).isZero();
        }
        assertThat(folder.resolve("results").toFile().list()).hasSize(3).contains("scan", "gamma_scan");
    }

    @Test
    void aNameThatJavaCouldNotDecodeMakesNoStrayFolder() throws IOException {
        assertThat(Run.refused("run", study("a"), "--out", folder + "/jos\uFFFD\uFFFD"))
                .contains("LC_ALL");
        assertThat(folder.toFile().list()).containsExactly("s.yaml");
    }

    private Path study(String name) throws IOException {
        return Run.write(folder, "s.yaml", Run.SMALL.replace("small", name));
    }
}
