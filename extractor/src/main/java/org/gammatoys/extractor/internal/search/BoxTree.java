package org.gammatoys.extractor.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The lattice's factors, and nested boxes of lattice points with the range of the factors in each. It depends on the
 * samples' sizes but not on their events, so toys share one, through {@link Factors}.
 *
 * <p>Ranges of the factors themselves would be loose, since the factors move together. So with each factor times its
 * sample's size, the ranges are those of the sum of the first two, of their difference, and of the third. In Sigma the
 * three counts are nearly proportional to the sizes and their terms nearly cancel, so there the last range is that of
 * the sum of all three.
 */
public final class BoxTree {
    /** Covers the rounding in a box's bound, which must never exceed a point's. */
    private static final double SLACK = 1e-11;

    private static final int SMALLEST_SIDE = 2;

    final double[] factors;
    final Sizes sizes;
    final @Nullable Box root;

    /** A box holds either smaller boxes or points. */
    static final class Box {
        final Box[] parts;
        final int[] points;

        /** A point that stands for the box. */
        final int middle;

        /** For each of the six factors: its middle, and the distance from there to its ends. */
        final double[] ranges = new double[2 * FactorSource.COUNT];

        private Box(Box[] parts, int[] points, int middle) {
            this.parts = parts;
            this.points = points;
            this.middle = middle;
        }
    }

    BoxTree(FactorSource source) {
        int[] shape = source.shape();
        factors = new double[FactorSource.COUNT * shape[0] * shape[1] * shape[2]];
        for (int at = 0; at < factors.length; at += FactorSource.COUNT) {
            source.fill(at / FactorSource.COUNT, factors, at);
        }
        sizes = source.sizes();
        int side = Integer.highestOneBit(2 * Math.max(shape[0], Math.max(shape[1], shape[2])) - 1);
        root = build(shape, 0, 0, 0, Math.max(SMALLEST_SIDE, side));
    }

    /** What the three combinations of {@link #enclose} multiply, at a node with these counts of B+, B- and D. */
    static double[] multipliers(double[] counts, Sizes sizes, int at) {
        double common = counts[2] / sizes.d();
        double shift = isShifted(at) ? common : 0;
        double plus = counts[0] / sizes.plus() - shift;
        double minus = counts[1] / sizes.minus() - shift;
        return new double[] {(plus + minus) / 2, (plus - minus) / 2, common};
    }

    /** Whether a factor is one of Sigma's, whose B counts are taken from the D count. */
    private static boolean isShifted(int factor) {
        return factor < FactorSource.DELTA;
    }

    private @Nullable Box build(int[] shape, int i, int j, int k, int side) {
        int half = side / 2;
        Box[] parts = new Box[8];
        int[] points = new int[8];
        int boxes = 0;
        int count = 0;
        for (int corner = 0; corner < 8; corner++) {
            int x = i + half * (corner >> 2);
            int y = j + half * (corner >> 1 & 1);
            int z = k + half * (corner & 1);
            if (x >= shape[0] || y >= shape[1] || z >= shape[2]) {
                continue;
            }
            if (side > SMALLEST_SIDE) {
                parts[boxes] = build(shape, x, y, z, half);
                boxes += parts[boxes] == null ? 0 : 1;
            } else {
                points[count] = index(shape, x, y, z);
                count += isDefined(points[count]) ? 1 : 0;
            }
        }
        if (boxes + count == 0) {
            return null;
        }
        int middle = index(shape, middle(i, side, shape[0]), middle(j, side, shape[1]), middle(k, side, shape[2]));
        Box box = new Box(
                Arrays.copyOf(parts, boxes),
                Arrays.copyOf(points, count),
                isDefined(middle) ? middle : count > 0 ? points[0] : parts[0].middle);
        for (int f = 0; f < FactorSource.COUNT; f++) {
            enclose(box, f);
        }
        return box;
    }

    /**
     * Sets the range of the box's combination f. With a, b and d the factors of B+, B- and D, each times its sample's size:
     *
     * <pre>
     * Sigma (f = 0, 1, 2):  a + b,  a - b,  a + b + d
     * Delta (f = 3, 4, 5):  a + b,  a - b,  d
     * </pre>
     */
    private void enclose(Box box, int f) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Box part : box.parts) {
            low = Math.min(low, part.ranges[2 * f] - part.ranges[2 * f + 1]);
            high = Math.max(high, part.ranges[2 * f] + part.ranges[2 * f + 1]);
        }
        for (int point : box.points) {
            int at = FactorSource.COUNT * point + f - f % 3;
            double plus = factors[at] * sizes.plus();
            double minus = factors[at + 1] * sizes.minus();
            double third = factors[at + 2] * sizes.d() + (isShifted(f) ? plus + minus : 0);
            double value = f % 3 == 0 ? plus + minus : f % 3 == 1 ? plus - minus : third;
            double slack = SLACK * sizes.scale(factors, at);
            low = Math.min(low, value - slack);
            high = Math.max(high, value + slack);
        }
        box.ranges[2 * f] = (low + high) / 2;
        box.ranges[2 * f + 1] = (high - low) / 2;
    }

    private boolean isDefined(int point) {
        return !Double.isNaN(factors[FactorSource.COUNT * point]);
    }

    private static int middle(int from, int side, int end) {
        return (from + Math.min(end, from + side)) / 2;
    }

    private static int index(int[] shape, int i, int j, int k) {
        return (i * shape[1] + j) * shape[2] + k;
    }
}
