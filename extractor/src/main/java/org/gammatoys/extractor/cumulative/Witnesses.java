package org.gammatoys.extractor.cumulative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** Some nodes of one field. The field at any of them bounds its maximum from below, at every lattice point. */
final class Witnesses {
    /** A node's three terms and its offset, then the three in the form that a box's ranges multiply. */
    private static final int ROW = 7;

    private final BoxTree tree;
    private final Residuals field;
    private final int at;
    private final List<Residuals.Node> nodes = new ArrayList<>();
    private double[] rows = new double[0];

    /** The field's factors start at {@code at} among those of a point. */
    Witnesses(BoxTree tree, Residuals field, int at) {
        this.tree = tree;
        this.field = field;
        this.at = at;
    }

    int count() {
        return nodes.size();
    }

    List<Residuals.Node> nodes() {
        return nodes;
    }

    void addWorst(int point, boolean whole) {
        int start = Relations.FACTORS * point + at;
        add(whole ? field.worst(tree.factors, start, tree.scale(start)) : field.nearlyWorst(tree.factors, start));
    }

    void add(Residuals.Node node) {
        double[] terms = field.terms(node);
        double[] row = MathArrays.concatenate(terms, tree.multipliers(terms, at));
        rows = Arrays.copyOf(rows, rows.length + ROW);
        System.arraycopy(row, 0, rows, rows.length - ROW, ROW);
        nodes.add(node);
    }

    /** The size of the field at this point and this witness. */
    double size(int point, int witness) {
        int k = Relations.FACTORS * point + at;
        int n = ROW * witness;
        double[] f = tree.factors;
        return Math.abs(f[k] * rows[n] + f[k + 1] * rows[n + 1] + f[k + 2] * rows[n + 2] - rows[n + 3]);
    }

    double bound(int point) {
        double largest = 0;
        for (int witness = 0; witness < count(); witness++) {
            largest = Math.max(largest, size(point, witness));
        }
        return largest;
    }

    /** No point of the box has a lower bound than this. */
    double bound(BoxTree.Box box) {
        double[] r = box.ranges;
        double[] w = rows;
        int k = 2 * at;
        double largest = 0;
        for (int n = 0; n < w.length; n += ROW) {
            double middle = r[k] * w[n + 4] + r[k + 2] * w[n + 5] + r[k + 4] * w[n + 6] - w[n + 3];
            double reach =
                    r[k + 1] * Math.abs(w[n + 4]) + r[k + 3] * Math.abs(w[n + 5]) + r[k + 5] * Math.abs(w[n + 6]);
            largest = Math.max(largest, Math.abs(middle) - reach);
        }
        return largest;
    }
}
