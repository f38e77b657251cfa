package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.Locale;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.jspecify.annotations.Nullable;

/** The nodes along one axis. A value belongs to the cell of the first node above it, so cell 0 is empty. */
sealed interface Ruler {
    /** The cells along any axis but s12 and s13. */
    int STEPS = 260;

    /** The number of nodes. */
    int size();

    int cell(double value);

    /** Where a node is. One at infinity is given its neighbour's place. */
    double position(int node);

    /** Evenly spaced nodes on a built-in axis. One of a turned pair has no axis of its own. */
    record Even(@Nullable Axis axis, double perUnit, double offset, int size) implements Ruler {
        /** Puts a number that is on a node but for rounding above that node. */
        private static final double ON_NODE = 1e-9;

        static Even of(Axis axis, DalitzPlot plot, double spacing) {
            Interval range = axis.range(plot);
            if (axis == Axis.S12 || axis == Axis.S13) {
                if (spacing > range.width() / 2) {
                    // One cell could hold nearly every event and its mirror, which leaves Delta at zero.
                    throw new IllegalArgumentException(String.format(
                            Locale.ROOT,
                            "a spacing of %s GeV^2 is too coarse for this Dalitz plot, which is %.3g GeV^2 wide; take a twentieth of that or less",
                            spacing,
                            range.width()));
                }
                double from = Math.floor(range.low() / spacing);
                return new Even(axis, 1 / spacing, from, (int) (Math.floor(range.high() / spacing) - from) + 2);
            }
            return new Even(axis, STEPS / range.width(), STEPS * range.low() / range.width(), STEPS + 1);
        }

        static Even over(Interval range, double step) {
            return new Even(null, 1 / step, range.low() / step, (int) Math.ceil(range.width() / step - ON_NODE) + 1);
        }

        @Override
        public double position(int node) {
            return (node + offset) / perUnit;
        }

        @Override
        public int cell(double value) {
            return Math.max(1, Math.min(size - 1, (int) (value * perUnit - offset + (1 + ON_NODE))));
        }
    }

    /** Nodes with equal shares of the events between them, for a function whose scale and tails are unknown. */
    final class Quantiles implements Ruler {
        /** The search halves this many edges, of which the spare ones are infinite. */
        private static final int CAPACITY = 2 * Integer.highestOneBit(STEPS);

        private final double[] edges = new double[CAPACITY];
        private final int size;

        /** An edge lies midway between two neighbouring values, so that rounding cannot split a plateau. */
        Quantiles(double[] values, Events nodes) {
            // Adding 0 makes -0 the same value as 0.
            double[] levels =
                    Arrays.stream(values).map(value -> value + 0.0).sorted().toArray();
            double[] shares = new double[levels.length];
            for (int i = 0; i < values.length; i++) {
                shares[Arrays.binarySearch(levels, values[i] + 0.0)] += nodes.weight(i) / nodes.sumOfWeights();
            }
            Arrays.fill(edges, Double.POSITIVE_INFINITY);
            int count = 0;
            int previousStep = 0;
            double below = 0;
            for (int from = 0, to; from < levels.length; from = to) {
                double share = 0;
                for (to = from; to < levels.length && levels[to] == levels[from]; to++) {
                    share += shares[to];
                }
                // Judged by its middle, a plateau is parted from the values on both of its sides.
                int step = Math.min(STEPS - 1, (int) (STEPS * (below + share / 2)));
                if (from > 0 && step > previousStep) {
                    edges[count++] = levels[from - 1] / 2 + levels[from] / 2;
                }
                previousStep = step;
                below += share;
            }
            size = count + 2;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public double position(int node) {
            return edges[Math.max(0, Math.min(size - 3, node - 1))];
        }

        @Override
        public int cell(double value) {
            int passed = 0;
            for (int half = CAPACITY / 2; half > 0; half /= 2) {
                // The sign bit, since a branch would be mispredicted half of the time.
                passed += half & (int) (Double.doubleToRawLongBits(edges[passed + half - 1] - value) >> 63);
            }
            return passed + 1;
        }
    }
}
