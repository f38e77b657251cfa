package org.gammatoys.amplitude;

import java.util.ArrayList;
import java.util.List;
import org.gammatoys.dynamics.LineShape;
import org.gammatoys.kinematics.Interval;

/**
 * One pair's terms, interpolated linearly between knots. The range is halved again and again wherever a chord strays
 * from the curve, so a peak of any width is resolved.
 */
final class PairTable {
    /** The error allowed at the middle of a chord, over the terms' size there plus their typical size. */
    private static final double TOLERANCE = 1e-5;

    private static final int MIN_DEPTH = 6;
    private static final int MAX_DEPTH = 46;
    private static final int MAX_KNOTS = 2_000_000;

    /** A power of two, so that most buckets lie between two neighbouring knots. */
    private static final int BUCKETS = 1 << 13;

    /** A row is the knot, the inverse of the step to the next, and the values. */
    private static final int ROW = 2 + PairTerms.VALUES;

    private final double low;
    private final double high;
    private final double bucketsPerUnit;
    private final double zemachShift;
    private final double[] rows;
    private final int[] firstKnot = new int[BUCKETS + 2];

    /** The distance that each Q has travelled in the complex plane up to each knot. */
    private final double[] paths;

    private record Refinement(
            PairTerms terms, double unit, List<LineShape.Feature> features, List<Double> knots, List<double[]> values) {
        /** Adds the knots after {@code from}, up to and with {@code to}. */
        void refine(double from, double[] atFrom, double to, double[] atTo, int depth) {
            double middle = (from + to) / 2;
            double[] atMiddle = terms.at(middle, unit);
            if (depth < MAX_DEPTH && (depth < MIN_DEPTH || strays(atFrom, atMiddle, atTo) || hidesFeature(from, to))) {
                refine(from, atFrom, middle, atMiddle, depth + 1);
                refine(middle, atMiddle, to, atTo, depth + 1);
            } else if (knots.size() < MAX_KNOTS) {
                knots.add(to);
                values.add(atTo);
            } else {
                throw new IllegalArgumentException("the line shapes have too much structure to tabulate");
            }
        }

        private static boolean strays(double[] atFrom, double[] atMiddle, double[] atTo) {
            double[] error = new double[PairTerms.VALUES];
            for (int k = 0; k < error.length; k++) {
                error[k] = atMiddle[k] - (atFrom[k] + atTo[k]) / 2;
            }
            return PairTerms.size(error) > TOLERANCE * (1 + PairTerms.size(atMiddle));
        }

        private boolean hidesFeature(double from, double to) {
            for (LineShape.Feature feature : features) {
                if (2 * (to - from) > Math.max(feature.width(), Math.abs((from + to) / 2 - feature.centre()))) {
                    return true;
                }
            }
            return false;
        }
    }

    PairTable(PairTerms terms, double unit) {
        low = terms.range().low();
        high = terms.range().high();
        bucketsPerUnit = BUCKETS / (high - low);
        zemachShift = terms.zemachShift();
        List<Double> knots = new ArrayList<>(List.of(low));
        List<double[]> values = new ArrayList<>();
        values.add(terms.at(low, unit));
        new Refinement(terms, unit, terms.features(), knots, values)
                .refine(low, values.get(0), high, terms.at(high, unit), 0);
        rows = new double[knots.size() * ROW];
        paths = new double[knots.size() * 3];
        for (int i = 0; i < knots.size(); i++) {
            rows[i * ROW] = knots.get(i);
            System.arraycopy(values.get(i), 0, rows, i * ROW + 2, PairTerms.VALUES);
            if (i > 0) {
                measureStepTo(i);
            }
        }
        int knot = 0;
        for (int bucket = 0; bucket < firstKnot.length; bucket++) {
            // The slack keeps a knot that is on a bucket's edge from being rounded into the bucket.
            while (knot < knots.size() - 2 && (rows[(knot + 1) * ROW] - low) * bucketsPerUnit <= bucket + 1e-11) {
                knot++;
            }
            firstKnot[bucket] = knot;
        }
    }

    private void measureStepTo(int knot) {
        int row = knot * ROW;
        rows[row - ROW + 1] = 1 / (rows[row] - rows[row - ROW]);
        for (int k = 0; k < 3; k++) {
            int at = row + 2 + 2 * k;
            paths[3 * knot + k] =
                    paths[3 * knot - 3 + k] + length(rows[at] - rows[at - ROW], rows[at + 1] - rows[at + 1 - ROW]);
        }
    }

    /** Adds the terms at s, where sAC - sBC is t, to {@code sum[at]} and {@code sum[at + 1]}. */
    void add(double s, double t, double[] sum, int at) {
        double z = t + zemachShift / s;
        double inside = clamp(s);
        int i = knotBefore(inside) * ROW;
        double[] r = rows;
        double f = (inside - r[i]) * r[i + 1];
        double re = r[i + 2] + z * (r[i + 4] + z * r[i + 6]);
        double im = r[i + 3] + z * (r[i + 5] + z * r[i + 7]);
        sum[at] += re + f * (r[i + ROW + 2] + z * (r[i + ROW + 4] + z * r[i + ROW + 6]) - re);
        sum[at + 1] += im + f * (r[i + ROW + 3] + z * (r[i + ROW + 5] + z * r[i + ROW + 7]) - im);
    }

    /**
     * Adds to {@code disc} (re, im, radius) a disc that holds the terms for all s and t in these ranges. A curve stays
     * within half its length of the middle of its two ends.
     */
    void enclose(Interval s, double tLow, double tHigh, double[] disc) {
        double from = clamp(s.low());
        double to = clamp(s.high());
        double z = (tLow + tHigh + zemachShift / from + zemachShift / to) / 2;
        double zMax = Math.abs(z) + (tHigh - tLow + Math.abs(zemachShift / from - zemachShift / to)) / 2;
        int i = knotBefore(from);
        int j = knotBefore(to);
        double f = (from - rows[i * ROW]) * rows[i * ROW + 1];
        double g = (to - rows[j * ROW]) * rows[j * ROW + 1];
        double power = 1;
        double maxPower = 1;
        for (int k = 0; k < 3; k++) {
            int column = 2 + 2 * k;
            double re = (between(rows, i * ROW + column, ROW, f) + between(rows, j * ROW + column, ROW, g)) / 2;
            double im = (between(rows, i * ROW + column + 1, ROW, f) + between(rows, j * ROW + column + 1, ROW, g)) / 2;
            double radius = Math.abs(between(paths, 3 * j + k, 3, g) - between(paths, 3 * i + k, 3, f)) / 2;
            disc[0] += re * power;
            disc[1] += im * power;
            disc[2] += radius * maxPower + length(re, im) * (maxPower - Math.abs(power));
            power *= z;
            maxPower *= zMax;
        }
    }

    private double clamp(double s) {
        return s < low ? low : s > high ? high : s;
    }

    private int knotBefore(double s) {
        int bucket = (int) ((s - low) * bucketsPerUnit);
        int knot = firstKnot[bucket];
        if (s <= rows[(knot + 1) * ROW]) {
            return knot;
        }
        int last = firstKnot[bucket + 1];
        while (knot < last) {
            int middle = (knot + last + 1) >>> 1;
            if (rows[middle * ROW] <= s) {
                knot = middle;
            } else {
                last = middle - 1;
            }
        }
        return knot;
    }

    private static double between(double[] table, int at, int stride, double fraction) {
        return table[at] + fraction * (table[at + stride] - table[at]);
    }

    private static double length(double re, double im) {
        return Math.sqrt(re * re + im * im);
    }
}
