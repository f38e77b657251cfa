package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.List;
import org.gammatoys.extractor.internal.search.Field;
import org.gammatoys.input.Node;

/** Sigma or Delta at every node: the three samples' terms, each times a coefficient, less an offset. */
final class Residuals implements Field {
    /** Bounds the rounding in a single-precision pass, relative to the size of the terms. */
    private static final double ROUNDING = 2e-6;

    private final Grid grid;
    private final OrderedCounts plus;
    private final OrderedCounts minus;
    private final OrderedCounts d;
    private final OrderedCounts offset;

    /** For {@link OrderedCounts#at}: 0, and the parity too if the half that a folded grid leaves out differs from the other. */
    private final int[] swaps;

    private final float[] rowMargin;
    private final float[] columnMargin;

    /** For each swap, the largest size of the field in each column. */
    private final float[][] largest;

    Residuals(Grid grid, List<OrderedCounts> terms, OrderedCounts offset, int swap) {
        this.grid = grid;
        plus = terms.get(0);
        minus = terms.get(1);
        d = terms.get(2);
        this.offset = offset;
        swaps = swap == 0 ? new int[] {0} : new int[] {0, swap};
        rowMargin = new float[grid.rows()];
        columnMargin = new float[grid.columns()];
        largest = new float[swaps.length][];
        Arrays.setAll(largest, k -> new float[grid.columns()]);
    }

    @Override
    public int rows() {
        return grid.rows();
    }

    /** The field itself at these coefficients, to recentre a bootstrap with. */
    OrderedCounts at(double[] coefficients) {
        return OrderedCounts.combine(grid, List.of(plus, minus, d), coefficients);
    }

    @Override
    public double[] terms(Place place) {
        Node n = (Node) place;
        return new double[] {
            plus.at(n.u(), n.v(), n.swap()),
            minus.at(n.u(), n.v(), n.swap()),
            d.at(n.u(), n.v(), n.swap()),
            offset.at(n.u(), n.v(), n.swap())
        };
    }

    /**
     * A single-precision pass that the compiler can vectorise finds each column's
     * largest, and the columns that could hold the largest of all are then read exactly.
     */
    @Override
    public Node worst(double[] coefficients, double scale) {
        Node worst = scan(coefficients, 1);
        double top = largest[Math.abs(worst.swap())][worst.v()];
        for (int swap : swaps) {
            for (int v = 0; v < grid.columns(); v++) {
                if (largest[Math.abs(swap)][v] >= top - ROUNDING * scale) {
                    worst = worstInColumn(v, swap, grid.rows() - 1, 0, 1, coefficients, worst);
                }
            }
        }
        return worst;
    }

    @Override
    public Node nearlyWorst(double[] coefficients, int stride) {
        Node column = scan(coefficients, stride);
        Node near = worstInColumn(column.v(), column.swap(), grid.rows() - 1, 0, stride, coefficients, column);
        return worstInColumn(
                near.v(), near.swap(), near.u() + stride - 1, near.u() - stride + 1, 1, coefficients, near);
    }

    /** Reads every {@code stride}th row, and gives the last node of the column with the largest value. */
    private Node scan(double[] coefficients, int stride) {
        float a = (float) coefficients[0];
        float b = (float) coefficients[1];
        float c = (float) coefficients[2];
        for (int swap : swaps) {
            float[] ofRow = swap == 0 ? rowMargin : columnMargin;
            float[] ofColumn = swap == 0 ? columnMargin : rowMargin;
            int sign = swap == 0 ? 1 : swap;
            combine(sign, a, plus.rowMargin, b, minus.rowMargin, c, d.rowMargin, offset.rowMargin, rowMargin);
            combine(
                    sign,
                    a,
                    plus.columnMargin,
                    b,
                    minus.columnMargin,
                    c,
                    d.columnMargin,
                    offset.columnMargin,
                    columnMargin);
            float[] sizes = largest[Math.abs(swap)];
            Arrays.fill(sizes, 0);
            for (int u = grid.rows() - 1; u >= 0; u -= stride) {
                scanRow(a, plus.table[u], b, minus.table[u], c, d.table[u], offset.table[u], ofRow[u], ofColumn, sizes);
            }
        }
        int column = 0;
        int side = 0;
        float top = 0;
        for (int k = 0; k < swaps.length; k++) {
            for (int v = 0; v < largest[k].length; v++) {
                if (largest[k][v] > top) {
                    top = largest[k][v];
                    column = v;
                    side = k;
                }
            }
        }
        return new Node(grid.rows() - 1, column, swaps[side]);
    }

    private Node worstInColumn(int v, int swap, int high, int low, int stride, double[] coefficients, Node sofar) {
        int worstRow = -1;
        double top = size(sofar.u(), sofar.v(), sofar.swap(), coefficients);
        for (int u = Math.min(high, grid.rows() - 1); u >= Math.max(low, grid.isFolded() ? v : 0); u -= stride) {
            double size = size(u, v, swap, coefficients);
            if (size > top) {
                top = size;
                worstRow = u;
            }
        }
        return worstRow < 0 ? sofar : new Node(worstRow, v, swap);
    }

    private double size(int u, int v, int swap, double[] k) {
        return Math.abs(k[0] * plus.at(u, v, swap)
                + k[1] * minus.at(u, v, swap)
                + k[2] * d.at(u, v, swap)
                - offset.at(u, v, swap));
    }

    private static void scanRow(
            float a,
            float[] x,
            float b,
            float[] y,
            float c,
            float[] z,
            float[] offset,
            float ofRow,
            float[] ofColumn,
            float[] largest) {
        for (int v = 0; v < x.length; v++) {
            largest[v] =
                    Math.max(largest[v], Math.abs(a * x[v] + b * y[v] + c * z[v] - offset[v] - ofRow - ofColumn[v]));
        }
    }

    private static void combine(
            float sign, float a, float[] x, float b, float[] y, float c, float[] z, float[] offset, float[] sum) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] = sign * (a * x[k] + b * y[k] + c * z[k] - offset[k]);
        }
    }
}
