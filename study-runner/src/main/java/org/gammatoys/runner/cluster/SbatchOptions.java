package org.gammatoys.runner.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Words;

/**
 * What the user adds to sbatch.
 *
 * @param throttle the most tasks that may run at once, or 0 for any number
 * @param clusters the clusters that the options or the environment name
 */
public record SbatchOptions(List<String> words, int throttle, Optional<String> clusters) {
    private static final String NO_JOB =
            "makes sbatch print its own text and submit nothing; leave it out, or run sbatch itself with it";

    private static final List<Refusal> REFUSALS = List.of(
            new Refusal(
                    "--array",
                    "-a",
                    "would also turn the merge into an array. 'submit' sets the tasks itself:"
                            + " give their number with --jobs, and the most that may run at once with --throttle"),
            new Refusal("--wrap", "", "would replace the scripts that 'submit' writes; leave it out"),
            new Refusal(
                    "--quiet", "-Q", "would hide the array's job number, which the merge must wait for; leave it out"),
            new Refusal("--wait", "-W", "must be written as a word of its own, so that it can go to the merge alone"),
            new Refusal("--test-only", "", "submits nothing. To see the commands, give --dry-run before the --"),
            new Refusal("--help", "-h", NO_JOB),
            new Refusal("--usage", "", NO_JOB),
            new Refusal("--version", "-V", NO_JOB));

    /** The short options that take no value, so that another may follow in the same word. */
    private static final String BUNDLED = "hHOQsvVW";

    /** The options that never take the next word as their value. */
    private static final List<String> FLAGS = List.of(
            "-k",
            "--contiguous",
            "--exclusive",
            "--get-user-env",
            "--hold",
            "--ignore-pbs",
            "--nice",
            "--no-kill",
            "--no-requeue",
            "--overcommit",
            "--oversubscribe",
            "--parsable",
            "--propagate",
            "--reboot",
            "--requeue",
            "--spread-job",
            "--use-min-nodes",
            "--verbose",
            "--wait");

    /** The array must not be waited for: that would hold the merge back, and lose it if a shard fails. */
    private static final List<String> WAIT = List.of("--wait", "-W");

    private record Refusal(String name, String letter, String reason) {}

    /** An option as sbatch reads it. Its name has its dashes, and its value may be empty. */
    private record Option(String name, String value) {
        /** sbatch takes any start of a long option, and itself refuses one that is ambiguous. */
        boolean is(String longName, String letter) {
            return name.equals(letter) || (name.startsWith("--") && longName.startsWith(name));
        }
    }

    /** Refuses whatever would change what the jobs are, or keep sbatch from submitting one and giving its number. */
    public static SbatchOptions of(List<String> words, int throttle, Map<String, String> environment) {
        Optional<String> clusters = parse(words).stream()
                .filter(option -> option.is("--clusters", "-M"))
                .map(Option::value)
                .reduce((earlier, later) -> later)
                .or(() -> Stream.of("SBATCH_CLUSTERS", "SLURM_CLUSTERS")
                        .map(environment::get)
                        .filter(Objects::nonNull)
                        .findFirst());
        return new SbatchOptions(List.copyOf(words), throttle, clusters);
    }

    List<String> wordsForArray() {
        return words.stream().filter(word -> !WAIT.contains(word)).toList();
    }

    /** Whether sbatch returns only when the merge has ended, and then with its status. */
    boolean waits() {
        return words.stream().anyMatch(WAIT::contains);
    }

    /** Follows getopt: -Mx, -M x, -HMx, --clusters=x and --clusters x all give the value x. */
    private static List<Option> parse(List<String> words) {
        List<Option> options = new ArrayList<>();
        for (int k = 0; k < words.size(); k++) {
            String word = words.get(k);
            if (!word.matches("(?s)--?[^-=].*")) {
                // sbatch would take it for the script.
                throw new InputException(
                        Words.quote(word)
                                + " is not an sbatch option; write them after --, each joined to its value, as in -- --partition=short");
            }
            List<Option> own = split(word);
            if (!WAIT.contains(word)) {
                own.forEach(option -> refuse(option, word));
            }
            Option last = own.get(own.size() - 1);
            if (last.value.isEmpty() && !word.endsWith("=") && !isFlag(last)) {
                boolean hasValue = k + 1 < words.size() && !words.get(k + 1).startsWith("-");
                if (hasValue) {
                    last = new Option(last.name, words.get(++k));
                } else if (!last.name.startsWith("--")) {
                    // A long one may be a flag of the site's own.
                    throw new InputException("the sbatch option " + Words.quote(last.name) + " needs a value");
                }
            }
            options.add(last);
        }
        return options;
    }

    private static List<Option> split(String word) {
        if (word.startsWith("--")) {
            String[] sides = word.split("=", 2);
            return List.of(new Option(sides[0], sides.length == 2 ? sides[1] : ""));
        }
        List<Option> options = new ArrayList<>();
        int k = 1;
        for (; k < word.length() - 1 && BUNDLED.indexOf(word.charAt(k)) >= 0; k++) {
            options.add(new Option("-" + word.charAt(k), ""));
        }
        options.add(new Option("-" + word.charAt(k), word.substring(k + 1)));
        return options;
    }

    private static boolean isFlag(Option option) {
        return BUNDLED.indexOf(option.name.charAt(1)) >= 0 || FLAGS.stream().anyMatch(flag -> option.is(flag, flag));
    }

    private static void refuse(Option option, String word) {
        for (Refusal refusal : REFUSALS) {
            if (option.is(refusal.name, refusal.letter)) {
                throw new InputException(refusal.name
                        + (word.startsWith(refusal.name) ? " " : ", here in " + Words.quote(word) + ", ")
                        + refusal.reason);
            }
        }
    }
}
