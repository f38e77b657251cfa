package org.gammatoys.runner.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Submits to a stand-in that records its commands. SlurmTest uses a real one. */
class SubmissionTest {
    @TempDir
    private Path folder;

    private final List<List<String>> submitted = new ArrayList<>();
    private String queue = "";
    private List<String> asked = List.of();

    @Test
    void onlyShardsThatAreNeitherFinishedNorQueuedAreSubmitted() throws IOException {
        Path file = Run.write(folder, "s.yaml", Run.SMALL);
        Jobs jobs = new Jobs(folder.resolve("out"), "small", 5, List.of("java"), options("--time=5"));
        Submission submission = new Submission(StudyFile.find(file.toString()).study(), jobs);
        submission.submit(this::call, warning -> {});
        assertThat(submitted.get(0)).contains("--array=1-5", "--time=5");
        assertThat(submitted.get(1)).contains("--dependency=afterany:1", "--time=5");
        Run.toys(file, jobs.shard(3), "--shard", "3/5");
        queue = "1|5|" + jobs.shardScript() + "\n9|1|/another/shard.sh\n";
        submission.submit(this::call, warning -> {});
        assertThat(submitted.get(2)).contains("--array=1-2,4");
        assertThat(submitted.get(3)).contains("--dependency=afterany:1:3");
        assertThat(Run.refused("submit", file, "--jobs", 2, "--out", jobs.folder(), "--dry-run"))
                .contains("--jobs 5");
    }

