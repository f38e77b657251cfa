package org.gammatoys.runner.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits to a stand-in that records its commands. SlurmTest uses a real one. */
class SubmissionTest {
    @TempDir
    private Path folder;

    private final List<List<String>> submitted = new ArrayList<>();
    private String queue = "";

    @Test
    void onlyShardsThatAreNeitherFinishedNorQueuedAreSubmitted() throws IOException {
        Path file = Run.write(folder, "s.yaml", Run.SMALL);
        Jobs jobs = new Jobs(folder.resolve("out"), "small", 5, List.of("java"), List.of("--time=5"));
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
        Jobs jobs = new Jobs(out, "<b>\"x\"; $(y) ../z", 2, List.of("printf", "%s\\n"), List.of());
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", jobs.mergeText()).directory(folder.toFile());
        shell.environment().remove("JAVA_OPTS");
        assertThat(Run.process(shell).out().lines())
                .startsWith("merge", out + "/shards/1", out + "/shards/2", "--out", out.toString());
        assertThat(jobs.arrayCommand(List.of(1))).contains("--job-name=gammatoys-b_x_y_z");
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

    private String call(List<String> command) {
        if (command.get(0).equals("squeue")) {
            return queue;
        }
        submitted.add(command);
        return submitted.size() + ";cluster\n";
    }
}
