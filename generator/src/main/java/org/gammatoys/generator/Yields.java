package org.gammatoys.generator;

import java.util.Map;
import org.gammatoys.events.Sample;

/**
 * How many events a toy has, after the efficiency and with the background.
 *
 * @param counts the size of each sample; one that is absent is not generated
 * @param b further B events, shared between the charges as g+ : g-
 * @param poisson whether these numbers are Poisson means rather than exact
 */
public record Yields(Map<Sample, Integer> counts, int b, boolean poisson) {
    public Yields {
        counts = Map.copyOf(counts);
        if (b < 0 || counts.values().stream().anyMatch(count -> count < 0)) {
            throw new IllegalArgumentException("a yield cannot be negative");
        }
    }

    /** Exact numbers of B+, B- and D events. */
    public static Yields of(int bPlus, int bMinus, int d) {
        return new Yields(Map.of(Sample.B_PLUS, bPlus, Sample.B_MINUS, bMinus, Sample.D, d), 0, false);
    }

    public int count(Sample sample) {
        return counts.getOrDefault(sample, 0);
    }

    /** The number of points on the plot, counting both mesons of a DD pair. */
    public long total() {
        return counts.values().stream().mapToLong(Integer::longValue).sum() + b + count(Sample.DD);
    }
}
