package org.gammatoys.runner.measurement;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Section;

/**
 * For bins 1, 2 and so on, their numbers elsewhere, as in a file of phases. A negative one is the mirror bin's: c_-k = c_k and s_-k = -s_k.
 */
public record Renumbering(List<Integer> numbers) {
    public static final String KEY = "renumber";

    /** Bin i is the file's sign * k, where k - 1 = shift + step (i - 1), modulo the number of pairs. */
    public static Renumbering of(int pairs, int step, int shift, int sign) {
        return new Renumbering(IntStream.range(0, pairs)
                .mapToObj(i -> sign * (1 + Math.floorMod(shift + step * i, pairs)))
                .toList());
    }

    /** A file's phases in the estimator's bins. */
    public static Measurement applied(Section estimator, Measurement phases) {
        if (!estimator.has(KEY)) {
            return phases;
        }
        int pairs = phases.names().size() / 2;
        List<Integer> numbers = estimator.value(KEY).items(Basis.MAX_BINS).stream()
                .map(item -> (int) item.whole(Limits.between(-pairs, pairs)))
                .toList();
        if (!numbers.stream().map(Math::abs).sorted().toList().equals(of(pairs, 1, 0, 1).numbers)) {
            throw estimator.error(
                    KEY,
                    "must list each of the file's bins 1 to " + pairs + " once, with or without a minus sign, as in "
                            + of(pairs, -1, -1, 1).list());
        }
        estimator.echo(KEY, estimator.value(KEY).node());
        return new Renumbering(numbers).apply(phases);
    }

    public boolean changesNothing() {
        return equals(of(numbers.size(), 1, 0, 1));
    }

    public Measurement apply(Measurement phases) {
        List<String> names = phases.names();
        double[][] old = phases.covariance();
        int[] from = new int[names.size()];
        int[] signs = new int[names.size()];
        for (int k = 0; k < from.length; k++) {
            String name = names.get(k);
            int number = numbers.get(Integer.parseInt(name.substring(1)) - 1);
            from[k] = names.indexOf(name.substring(0, 1) + Math.abs(number));
            signs[k] = number < 0 && name.startsWith("s") ? -1 : 1;
        }
        double[] values = new double[from.length];
        double[][] covariance = new double[from.length][from.length];
        for (int k = 0; k < from.length; k++) {
            values[k] = signs[k] * phases.value(names.get(from[k]));
            for (int l = 0; l < from.length; l++) {
                covariance[k][l] = signs[k] * signs[l] * old[from[k]][from[l]];
            }
        }
        return phases.isExact()
                ? Measurement.exact(phases.name(), names, values)
                : Measurement.of(phases.name(), names, values, covariance);
    }

    /** As a study writes it. */
    public String list() {
        return numbers.stream().map(String::valueOf).collect(joining(", ", "[", "]"));
    }
}
