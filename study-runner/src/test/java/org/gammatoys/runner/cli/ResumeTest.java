package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a study is split or interrupted, it gives the same bytes. */
class ResumeTest {
    private static final String STUDY = Run.SMALL + "  - {name: fit, method: moments}\nscan: {truth.rB: [0.7, 0.9]}\n";

    @TempDir
    private static Path shared;

    private static Path study;
    private static String whole;

    @TempDir
    private Path folder;

    @BeforeAll
    static void runOnce() throws IOException {
        study = Run.write(shared, "study.yaml", STUDY);
        whole = Run.toys(study, shared.resolve("whole"), "--threads", 1);
    }

    @Test
    void rowsComeInOrderUnderTheDocumentedHeader() {
        assertThat(whole)
                .startsWith("point,toy,estimator,status,gamma,deltaB,rB,gammaError,deltaBError,rBError,statistic,");
        assertThat(whole.lines().skip(1).map(line -> line.replaceFirst(",(ok|at-limit),.*", "")))
                .hasSize(2 * 6 * 3)
                .startsWith("0,0,quick/R", "0,0,quick/Rbar", "0,0,fit", "0,1,quick/R")
                .endsWith("1,5,fit");
    }

    @Test
    void threadsDoNotMatterAndTheSeedDoes() throws IOException {
        assertThat(Run.toys(study, folder.resolve("three"), "--threads", 3)).isEqualTo(whole);
        assertThat(Run.toys(study, folder.resolve("other"), "--seed", 8)).isNotEqualTo(whole);
    }

    /** Such toys borrow the search tree of whichever toy built one last. */
    @Test
    void threadsDoNotMatterWithPoissonYieldsAndABootstrap() throws IOException {
        Path poisson = Run.write(
                folder,
                "poisson.yaml",
                Run.SMALL.replace("events: {", "events: {poisson: true, ").replace("toys: 6", "toys: 24"));
        assertThat(Run.toys(poisson, folder.resolve("several"), "--threads", 3))
                .isEqualTo(Run.toys(poisson, folder.resolve("single"), "--threads", 1));
    }

    @Test
    void shardsMergeToTheWholeAndWhatIsWrongIsNamed() throws IOException {
        for (int k = 1; k <= 3; k++) {
            Run.toys(study, folder.resolve("s" + k), "--shard", k + "/3");
        }
        Run.toys(study, folder.resolve("foreign"), "--shard", "3/3", "--seed", 9);
        assertThat(Run.refused(merge("s1", "s3"))).contains("shard 2/3 is missing");
        assertThat(Run.refused(merge("s1", "s1", "s2", "s3"))).contains("shard 1/3 is repeated");
        assertThat(Run.refused(merge("s1", "s2", "foreign"))).contains("different studies", "seed");
        assertThat(folder.resolve("all")).doesNotExist();
        Run.ok(merge("s3", "s1", "s2"));
        for (String name : List.of("toys.csv", "summary.json", "study.yaml")) {
            assertThat(folder.resolve("all").resolve(name))
                    .hasSameBinaryContentAs(shared.resolve("whole").resolve(name));
        }
    }

    @Test
    void moreToysExtendARunAndFewerLoseNothing() throws IOException {
        Run.toys(study, folder, "--toys", 2);
        assertThat(Run.toys(study, folder)).isEqualTo(whole);
        assertThat(Run.toys(study, folder, "--toys", 3)).isEqualTo(whole);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.37, 0.9995})
    void aTornFileIsCarriedOn(double share) throws IOException {
        Files.copy(shared.resolve("whole/study.yaml"), folder.resolve("study.yaml"));
        Run.write(folder, "toys.csv", whole.substring(0, (int) (share * whole.length())));
        assertThat(Run.toys(study, folder)).isEqualTo(whole);
    }

    @Test
    void aDamagedRowIsNamedAndKept() throws IOException {
        Files.copy(shared.resolve("whole/study.yaml"), folder.resolve("study.yaml"));
        String damaged = whole.replaceFirst("0,0,fit,", "0,0,fit,x");
        Path toys = Run.write(folder, "toys.csv", damaged);
        assertThat(Run.refused("run", study, "--out", folder)).contains("toys.csv:4", "damaged");
        assertThat(toys).hasContent(damaged);
    }

    @Test
    void anotherStudyOrOtherFilesAreLeftAlone() throws IOException {
        assertThat(Run.refused("run", study, "--seed", 1, "--out", shared.resolve("whole")))
                .contains("different study", "seed");
        assertThat(shared.resolve("whole/toys.csv")).hasContent(whole);
        Path own = Run.write(folder, "study.yaml", STUDY);
        assertThat(Run.refused("run", own, "--out", folder)).contains("holds other files");
        assertThat(folder.toFile().list()).containsExactly("study.yaml");
        assertThat(own).hasContent(STUDY);
    }

    @Test
    @Timeout(120)
    @Tag("slow")
    void aRunningFolderIsRefusedAndAKilledOneIsCarriedOn() throws IOException, InterruptedException {
        Path out = folder.resolve("killed");
        Process process = new ProcessBuilder(
                        Run.command(List.of(), "run", study, "--toys", 100_000, "--threads", 1, "--out", out))
                .start();
        try {
            while (!Files.exists(out.resolve("toys.csv")) || Files.size(out.resolve("toys.csv")) < 2000) {
                assertThat(process.isAlive()).isTrue();
                Thread.sleep(5);
            }
            assertThat(Run.refused("run", study, "--out", out)).contains("another run is writing");
        } finally {
            process.destroyForcibly().waitFor();
        }
        String resumed = Run.toys(study, out);
        int toys = Run.summary(out).at("/points/0/estimators/0/toys").asInt();
        assertThat(resumed).isEqualTo(Run.toys(study, folder.resolve("straight"), "--toys", toys));
    }

    /** A limit on the size of files makes a write fail half-way, as a full disk does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    @Tag("slow")
    void aFullDiskLosesNothing() throws IOException {
        List<String> command = new ArrayList<>(List.of("bash", "-c", "ulimit -f 3; exec \"$@\"", "bash"));
        command.addAll(Run.command(
                List.of("-XX:-UsePerfData", "-Duser.language=tr", "-Duser.country=TR"), "run", study, "--out", folder));
        Run full = Run.process(new ProcessBuilder(command));
        assertThat(full.status()).isEqualTo(1);
        assertThat(full.out())
                .contains("cannot write", "finished toys are safe")
                .doesNotContain("\tat ");
        assertThat(Run.of("run", study, "--out", folder, "--no-plots").err())
                .containsPattern("after the [1-9] that are finished");
        assertThat(folder.resolve("toys.csv")).hasContent(whole);
    }

    @Test
    void aFolderKeepsItsOwnCopyOfTheModelAndNoticesAnEdit() throws IOException {
        Path model = Run.write(folder, "mine.yaml", Run.ok("model", "--export"));
        Path own = Run.write(folder, "own.yaml", STUDY + "model: mine.yaml\n");
        assertThat(Run.toys(own, folder.resolve("out"))).isEqualTo(whole);
        Files.writeString(model, Files.readString(model).replace("0.77155", "0.78"));
        assertThat(Run.refused("run", own, "--out", folder.resolve("out"))).contains("different study");
        Files.delete(model);
        assertThat(Run.toys(folder.resolve("out/study.yaml"), folder.resolve("again")))
                .isEqualTo(whole);
    }

    private Object[] merge(String... names) {
        return Stream.<Object>concat(
                        Stream.of("merge", "--no-plots", "--out", folder.resolve("all")),
                        Stream.of(names).map(folder::resolve))
                .toArray();
    }
}
