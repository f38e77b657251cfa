package org.gammatoys.amplitude;

import java.util.ArrayList;
import java.util.List;
import org.gammatoys.dynamics.LineShape;
import org.gammatoys.kinematics.Interval;

/**
 * One or two sets of terms in the same variable, interpolated linearly between shared knots. The range is halved again
 * and again wherever a chord strays from a curve, so a peak of any width is resolved.
 */
final class PairTable {
    /** The error allowed at the middle of a chord, over the terms' size there plus their typical size. */
    private static final double TOLERANCE = 1e-5;

    private static final int MIN_DEPTH = 6;
    private static final int MAX_DEPTH = 46;
    private static final int MAX_KNOTS = 2_000_000;

    /** A power of two, so that most buckets lie between two neighbouring knots. */
    private static final int BUCKETS = 1 << 13;

    private static final int SET = PairTerms.VALUES;

    /** A row is the knot, the inverse of the step to the next, and each set's values. */
    private final int row;

    private final double low;
    private final double high;
    private final double bucketsPerUnit;
    private final double zemachShift;
    private final double[] rows;
    private final int[] firstKnot = new int[BUCKETS + 2];

    /** The distance that each Q has travelled in the complex plane up to each knot. */
    private final double[] paths;

    private record Refinement(
            List<PairTerms> sets,
            double unit,
            List<LineShape.Feature> features,
            List<Double> knots,
            List<double[]> values) {
        double[] at(double s) {
            double[] all = new double[SET * sets.size()];
            for (int set = 0; set < sets.size(); set++) {
                System.arraycopy(sets.get(set).at(s, unit), 0, all, SET * set, SET);
            }
            return all;
        }

        /** Adds the knots after {@code from}, up to and with {@code to}. */
        void refine(double from, double[] atFrom, double to, double[] atTo, int depth) {
            double middle = (from + to) / 2;
            double[] atMiddle = at(middle);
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
            double[] error = new double[atMiddle.length];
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

    PairTable(List<PairTerms> sets, double unit) {
        PairTerms terms = sets.get(0);
        row = 2 + SET * sets.size();
        low = terms.range().low();
        high = terms.range().high();
        bucketsPerUnit = BUCKETS / (high - low);
        zemachShift = terms.zemachShift();
        List<Double> knots = new ArrayList<>(List.of(low));
        List<double[]> values = new ArrayList<>();
        List<LineShape.Feature> features = new ArrayList<>();
        for (PairTerms set : sets) {
            features.addAll(set.features());
        }
        Refinement refinement = new Refinement(sets, unit, features, knots, values);
        values.add(refinement.at(low));
        refinement.refine(low, values.get(0), high, refinement.at(high), 0);
        rows = new double[knots.size() * row];
        paths = new double[knots.size() * row / 2];
        for (int i = 0; i < knots.size(); i++) {
            rows[i * row] = knots.get(i);
            System.arraycopy(values.get(i), 0, rows, i * row + 2, row - 2);
            if (i > 0) {
                measureStepTo(i);
            }
        }
        int knot = 0;
        for (int bucket = 0; bucket < firstKnot.length; bucket++) {
            // The slack keeps a knot that is on a bucket's edge from being rounded into the bucket.
            while (knot < knots.size() - 2 && (rows[(knot + 1) * row] - low) * bucketsPerUnit <= bucket + 1e-11) {
                knot++;
            }
            firstKnot[bucket] = knot;
        }
    }

    private void measureStepTo(int knot) {
        int start = knot * row;
        rows[start - row + 1] = 1 / (rows[start] - rows[start - row]);
        for (int at = start + 2; at < start + row; at += 2) {
            paths[at / 2] =
                    paths[(at - row) / 2] + length(rows[at] - rows[at - row], rows[at + 1] - rows[at + 1 - row]);
        }
    }

    /** Adds each of two sets at s, where sAC - sBC is t, to the re and im that start at {@code first} and {@code second}. */
    void addBothSets(double s, double t, double[] sum, int first, int second) {
        double z = t + zemachShift / s;
        double inside = clamp(s);
        int i = knotBefore(inside) * (2 + 2 * SET);
        int j = i + 2 + 2 * SET;
        double f = (inside - rows[i]) * rows[i + 1];
        sum[first] += part(i + 2, j + 2, f, z);
        sum[first + 1] += part(i + 3, j + 3, f, z);
        sum[second] += part(i + 2 + SET, j + 2 + SET, f, z);
        sum[second + 1] += part(i + 3 + SET, j + 3 + SET, f, z);
    }

    /** Writes re and im of a single set at s and Z1 = z, then those at -z. */
    void setBothSigns(double s, double z, double[] out) {
        double inside = clamp(s);
        int i = knotBefore(inside) * (2 + SET);
        double f = (inside - rows[i]) * rows[i + 1];
        for (int k = 0; k < 2; k++) {
            double even = between(rows, i + k + 2, 2 + SET, f) + z * z * between(rows, i + k + 6, 2 + SET, f);
            double odd = z * between(rows, i + k + 4, 2 + SET, f);
            out[k] = even + odd;
            out[k + 2] = even - odd;
        }
    }

    private double part(int i, int j, double f, double z) {
        double[] r = rows;
        double before = r[i] + z * (r[i + 2] + z * r[i + 4]);
        return before + f * (r[j] + z * (r[j + 2] + z * r[j + 4]) - before);
    }

    /**
     * Adds to {@code disc} (re, im, radius) a disc that holds one set for all s and t in these ranges. A curve stays
     * within half its length of the middle of its two ends.
     */
    void enclose(int set, Interval s, double tLow, double tHigh, double[] disc) {
        double from = clamp(s.low());
        double to = clamp(s.high());
        double z = (tLow + tHigh + zemachShift / from + zemachShift / to) / 2;
        double zMax = Math.abs(z) + (tHigh - tLow + Math.abs(zemachShift / from - zemachShift / to)) / 2;
        int i = knotBefore(from);
        int j = knotBefore(to);
        double f = (from - rows[i * row]) * rows[i * row + 1];
        double g = (to - rows[j * row]) * rows[j * row + 1];
        double power = 1;
        double maxPower = 1;
        for (int k = 0; k < 3; k++) {
            int column = 2 + SET * set + 2 * k;
            double re = (between(rows, i * row + column, row, f) + between(rows, j * row + column, row, g)) / 2;
            double im = (between(rows, i * row + column + 1, row, f) + between(rows, j * row + column + 1, row, g)) / 2;
            double radius = Math.abs(between(paths, (j * row + column) / 2, row / 2, g)
                            - between(paths, (i * row + column) / 2, row / 2, f))
                    / 2;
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
        if (s <= rows[(knot + 1) * row]) {
            return knot;
        }
        int last = firstKnot[bucket + 1];
        while (knot < last) {
            int middle = (knot + last + 1) >>> 1;
            if (rows[middle * row] <= s) {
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