    @Test
    void aScriptPassesAnAwkwardPathOnAsOneWord() throws IOException {
        Path out = folder.resolve("it's $(touch made) \"x\"; *");
        Jobs jobs = new Jobs(out, "<b>\"x\"; $(y) ../z", 2, List.of("printf", "%s\\n"), options());
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", jobs.mergeText()).directory(folder.toFile());
        shell.environment().remove("JAVA_OPTS");
        assertThat(Run.process(shell).out().lines())
                .startsWith("merge", out + "/shards/1", out + "/shards/2", "--out", out.toString());
        assertThat(jobs.arrayCommand(List.of(1), Optional.empty())).contains("--job-name=gammatoys-b_x_y_z");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDryRunWritesNothing() {
        assertThat(Run.ok(
                        "submit",
                        "paper",
                        "--jobs",
                        4,
                        "--out",
                        folder.resolve("out"),
                        "--dry-run",
                        "--",
                        "-p",
                        "short"))
                .contains("--array=1-4", "-p short", "SLURM_ARRAY_TASK_ID/4");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--clusters=a,b", "--clusters a,b", "-M a,b", "-Ma,b"})
    void theQueueAndTheMergeFollowTheArrayToItsCluster(String option) throws IOException {
        submission(3, options(option.split(" ", -1))).submit(this::call, warning -> {});
        assertThat(asked).contains("--all", "--clusters=a,b");
        assertThat(submitted.get(1)).containsSubsequence("--clusters=cluster", "--dependency=afterany:1");
    }

    @Test
    void aJobIsKnownUnderAnotherPathToItsScript() throws IOException {
        Submission submission = submission(1, options());
        submission.submit(this::call, warning -> {});
        Path link = Files.createSymbolicLink(
                folder.resolve("link"), submission.jobs().folder());
        queue = "1|1|" + link + "/slurm/shard.sh\n2|N/A|" + link + "/slurm/merge.sh\n";
        assertThat(submission.submit(this::call, warning -> {})).contains("already in the queue");
    }

    @Test
    void anArrayOfTheUsersIsRefusedAndAThrottleReachesTheShardsAlone() {
        for (String array : List.of("--array=1-4%2", "-a1-4", "--arr")) {
            assertThat(Run.refused("submit", "paper", "--jobs", 4, "--dry-run", "--", array))
                    .contains("--throttle");
        }
        assertThat(Run.ok("submit", "paper", "--jobs", 4, "--throttle", 2, "--out", folder, "--dry-run"))
                .containsOnlyOnce("--array=")
                .contains("--array=1-4%2");
    }

    @Test
    void tooManyJobsNameMaxArraySizeBeforeAnythingIsWritten() throws IOException {
        Submission submission = submission(6, options());
        assertThatThrownBy(() -> submission.submit(this::call, warning -> {}))
                .hasMessageContaining("MaxArraySize is 6");
        assertThat(submission.jobs().folder()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "--quiet, --quiet",
        "-Q, --quiet",
        "--qui, --quiet",
        "-HQ, --quiet",
        "-p short -vQ, --quiet",
        "--test-only, --dry-run",
        "--test, --dry-run",
        "--help, submit nothing",
        "--usage, submit nothing",
        "-V, submit nothing",
        "-HW, word of its own",
        "--wrap=true, --wrap",
        "-Ha1-3, --throttle",
        "-p, needs a value",
        "--hold job.sh, not an sbatch option",
        "-p short : -p long, not an sbatch option"
    })
    void anOptionThatWouldLoseAJobIsRefusedBeforeAnythingIsSubmitted(String words, String cause) {
        assertThatThrownBy(() -> options(words.split(" ", -1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--qos=high",
                "-q high",
                "-JQuick",
                "-pVIP -H",
                "--wait-all-nodes=1",
                "--comment=--quiet",
                "--time 30 --exclusive",
                "-vv",
                "--parsable",
                "--hint=nomultithread"
            })
    void optionsThatOnlyLookLikeThoseReachBothJobs(String words) throws IOException {
        submission(3, options(words.split(" ", -1))).submit(this::call, warning -> {});
        assertThat(submitted)
                .hasSize(2)
                .allSatisfy(command -> assertThat(command).containsSequence(words.split(" ", -1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--wait", "-W"})
    void onlyTheMergeIsWaitedFor(String wait) throws IOException {
        submission(3, options(wait, "--time=5")).submit(this::call, warning -> {});
        assertThat(submitted.get(0)).contains("--time=5").doesNotContain(wait);
        assertThat(submitted.get(1)).contains(wait, "--dependency=afterany:1");
    }

    @Test
    void anSbatchThatPrintsNoNumberStillGetsTheMerge() throws IOException {
        Submission submission = submission(3, options());
        Slurm silent = command -> {
            String answer = call(command);
            if (!command.get(0).equals("sbatch")) {
                return answer;
            }
            queue = "77|1|" + submission.jobs().shardScript() + "\n";
            return "";
        };
        assertThat(submission.submit(silent, warning -> {})).contains("as job 77");
        assertThat(submitted.get(1)).contains("--dependency=afterany:77");
    }

    @Test
    void aMergeThatIsRejectedIsNamedWithTheWayToRunIt() throws IOException {
        Submission submission = submission(3, options());
        Slurm full = command -> {
            if (!submitted.isEmpty()) {
                throw new IOException("sbatch failed");
            }
            return call(command);
        };
        assertThatThrownBy(() -> submission.submit(full, warning -> {}))
                .hasMessageContainingAll(
                        "shards 1-3 of 3 as job 1",
                        "merge was not submitted",
                        "bash " + Jobs.quote(submission.jobs().mergeScript().toString()));
    }

    private Submission submission(int count, SbatchOptions options) throws IOException {
        return new Submission(
                StudyFile.find(Run.write(folder, "s.yaml", Run.SMALL).toString())
                        .study(),
                new Jobs(folder.resolve("out"), "small", count, List.of("java"), options));
    }

    private static SbatchOptions options(String... words) {
        return SbatchOptions.of(List.of(words), 0, Map.of());
    }

    private String call(List<String> command) {
        if (command.get(0).equals("scontrol")) {
            return "MaxArraySize            = 6\n";
        }
        if (command.get(0).equals("squeue")) {
            asked = command;
            return queue;
        }
        submitted.add(command);
        return submitted.size() + ";cluster\n";
    }
}
