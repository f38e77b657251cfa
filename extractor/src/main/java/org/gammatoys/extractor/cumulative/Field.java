package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.List;

/** Sigma or Delta at every node: the three samples' terms, each times a coefficient, less an offset. */
final class Field {
    /** Bounds the rounding in a single-precision pass, relative to the size of the terms. */
    private static final double ROUNDING = 2e-6;

    private final Grid grid;
    private final Term plus;
    private final Term minus;
    private final Term d;
    private final Term offset;
    /** For {@link Term#at}: 0, and the parity too if the half that a folded grid leaves out differs from the other. */
    private final int[] swaps;

    private final float[] rowMargin;
    private final float[] columnMargin;
    private final float[] highest;
    private final float[] lowest;

    /** The terms at one node. Any node bounds the statistic from below at every lattice point. */
    record Witness(double plus, double minus, double d, double offset) {
        double size(double[] coefficients, int at) {
            return Math.abs(coefficients[at] * plus + coefficients[at + 1] * minus + coefficients[at + 2] * d - offset);
        }
    }

    Field(Grid grid, List<Term> terms, Term offset, int swap) {
        this.grid = grid;
        plus = terms.get(0);
        minus = terms.get(1);
        d = terms.get(2);
        this.offset = offset;
        swaps = swap == 0 ? new int[] {0} : new int[] {0, swap};
        rowMargin = new float[grid.rows()];
        columnMargin = new float[grid.columns()];
        highest = new float[grid.columns()];
        lowest = new float[grid.columns()];
    }

    /** The field itself at the coefficients from {@code at}, to recentre a bootstrap with. */
    Term at(double[] coefficients, int at) {
        return Term.combine(grid, List.of(plus, minus, d), coefficients, at);
    }

    /**
     * The node where the field is largest, among every {@code stride}th row. A single-precision pass that the compiler
     * can vectorise finds each column's extremes, and the columns that could hold the largest are then read exactly.
     */
    Witness worst(double[] coefficients, int at, int stride, double scale) {
        float a = (float) coefficients[at];
        float b = (float) coefficients[at + 1];
        float c = (float) coefficients[at + 2];
        combine(a, plus.rowMargin, b, minus.rowMargin, c, d.rowMargin, offset.rowMargin, rowMargin);
        combine(a, plus.columnMargin, b, minus.columnMargin, c, d.columnMargin, offset.columnMargin, columnMargin);
        Witness worst = new Witness(0, 0, 0, 0);
        for (int swap : swaps) {
            float[] ofRow = swap == 0 ? rowMargin : columnMargin;
            float[] ofColumn = swap == 0 ? columnMargin : rowMargin;
            int sign = swap == 0 ? 1 : swap;
            Arrays.fill(highest, Float.NEGATIVE_INFINITY);
            Arrays.fill(lowest, Float.POSITIVE_INFINITY);
            for (int u = grid.rows() - 1; u >= 0; u -= stride) {
                scanRow(
                        a,
                        plus.table[u],
                        b,
                        minus.table[u],
                        c,
                        d.table[u],
                        offset.table[u],
                        sign * ofRow[u],
                        highest,
                        lowest);
            }
            double top = worst.size(coefficients, at);
            for (int v = 0; v < highest.length; v++) {
                float margin = sign * ofColumn[v];
                highest[v] = Math.max(highest[v] - margin, margin - lowest[v]);
                top = highest[v] > top ? highest[v] : top;
            }
            for (int v = 0; v < highest.length; v++) {
                if (highest[v] >= top - ROUNDING * scale) {
                    worst = worstInColumn(v, swap, stride, coefficients, at, worst);
                }
            }
        }
        return worst;
    }

    private Witness worstInColumn(int v, int swap, int stride, double[] coefficients, int at, Witness sofar) {
        int worstRow = -1;
        double largest = sofar.size(coefficients, at);
        for (int u = grid.rows() - 1; u >= (grid.isFolded() ? v : 0); u -= stride) {
            double size = witness(u, v, swap).size(coefficients, at);
            if (size > largest) {
                largest = size;
                worstRow = u;
            }
        }
        return worstRow < 0 ? sofar : witness(worstRow, v, swap);
    }

    private Witness witness(int u, int v, int swap) {
        return new Witness(plus.at(u, v, swap), minus.at(u, v, swap), d.at(u, v, swap), offset.at(u, v, swap));
    }

    private static void scanRow(
            float a,
            float[] x,
            float b,
            float[] y,
            float c,
            float[] z,
            float[] offset,
            float margin,
            float[] highest,
            float[] lowest) {
        for (int v = 0; v < x.length; v++) {
            float value = a * x[v] + b * y[v] + c * z[v] - offset[v] - margin;
            highest[v] = Math.max(highest[v], value);
            lowest[v] = Math.min(lowest[v], value);
        }
    }

    private static void combine(
            float a, float[] x, float b, float[] y, float c, float[] z, float[] offset, float[] sum) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] = a * x[k] + b * y[k] + c * z[k] - offset[k];
        }
    }
}
