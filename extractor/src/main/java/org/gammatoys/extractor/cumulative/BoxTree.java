package org.gammatoys.extractor.cumulative;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lattice's factors, and nested boxes of lattice points with the range of the factors in each. It depends on the
 * samples' sizes but not on their events, so toys of equal size share one.
 *
 * <p>The three counts at a node are nearly proportional to the sizes, and their terms nearly cancel. Ranges of the
 * factors themselves would lose that, so the third factor is replaced by that of the common part.
 */
final class BoxTree {
    /** Covers the rounding in a box's bound, which must never exceed a point's. */
    private static final double SLACK = 1e-11;

    final double[] factors;
    final Sizes sizes;
    final @Nullable Box root;

    /** Some lattice points, or a single one, which has no parts and no ranges. */
    static final class Box {
        private static final Box[] NO_PARTS = {};
        private static final double[] NO_RANGES = {};

        /** The lowest index among the points. */
        final int first;

        final Box[] parts;
        /** For each of the six factors: its middle, and the distance from there to its ends. */
        private final double[] ranges;

        private Box(int first, Box[] parts, double[] ranges) {
            this.first = first;
            this.parts = parts;
            this.ranges = ranges;
        }

        boolean isPoint() {
            return parts.length == 0;
        }
    }

    BoxTree(Relations relations, Lattice lattice) {
        factors = relations.factors(lattice);
        sizes = relations.sizes();
        int[] shape = {
            lattice.gamma().size(), lattice.deltaB().size(), lattice.rB().size()
        };
        int side = Integer.highestOneBit(2 * Math.max(shape[0], Math.max(shape[1], shape[2])) - 1);
        root = build(shape, 0, 0, 0, side);
    }

    /** The least that the field can be at this node, at any point of the box. {@code at} is 0 for Sigma, 3 for Delta. */
    double bound(Box box, int at, Field.Witness node) {
        if (box.isPoint()) {
            return node.size(factors, Relations.FACTORS * box.first + at);
        }
        double common = node.d() / sizes.d();
        double plus = node.plus() - sizes.plus() * common;
        double minus = node.minus() - sizes.minus() * common;
        double[] r = box.ranges;
        int k = 2 * at;
        return Math.abs(r[k] * plus + r[k + 2] * minus + r[k + 4] * common - node.offset())
                - (r[k + 1] * Math.abs(plus) + r[k + 3] * Math.abs(minus) + r[k + 5] * Math.abs(common));
    }

    /** The size of the terms that cancel in the field, with the three factors from {@code at}. */
    double scale(int at) {
        return 2
                * (Math.abs(factors[at]) * sizes.plus()
                        + Math.abs(factors[at + 1]) * sizes.minus()
                        + Math.abs(factors[at + 2]) * sizes.d());
    }

    private @Nullable Box build(int[] shape, int i, int j, int k, int side) {
        if (i >= shape[0] || j >= shape[1] || k >= shape[2]) {
            return null;
        }
        if (side == 1) {
            int index = (i * shape[1] + j) * shape[2] + k;
            return Double.isNaN(factors[Relations.FACTORS * index])
                    ? null
                    : new Box(index, Box.NO_PARTS, Box.NO_RANGES);
        }
        int half = side / 2;
        List<Box> parts = new ArrayList<>(8);
        for (int corner = 0; corner < 8; corner++) {
            Box part =
                    build(shape, i + half * (corner >> 2), j + half * (corner >> 1 & 1), k + half * (corner & 1), half);
            if (part != null) {
                parts.add(part);
            }
        }
        return parts.isEmpty() ? null : enclose(parts.toArray(Box.NO_PARTS));
    }

    private Box enclose(Box[] parts) {
        int first = Integer.MAX_VALUE;
        double[] ranges = new double[2 * Relations.FACTORS];
        for (int f = 0; f < Relations.FACTORS; f++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (Box part : parts) {
                int at = Relations.FACTORS * part.first + f;
                double middle = part.isPoint() ? shifted(at) : part.ranges[2 * f];
                double reach = part.isPoint()
                        ? SLACK * (f % 3 == 2 ? scale(at - 2) : Math.abs(middle))
                        : part.ranges[2 * f + 1];
                low = Math.min(low, middle - reach);
                high = Math.max(high, middle + reach);
                first = Math.min(first, part.first);
            }
            ranges[2 * f] = (low + high) / 2;
            ranges[2 * f + 1] = (high - low) / 2;
        }
        return new Box(first, parts, ranges);
    }

    private double shifted(int at) {
        return at % 3 < 2
                ? factors[at]
                : factors[at - 2] * sizes.plus() + factors[at - 1] * sizes.minus() + factors[at] * sizes.d();
    }
}
