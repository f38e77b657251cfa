package org.gammatoys.runner.cluster;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.study.Study;

/**
 * The scripts and sbatch commands of one study. The user's words reach a script only inside single quotes.
 *
 * @param program the command that starts gammatoys on a node
 * @param options the user's own sbatch options
 */
public record Jobs(Path folder, String name, int count, List<String> program, SbatchOptions options) {
    public Jobs {
        folder = folder.toAbsolutePath().normalize();
    }

    Path shard(int number) {
        return folder.resolve("shards").resolve(Integer.toString(number));
    }

    Path shardScript() {
        return folder.resolve("slurm").resolve("shard.sh");
    }

    Path mergeScript() {
        return folder.resolve("slurm").resolve("merge.sh");
    }

    /** The jobs load the folder's copies of the extensions, so the user's own files may change while they wait. */
    String shardText(Study study) {
        String extensions = study.extensions().values().stream()
                .map(copy -> " --extension " + quote(folder.resolve(copy.name()).toString()))
                .distinct()
                .collect(joining());
        return script("run " + quote(folder.resolve(ResultsFolder.STUDY).toString())
                + extensions + " --shard \"$SLURM_ARRAY_TASK_ID/" + count + "\" --out " + shards()
                + "/\"$SLURM_ARRAY_TASK_ID\" --threads \"${SLURM_CPUS_PER_TASK:-1}\" --no-plots");
    }

    String mergeText() {
        return script("merge " + shards() + "/{1.." + count + "} --out " + quote(folder.toString())
                + " --threads \"${SLURM_CPUS_PER_TASK:-1}\"");
    }

    List<String> arrayCommand(List<Integer> tasks, Optional<String> cluster) {
        String array = "--array=" + ranges(tasks) + (options.throttle() > 0 ? "%" + options.throttle() : "");
        return sbatch("", "shard-%a.log", cluster, List.of(array), shardScript());
    }

    /** The merge runs however the arrays end, so that its log names what is unfinished and it never waits for ever. */
    List<String> mergeCommand(Collection<String> arrays, Optional<String> cluster) {
        String dependency = "--dependency=afterany:" + String.join(":", arrays);
        return sbatch(
                "-merge", "merge.log", cluster, arrays.isEmpty() ? List.of() : List.of(dependency), mergeScript());
    }

    /** A word that a POSIX shell takes as it stands. */
    public static String quote(String word) {
        return word.matches("[A-Za-z0-9_./:=,%+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** As in 1-3,7. */
    static String ranges(List<Integer> sorted) {
        List<String> ranges = new ArrayList<>();
        int start = 0;
        for (int k = 1; k <= sorted.size(); k++) {
            if (k == sorted.size() || sorted.get(k) != sorted.get(k - 1) + 1) {
                ranges.add(sorted.get(start) + (k - start > 1 ? "-" + sorted.get(k - 1) : ""));
                start = k;
            }
        }
        return String.join(",", ranges);
    }

    private String shards() {
        return quote(folder.resolve("shards").toString());
    }

    private String script(String arguments) {
        // Without a locale, Java cannot read a path with an accent in it.
        return "#!/bin/bash\nset -f\n[[ $(locale charmap 2>/dev/null) == UTF-8 ]] || export LC_ALL=C.UTF-8\nexec "
                + quote(program.get(0)) + " ${JAVA_OPTS:-} "
                + program.stream().skip(1).map(Jobs::quote).collect(joining(" ")) + " " + arguments + "\n";
    }

    /** The user's options come after our defaults, which they may replace, and before what the jobs depend on. */
    private List<String> sbatch(
            String suffix, String log, Optional<String> cluster, List<String> required, Path script) {
        List<String> command = new ArrayList<>(List.of(
                "sbatch",
                "--job-name=gammatoys-" + Text.fileName(name) + suffix,
                "--output=" + folder.resolve("slurm").toString().replace("%", "%%") + "/" + log,
                "--open-mode=append",
                "--requeue"));
        command.addAll(script.equals(mergeScript()) ? options.words() : options.wordsForArray());
        // This comes first since the jobs can do without it, should the user's last option take it for its value.
        command.add("--parsable");
        cluster.ifPresent(name -> command.add("--clusters=" + name));
        command.addAll(required);
        command.add(script.toString());
        return command;
    }
}
