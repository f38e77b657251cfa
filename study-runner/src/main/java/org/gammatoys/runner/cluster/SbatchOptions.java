package org.gammatoys.runner.cluster;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    /** Refuses options that would change what the jobs are. sbatch takes any unambiguous start of a long option. */
    public static SbatchOptions of(List<String> words, int throttle, Map<String, String> environment) {
        if (!words.isEmpty() && !words.get(0).startsWith("-")) {
            throw new InputException(Words.quote(words.get(0))
                    + " is not an sbatch option; write them after --, as in -- --partition=short");
        }
        if (value(words, "-a", "--ar(r(ay?)?)?").isPresent()) {
            throw new InputException("--array would also turn the merge into an array. 'submit' sets the tasks itself:"
                    + " give their number with --jobs, and the most that may run at once with --throttle");
        }
        if (value(words, "--wrap", "--wr(ap?)?").isPresent()) {
            throw new InputException("--wrap would replace the scripts that 'submit' writes");
        }
        return new SbatchOptions(
                List.copyOf(words),
                throttle,
                value(words, "-M", "--clusters?").or(() -> Optional.ofNullable(environment.get("SBATCH_CLUSTERS"))));
    }

    /** The value of the last such option, in any of the forms -Mx, -M x, --clusters=x and --clusters x. */
    private static Optional<String> value(List<String> words, String shortName, String longName) {
        Pattern option = Pattern.compile("(?:" + longName + ")(?:=(?<long>.*))?|" + shortName + "(?<short>.+)?");
        Optional<String> found = Optional.empty();
        for (int k = 0; k < words.size(); k++) {
            Matcher word = option.matcher(words.get(k));
            if (word.matches()) {
                String next = k + 1 < words.size() ? words.get(k + 1) : "";
                found = Stream.of(word.group("long"), word.group("short"), next)
                        .filter(Objects::nonNull)
                        .findFirst();
            }
        }
        return found;
    }
}
