package org.gammatoys.extractor.cumulative;

import java.util.Arrays;

/**
 * One sample's N + N' (even) and N - N' (odd) at each node, for the ordering R. The other orderings follow from these
 * and their margins. Floats hold the counts exactly up to 16 million, and halve the memory that a search must read.
 */
final class Counts {
    final float[][] even;
    final float[][] odd;

    private final Grid grid;
    private final float[] evenColumns;
    private final float[] oddColumns;

    /** Counts the events in these cells, from {@link Grid#cells}. */
    Counts(Grid grid, int[] cells, float[] weights) {
        this.grid = grid;
        even = grid.table();
        odd = grid.table();
        evenColumns = new float[grid.columns()];
        oddColumns = new float[grid.columns()];
        count(cells, weights);
    }

    void recount(int[] cells, float[] weights) {
        for (int u = 0; u < even.length; u++) {
            Arrays.fill(even[u], 0);
            Arrays.fill(odd[u], 0);
        }
        count(cells, weights);
    }

    private void count(int[] cells, float[] weights) {
        if (grid.isFolded()) {
            fillFolded(cells, weights);
        } else {
            fill(cells, weights);
        }
        accumulate();
        if (grid.isFolded()) {
            unfold();
        }
    }

    private void fill(int[] cells, float[] weights) {
        for (int i = 0; i < cells.length; i++) {
            float weight = weights[i >> 1];
            even[cells[i] >> 16][cells[i] & 0xFFFF] += weight;
            odd[cells[i] >> 16][cells[i] & 0xFFFF] += (1 - 2 * (i & 1)) * weight;
        }
    }

    private void fillFolded(int[] cells, float[] weights) {
        for (int i = 0; i < cells.length; i++) {
            int u = cells[i] >> 16;
            int v = cells[i] & 0xFFFF;
            even[Math.max(u, v)][Math.min(u, v)] += weights[i];
            odd[Math.max(u, v)][Math.min(u, v)] += Integer.signum(u - v) * weights[i];
        }
    }

    private void accumulate() {
        for (int u = 1; u < even.length; u++) {
            float[] evenRow = even[u];
            float[] oddRow = odd[u];
            float[] evenAbove = even[u - 1];
            float[] oddAbove = odd[u - 1];
            float evenSum = 0;
            float oddSum = 0;
            int shared = evenAbove.length;
            for (int v = 0; v < shared; v++) {
                evenSum += evenRow[v];
                oddSum += oddRow[v];
                evenRow[v] = evenSum + evenAbove[v];
                oddRow[v] = oddSum + oddAbove[v];
            }
            if (shared < evenRow.length) {
                evenRow[u] += evenSum + evenAbove[u - 1];
                oddRow[u] += oddSum + oddAbove[u - 1];
            }
        }
    }

    /** An event, or its mirror, is also in the region if both of its coordinates are below v. */
    private void unfold() {
        for (int u = 0; u < even.length; u++) {
            evenColumns[u] = even[u][u];
            oddColumns[u] = -odd[u][u];
            add(evenColumns, even[u]);
            add(oddColumns, odd[u]);
        }
    }

    private static void add(float[] source, float[] row) {
        for (int v = 0; v < row.length; v++) {
            row[v] += source[v];
        }
    }
}
