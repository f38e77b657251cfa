package org.gammatoys.runner.cluster;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gammatoys.internal.InputException;
import org.gammatoys.internal.Words;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.results.Results;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.study.Shard;
import org.gammatoys.runner.study.Study;

/** Submits the shards of a study that are neither finished nor in the queue. */
public record Submission(Study study, Jobs jobs) {
    private record Queued(String job, String task, String script) {}

    /** The scripts and commands that {@link #submit} would use with an empty queue. Nothing is written. */
    public String dryRun() throws IOException {
        Results results = ResultsFolder.peek(jobs.folder(), study);
        List<Integer> tasks = unfinished(results.study());
        List<List<String>> commands = tasks.isEmpty()
                ? List.of(jobs.mergeCommand(List.of()))
                : List.of(jobs.arrayCommand(tasks), jobs.mergeCommand(List.of("ARRAY_JOB")));
        return "# " + jobs.shardScript().getFileName() + "\n" + jobs.shardText() + "\n# "
                + jobs.mergeScript().getFileName() + "\n" + jobs.mergeText() + "\n"
                + (results.countMissing() == 0
                        ? "# The study is finished, so there is nothing to submit.\n"
                        : commands.stream()
                                .map(command ->
                                        command.stream().map(Jobs::quote).collect(joining(" ", "", "\n")))
                                .collect(joining()));
    }

    /** Gives what was done, in words. */
    public String submit(Slurm slurm, Consumer<String> warnings) throws IOException {
        ResultsFolder.peek(jobs.folder(), study);
        // The queue is read before the shards, so that a task which ends in between is not taken for a dead one.
        List<Queued> queue = queue(slurm);
        List<Integer> tasks = unfinished(study);
        try (ResultsFolder folder = ResultsFolder.open(jobs.folder(), study, warnings)) {
            if (folder.results().countMissing() == 0) {
                return "The study is finished, so there is nothing to submit.\n";
            }
            SafeFiles.write(jobs.shardScript(), out -> out.write(jobs.shardText()));
            SafeFiles.write(jobs.mergeScript(), out -> out.write(jobs.mergeText()));
        }
        List<Queued> running = queue.stream()
                .filter(job -> job.script.equals(jobs.shardScript().toString()))
                .toList();
        Set<String> arrays = running.stream().map(Queued::job).collect(Collectors.toCollection(TreeSet::new));
        Set<String> busy = running.stream().map(Queued::task).collect(Collectors.toSet());
        List<Integer> idle =
                tasks.stream().filter(task -> !busy.contains(task.toString())).toList();
        if (idle.isEmpty()
                && queue.stream()
                        .anyMatch(job -> job.script.equals(jobs.mergeScript().toString()))) {
            return "The unfinished jobs are already in the queue, so there is nothing to submit.\n";
        }
        String done = "";
        if (!idle.isEmpty()) {
            String array = jobId(slurm.call(jobs.arrayCommand(idle)));
            arrays.add(array);
            done = "Submitted shards " + Jobs.ranges(idle) + " of " + jobs.count() + " as job " + array + ".\n";
        }
        return done + "Submitted the merge as job " + jobId(slurm.call(jobs.mergeCommand(arrays))) + ". It writes "
                + jobs.folder() + ", and the logs are in slurm/ there.\n";
    }

    private List<Integer> unfinished(Study whole) throws IOException {
        requireSameSplit();
        List<Integer> tasks = new ArrayList<>();
        for (int number = 1; number <= jobs.count(); number++) {
            Results shard = ResultsFolder.peek(jobs.shard(number), whole.withShard(new Shard(number, jobs.count())));
            if (shard.countMissing() > 0) {
                tasks.add(number);
            }
        }
        return tasks;
    }

    private void requireSameSplit() throws IOException {
        if (Files.exists(jobs.mergeScript())) {
            Matcher earlier =
                    Pattern.compile("/\\{1\\.\\.(\\d+)} --out ").matcher(Files.readString(jobs.mergeScript()));
            boolean begun = Files.exists(jobs.shard(1).getParent());
            if (begun && earlier.find() && !earlier.group(1).equals(Integer.toString(jobs.count()))) {
                throw new InputException(jobs.folder() + ": this study was submitted with --jobs " + earlier.group(1)
                        + "; give the same number, or choose another folder with --out");
            }
        }
    }

    private static List<Queued> queue(Slurm slurm) throws IOException {
        return slurm.call(List.of(
                        "squeue",
                        "--noheader",
                        "--array",
                        "--user=" + System.getProperty("user.name"),
                        "--format=%F|%K|%o"))
                .lines()
                .map(line -> line.split("\\|", 3))
                .filter(fields -> fields.length == 3)
                .map(fields -> new Queued(fields[0], fields[1], fields[2]))
                .toList();
    }

    /** A site's own sbatch may print more than the job's number. */
    private static String jobId(String output) throws IOException {
        Matcher id =
                Pattern.compile("(?m)^(?:Submitted batch job )?(\\d+)(;.*)?$").matcher(output);
        if (!id.find()) {
            throw new IOException("sbatch gave no job number, but " + Words.quote(output.strip()));
        }
        return id.group(1);
    }
}
