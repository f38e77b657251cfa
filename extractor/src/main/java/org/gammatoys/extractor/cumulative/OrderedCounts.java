package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.List;

/**
 * One sample's even or odd counts in one ordering. At node (u, v) they are, up to a sign that all samples share,
 * table[u][v] - rowMargin[u] - columnMargin[v].
 */
final class OrderedCounts {
    final float[][] table;
    final float[] rowMargin;
    final float[] columnMargin;

    private OrderedCounts(float[][] table, float[] rowMargin, float[] columnMargin) {
        this.table = table;
        this.rowMargin = rowMargin;
        this.columnMargin = columnMargin;
    }

    /** Nothing at any node. Its rows are one array, which stays in the cache. */
    static OrderedCounts zero(Grid grid) {
        float[][] table = new float[grid.rows()][];
        Arrays.fill(table, new float[grid.columns()]);
        return new OrderedCounts(table, new float[grid.rows()], new float[grid.columns()]);
    }

    /**
     * The even counts if the parity is 1, and the odd ones if it is -1. With N(u, v) the count below both nodes, and * for
     * the end of an axis:
     *
     * <pre>
     * R       N(u, v)
     * Rbar    -[N(u, v) - N(*, v)]
     * Rhat    -[N(u, v) - N(u, *)]
     * Rtilde  N(u, v) - [N(u, *) - N(*, *)] - N(*, v)
     * </pre>
     *
     * A folded table lacks N(u, *), which is the parity times N(*, u).
     */
    static OrderedCounts of(Grid grid, Counts counts, int parity, Ordering ordering, Mirror mirror) {
        float[][] table = parity > 0 ? counts.even : counts.odd;
        float[] allU = table[grid.rows() - 1];
        float[] rowMargin = new float[grid.rows()];
        float[] columnMargin = new float[grid.columns()];
        if (mirror == Mirror.ARGUMENTS && ordering.aboveU != ordering.aboveV) {
            // N(v, u) has the same margin as N(u, v), only along the other axis.
            for (int k = 0; k < rowMargin.length; k++) {
                float own =
                        (counts.even[grid.rows() - 1][k] + (ordering.aboveU ? 1 : -1) * counts.odd[grid.rows() - 1][k])
                                / 2;
                columnMargin[k] = ordering.aboveU ? own : parity * own;
                rowMargin[k] = ordering.aboveU ? parity * own : own;
            }
            return new OrderedCounts(table, rowMargin, columnMargin);
        }
        float total = ordering.aboveU ? allU[grid.columns() - 1] : 0;
        for (int u = 0; u < rowMargin.length && ordering.aboveV; u++) {
            rowMargin[u] = (grid.isFolded() ? parity * allU[u] : table[u][grid.columns() - 1]) - total;
        }
        return new OrderedCounts(table, rowMargin, ordering.aboveU ? allU : columnMargin);
    }

    /** The sum of three terms, times their coefficients. */
    static OrderedCounts combine(Grid grid, List<OrderedCounts> terms, double[] coefficients) {
        OrderedCounts sum = new OrderedCounts(grid.table(), new float[grid.rows()], new float[grid.columns()]);
        for (int k = 0; k < terms.size(); k++) {
            OrderedCounts term = terms.get(k);
            float factor = (float) coefficients[k];
            add(factor, term.rowMargin, sum.rowMargin);
            add(factor, term.columnMargin, sum.columnMargin);
            for (int u = 0; u < grid.rows(); u++) {
                add(factor, term.table[u], sum.table[u]);
            }
        }
        return sum;
    }

    /** The value at (u, v), or, if {@code swap} is the parity of a folded table, that at (v, u) times the parity. */
    double at(int u, int v, int swap) {
        return table[u][v]
                - (swap == 0
                        ? (double) rowMargin[u] + columnMargin[v]
                        : swap * ((double) rowMargin[v] + columnMargin[u]));
    }

    private static void add(float factor, float[] source, float[] sum) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * source[k];
        }
    }
}
