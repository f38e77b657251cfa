package org.gammatoys.runner.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gammatoys.runner.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Needs the Slurm that .ci/with-slurm starts. */
@Tag("slurm")
class SlurmTest {
    @TempDir
    private Path folder;

    private final Slurm slurm = Slurm.installed();

    @Test
    @Timeout(900)
    void anArrayWithOneTaskRequeuedAndOneCancelledGivesTheSameBytes() throws IOException, InterruptedException {
        assumeTrue(
                System.getenv("GAMMATOYS_TEST_SLURM") != null,
                "this test kills jobs, so it runs only under .ci/with-slurm");
        Path study = Run.write(
                folder,
                "s.yaml",
                Run.SMALL
                        .replace("toys: 6", "toys: 900")
                        .replace("bootstrap: 3", "bootstrap: 60")
                        .replace("name: small", "name: '<b>\"x\"; $(y) ../z'"));
        Path out = folder.resolve("my results");
        String job = submit(study, out).replaceFirst("(?s)Submitted shards 1-3 of 3 as job (\\d+).*", "$1");
        slurm.call(List.of("scancel", job + "_3"));
        Path first = out.resolve("shards/1/toys.csv");
        while (!Files.exists(first) || Files.size(first) < 2000) {
            Thread.sleep(20);
        }
        slurm.call(List.of("scontrol", "requeue", job + "_1"));
        awaitEmptyQueue();
        assertThat(out.resolve("slurm/shard-1.log")).content(UTF_8).contains("that are finished");
        assertThat(out.resolve("slurm/merge.log")).content(UTF_8).contains("shards/3");

        assertThat(submit(study, out)).contains("Submitted shards 3 of 3");
        awaitEmptyQueue();
        assertThat(out.resolve("toys.csv")).hasContent(Run.toys(study, folder.resolve("local")));
        assertThat(out.resolve("report.html")).exists();
        assertThat(submit(study, out)).contains("nothing to submit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RUNNING", "all"})
    @Timeout(300)
    void theUsersSettingsForSqueueNeitherHideJobsNorReviveThem(String states) throws IOException, InterruptedException {
        assumeTrue(
                System.getenv("GAMMATOYS_TEST_SLURM") != null,
                "this test kills jobs, so it runs only under .ci/with-slurm");
        Path study = Run.write(folder, "s.yaml", Run.SMALL.replace("toys: 6", "toys: 2000"));
        ProcessBuilder submit = new ProcessBuilder(Run.command(
                List.of(),
                "submit",
                study,
                "--jobs",
                2,
                "--throttle",
                1,
                "--out",
                folder.resolve("out"),
                "--",
                "--hold",
                "--partition=hidden"));
        submit.environment().put("SQUEUE_STATES", states);
        // The jobs fail as they start, and Slurm remembers each for some minutes.
        submit.environment().put("JAVA_OPTS", "-XX:+NoSuchOption");
        String first = Run.process(submit).out();
        assertThat(first).contains("Submitted shards 1-2");
        assertThat(Run.process(submit).out()).contains("already in the queue");
        for (MatchResult job :
                Pattern.compile("as job (\\d+)").matcher(first).results().toList()) {
            slurm.call(List.of("scontrol", "release", job.group(1)));
        }
        awaitEmptyQueue();
        assertThat(Run.process(submit).out()).contains("Submitted shards 1-2");
        cancelHeldJobs();
        assertThat(Run.refused("submit", study, "--jobs", 1001, "--out", folder.resolve("many")))
                .contains("MaxArraySize is 1001");
    }

    private void cancelHeldJobs() throws IOException, InterruptedException {
        slurm.call(List.of("scancel", "--partition=hidden"));
        awaitEmptyQueue();
    }

    private static String submit(Path study, Path out) {
        return Run.ok("submit", study, "--jobs", 3, "--out", out, "--", "--time=20");
    }

    private String queue() throws IOException {
        return slurm.call(List.of("squeue", "--all", "--noheader", "--array", "--format=%i %T"));
    }

    private void awaitEmptyQueue() throws IOException, InterruptedException {
        while (!queue().isBlank()) {
            Thread.sleep(300);
        }
    }
}
