package org.gammatoys.runner.checks;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.events.Events;

/**
 * Events that are there twice, whether exactly, rounded or mirrored.
 *
 * <p>The folded plot is cut into square cells, whose side halves from one level to the next, and the pairs of events
 * that share a cell are counted. Chance gives about P(k) = Q(k) R of them at level k. Q counts the pairs once each
 * event has taken one coordinate from a random other event, which keeps any coarse rounding. R, the ratio of the real
 * count to Q in larger cells, restores the plot's structure. Copies add pairs that stay as the cells shrink.
 *
 * @param count how many events repeat another, which is a lower bound unless they do so exactly
 */
record RepeatedEvents(long count, long total, boolean exactly) {
    /** The finest level, whose cells are 10^-9 of the plot wide. */
    private static final int LEVELS = 30;

    private static final int COARSEST = 6;

    /** R is taken so many levels up. */
    private static final int LEVELS_UP = 2;

    /** No plot's structure gives a larger R; copies do. */
    private static final double LARGEST_RATIO = 10;

    /** R grows a little as the cells come to resolve a narrow resonance. */
    private static final double MARGIN = 1.5;

    private static final double SIGMAS = 5;
    private static final int FEWEST = 5;
    private static final double LEAST_SHARE = 0.005;

    /** A small sample is paired anew until about so many points have been drawn. */
    private static final int DRAWS = 10_000;

    /** Any two of the three coordinates may be those that were stored, and rounded. */
    private enum Stored {
        S12_S13,
        S12_S23,
        S13_S23
    }

    static Optional<RepeatedEvents> among(Collection<Events> samples) {
        Cells cells = new Cells(List.copyOf(samples));
        if (cells.total <= FEWEST) {
            return Optional.empty();
        }
        long[] keys = cells.keys(Stored.S12_S13, (events, i) -> i);
        double[] pairs = pairs(keys);
        double[] excess = pairs.clone();
        int best = LEVELS;
        for (Stored stored : Stored.values()) {
            double[] anew = cells.pairsByChance(stored);
            for (int k = LEVELS; k >= COARSEST; k--) {
                double chance = anew[k] * ratio(pairs, anew, k);

                excess[k] = Math.min(excess[k], pairs[k] - MARGIN * chance - SIGMAS * Math.sqrt(chance));
            }
            best = IntStream.rangeClosed(COARSEST, LEVELS)
                    .reduce((a, b) -> excess[a] > excess[b] ? a : b)
                    .orElseThrow();
            if (excess[best] <= Math.max(FEWEST, LEAST_SHARE * cells.total)) {
                return Optional.empty();
            }
        }
        boolean exactly = excess[LEVELS] > 0.9 * excess[best];
        long count = exactly ? repeats(keys, LEVELS) : Math.min(repeats(keys, best), Math.round(excess[best]));
        return Optional.of(new RepeatedEvents(count, cells.total, exactly));
    }

    /** For events of this kind, such as "B+", or of any if it is empty. */
    String sentence(String kind) {
        return (exactly ? "" : "At least ") + count + " of the " + total + (kind.isEmpty() ? "" : " " + kind)
                + " events repeat another" + (exactly ? " exactly" : " but for rounding")
                + ", which makes the errors too small or the samples alike. Was a file given twice, or for two samples, or"
                + " together with a copy in another format or precision? Give each event once.";
    }

    /** R at level k. Where coarse coordinates end the cells' shrinking, larger cells say too little about it. */
    private static double ratio(double[] pairs, double[] anew, int k) {
        return 4 * anew[LEVELS] > anew[k]
                ? LARGEST_RATIO
                : Math.min(LARGEST_RATIO, (1 + pairs[k - LEVELS_UP]) / (1 + anew[k - LEVELS_UP]));
    }

    private static long repeats(long[] keys, int level) {
        return IntStream.range(1, keys.length)
                .filter(i -> shared(keys, i) >= level)
                .count();
    }

    /** The finest level at which key i is in the cell of the one before. */
    private static int shared(long[] keys, int i) {
        return (Long.numberOfLeadingZeros(keys[i] ^ keys[i - 1]) - (Long.SIZE - 2 * LEVELS)) / 2;
    }

    /** At each level, the pairs that share a cell. */
    private static double[] pairs(long[] keys) {
        double[] pairs = new double[LEVELS + 1];
        int[] earlier = new int[LEVELS + 1];
        for (int i = 1; i < keys.length; i++) {
            int shared = shared(keys, i);
            for (int k = 0; k <= shared; k++) {
                pairs[k] += ++earlier[k];
            }
            Arrays.fill(earlier, shared + 1, LEVELS + 1, 0);
        }
        return pairs;
    }

    /** Which event lends event i its second coordinate. */
    private interface Partner {
        int of(Events events, int i);
    }

    private static final class Cells {
        private final List<Events> samples;
        private final int total;
        private final double perUnit;

        Cells(List<Events> samples) {
            this.samples = samples;
            total = samples.stream().mapToInt(Events::size).sum();
            double largest = samples.stream()
                    .flatMapToDouble(events ->
                            IntStream.range(0, events.size()).mapToDouble(i -> Math.max(events.s12(i), events.s13(i))))
                    .max()
                    .orElse(1);
            // The odd factor keeps round numbers off the cells' edges.
            perUnit = (1 << LEVELS) / (largest * Math.sqrt(1.1));
        }

        double[] pairsByChance(Stored stored) {
            UniformRandomProvider random = new SplitMix64(0);
            int rounds = 1 + DRAWS / total;
            double[] mean = new double[LEVELS + 1];
            for (int round = 0; round < rounds; round++) {
                double[] pairs = pairs(keys(stored, (events, i) -> random.nextInt(events.size())));
                Arrays.setAll(mean, k -> mean[k] + pairs[k] / rounds);
            }
            return mean;
        }

        /** Sorted, and with the bits of the two coordinates interleaved, so that each cell of each level is one run. */
        long[] keys(Stored stored, Partner partner) {
            long[] keys = new long[total];
            int at = 0;
            for (Events events : samples) {
                for (int i = 0; i < events.size(); i++) {
                    int j = partner.of(events, i);
                    double sum = events.s12(j) + events.s13(j);
                    double a = stored == Stored.S13_S23 ? events.s13(i) : events.s12(i);
                    double b = stored == Stored.S12_S13 ? events.s13(j) : sum - a;
                    keys[at++] = spread(Math.min(a, b)) << 1 | spread(Math.max(a, b));
                }
            }
            Arrays.sort(keys);
            return keys;
        }

        /** The coordinate's bits, with a zero before each. */
        private long spread(double s) {
            long bits = (long) (s * perUnit) & ((1L << LEVELS) - 1);
            bits = (bits | bits << 16) & 0x0000ffff0000ffffL;
            bits = (bits | bits << 8) & 0x00ff00ff00ff00ffL;
            bits = (bits | bits << 4) & 0x0f0f0f0f0f0f0f0fL;
            bits = (bits | bits << 2) & 0x3333333333333333L;
            return (bits | bits << 1) & 0x5555555555555555L;
        }
    }
}
