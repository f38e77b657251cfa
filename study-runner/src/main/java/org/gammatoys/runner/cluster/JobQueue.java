package org.gammatoys.runner.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The user's jobs that are waiting or running, in any partition. */
record JobQueue(List<Job> jobs) {
    private static final String CLUSTER = "CLUSTER: ";

    /** One job, or one task of an array. The cluster is known only if the user named some. */
    record Job(String id, String task, String script, Optional<String> cluster) {}

    static JobQueue read(Slurm slurm, Optional<String> clusters) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "squeue",
                "--all",
                "--noheader",
                "--array",
                "--user=" + System.getProperty("user.name"),
                "--format=%F|%K|%o"));
        clusters.ifPresent(names -> command.add("--clusters=" + names));
        List<Job> jobs = new ArrayList<>();
        Optional<String> cluster = Optional.empty();
        for (String line : slurm.call(command).lines().toList()) {
            String[] fields = line.split("\\|", 3);
            if (fields.length == 3) {
                jobs.add(new Job(fields[0], fields[1], fields[2], cluster));
            } else if (line.startsWith(CLUSTER)) {
                cluster = Optional.of(line.substring(CLUSTER.length()).strip());
            }
        }
        return new JobQueue(jobs);
    }

    /** The jobs that run this script, under whatever path or link they know it. */
    List<Job> running(Path script) {
        Map<String, Boolean> same = new HashMap<>();
        return jobs.stream()
                .filter(job -> same.computeIfAbsent(job.script, path -> isSameFile(path, script)))
                .toList();
    }

    private static boolean isSameFile(String path, Path script) {
        try {
            return Files.isSameFile(Path.of(path), script);
        } catch (IOException | InvalidPathException notOurs) {
            return false;
        }
    }
}
