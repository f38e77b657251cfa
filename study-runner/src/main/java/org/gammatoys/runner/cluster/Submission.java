package org.gammatoys.runner.cluster;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Words;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.results.Results;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.study.Shard;
import org.gammatoys.runner.study.Study;

/** Submits the shards of a study that are neither finished nor in the queue. */
public record Submission(Study study, Jobs jobs) {
    private record Submitted(String id, Optional<String> cluster) {}

    /** The scripts and commands that {@link #submit} would use with an empty queue. Nothing is written. */
    public String dryRun() throws IOException {
        Results results = ResultsFolder.peek(jobs.folder(), study);
        List<Integer> tasks = unfinished(results.study());
        String commands = tasks.isEmpty() ? "" : line(jobs.arrayCommand(tasks, Optional.empty()));
        commands += line(jobs.mergeCommand(tasks.isEmpty() ? List.of() : List.of("ARRAY_JOB"), Optional.empty()));
        return "# " + jobs.shardScript().getFileName() + "\n" + jobs.shardText(study) + "\n# "
                + jobs.mergeScript().getFileName() + "\n" + jobs.mergeText() + "\n"
                + (results.countMissing() == 0
                        ? "# The study is finished, so there is nothing to submit.\n"
                        : commands);
    }

    private static String line(List<String> command) {
        return command.stream().map(Jobs::quote).collect(joining(" ", "", "\n"));
    }

    /** Gives what was done, in words. */
    public String submit(Slurm slurm, Consumer<String> warnings) throws IOException {
        ResultsFolder.peek(jobs.folder(), study);
        // The queue is read before the shards, so that a task which ends in between is not taken for a dead one.
        JobQueue queue = JobQueue.read(slurm, jobs.options().clusters());
        requireArraySize(slurm);
        List<Integer> tasks = unfinished(study);
        try (ResultsFolder folder = ResultsFolder.open(jobs.folder(), study, warnings)) {
            if (folder.results().countMissing() == 0) {
                return "The study is finished, so there is nothing to submit.\n";
            }
            SafeFiles.write(jobs.shardScript(), out -> out.write(jobs.shardText(study)));
            SafeFiles.write(jobs.mergeScript(), out -> out.write(jobs.mergeText()));
        }
        List<JobQueue.Job> running = queue.running(jobs.shardScript());
        Set<String> arrays = running.stream().map(JobQueue.Job::id).collect(Collectors.toCollection(TreeSet::new));
        Set<String> busy = running.stream().map(JobQueue.Job::task).collect(Collectors.toSet());
        // A job can wait only for jobs of its own cluster.
        Optional<String> cluster =
                running.stream().flatMap(job -> job.cluster().stream()).findFirst();
        List<Integer> idle =
                tasks.stream().filter(task -> !busy.contains(task.toString())).toList();
        if (idle.isEmpty() && !queue.running(jobs.mergeScript()).isEmpty()) {
            return "The unfinished jobs are already in the queue, so there is nothing to submit.\n";
        }
        String done = "";
        if (!idle.isEmpty()) {
            String shards = "shards " + Jobs.ranges(idle) + " of " + jobs.count();
            String answer = slurm.call(jobs.arrayCommand(idle, cluster));
            Submitted array = submitted(answer)
                    .or(() -> newInQueue(slurm, arrays))
                    .orElseThrow(() -> new IOException("sbatch accepted " + shards + ", but printed "
                            + (answer.isBlank() ? "nothing" : Words.quote(answer.strip()))
                            + " for the job's number, and squeue does not show it. " + howToMerge()));
            arrays.add(array.id);
            cluster = array.cluster.filter(name -> jobs.options().clusters().isPresent());
            done = "Submitted " + shards + " as job " + array.id + ".\n";
        }
        try {
            return done + "Submitted the merge"
                    + submitted(slurm.call(jobs.mergeCommand(arrays, cluster)))
                            .map(merge -> " as job " + merge.id)
                            .orElse(", for which sbatch printed no number")
                    + ". It writes " + jobs.folder() + ", and the logs are in slurm/ there.\n";
        } catch (IOException e) {
            throw new IOException(
                    e.getMessage() + ".\n" + done
                            + (jobs.options().waits()
                                    ? "The merge failed, as slurm/merge.log then says, or it was not submitted."
                                    : howToMerge()),
                    e);
        }
    }

    private String howToMerge() {
        return "The merge was not submitted. When the shards have ended, merge them with:\n  bash "
                + Jobs.quote(jobs.mergeScript().toString());
    }

    /** The array that has joined the known ones, for an sbatch that keeps its number to itself. */
    private Optional<Submitted> newInQueue(Slurm slurm, Set<String> known) {
        try {
            return JobQueue.read(slurm, jobs.options().clusters()).running(jobs.shardScript()).stream()
                    .filter(job -> !known.contains(job.id()))
                    .map(job -> new Submitted(job.id(), job.cluster()))
                    .findFirst();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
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

    /** sbatch would say only that the array is invalid. */
    private void requireArraySize(Slurm slurm) {
        List<String> command = new ArrayList<>(List.of("scontrol", "show", "config"));
        jobs.options().clusters().ifPresent(names -> command.add(1, "--clusters=" + names.replaceFirst(",.*", "")));
        String configuration;
        try {
            configuration = slurm.call(command);
        } catch (IOException hidden) {
            // Some sites hide their configuration, and sbatch has the last word anyway.
            return;
        }
        Matcher size = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d{1,9})").matcher(configuration);
        if (size.find() && jobs.count() >= Integer.parseInt(size.group(1))) {
            throw new InputException(
                    "--jobs: this Slurm's MaxArraySize is " + size.group(1) + ", so an array can have at most "
                            + Math.max(0, Integer.parseInt(size.group(1)) - 1) + " of our tasks, not " + jobs.count());
        }
    }

    /** A site's own sbatch may print more than the job's number. */
    private static Optional<Submitted> submitted(String output) {
        return Pattern.compile("(?m)^(?:Submitted batch job )?(\\d+)(?:(?:;| on cluster )(\\S*))? *$")
                .matcher(output)
                .results()
                .findFirst()
                .map(id -> new Submitted(id.group(1), Optional.ofNullable(id.group(2))));
    }
}
