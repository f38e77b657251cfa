package org.gammatoys.extractor.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Some nodes of one field. The field at any of them bounds its maximum from below, at every lattice point. */
final class Witnesses {
    /** A node's three terms and its offset, then the three in the form that a box's ranges multiply. */
    private static final int ROW = 7;

    private final Factors factors;
    private final Field field;
    private final int at;
    /** By what share the factors may differ from those at the middle of their stretch. */
    private final double looseness;

    private final List<Field.Place> nodes = new ArrayList<>();
    private double[] rows = new double[16 * ROW];

    /** The field's factors start at {@code at} among those of a point. */
    Witnesses(Factors factors, Field field, int at) {
        this.factors = factors;
        looseness = factors.stretch.width() / (2 * factors.stretch.middle());
        this.field = field;
        this.at = at;
    }

    int count() {
        return nodes.size();
    }

    List<Field.Place> nodes() {
        return nodes;
    }

    /** A witness's three terms and its offset. */
    double[] terms(int witness) {
        return Arrays.copyOfRange(rows, ROW * witness, ROW * witness + 4);
    }

    /** Reads every {@code stride}th row. Only a stride of 1 is sure to find the worst node. */
    void addWorst(int point, int stride) {
        double[] own = factors.of(point, at);
        add(stride == 1 ? field.worst(own, factors.sizes.scale(own, 0)) : field.nearlyWorst(own, stride));
    }

    void add(Field.Place node) {
        double[] terms = field.terms(node);
        double[] multipliers = BoxTree.multipliers(terms, factors.sizes, at);
        int n = ROW * nodes.size();
        rows = n < rows.length ? rows : Arrays.copyOf(rows, 2 * n);
        System.arraycopy(terms, 0, rows, n, terms.length);
        for (int k = 0; k < multipliers.length; k++) {
            rows[n + terms.length + k] = factors.stretch.middle() * multipliers[k];
        }
        nodes.add(node);
    }

    /** The size of the field at this witness, for the point whose factors are at this place. */
    private double size(int place, int witness) {
        int k = place + at;
        int n = ROW * witness;
        double[] f = factors.values;
        return Math.abs(f[k] * rows[n] + f[k + 1] * rows[n + 1] + f[k + 2] * rows[n + 2] - rows[n + 3]);
    }

    /** Raises the first bounds to the field's size at this witness, for the points whose factors are at these places. */
    void raise(int witness, int[] places, double[] bounds, int count) {
        double[] f = factors.values;
        double plus = rows[ROW * witness];
        double minus = rows[ROW * witness + 1];
        double d = rows[ROW * witness + 2];
        double offset = rows[ROW * witness + 3];
        for (int i = 0; i < count; i++) {
            int k = places[i] + at;
            bounds[i] = Math.max(bounds[i], Math.abs(f[k] * plus + f[k + 1] * minus + f[k + 2] * d - offset));
        }
    }

    double bound(int point) {
        int place = factors.place(point);
        double largest = 0;
        for (int witness = 0; witness < count(); witness++) {
            largest = Math.max(largest, size(place, witness));
        }
        return largest;
    }

    /** No point of the box has a lower size at this witness. */
    double size(BoxTree.Box box, int witness) {
        double[] r = box.ranges;
        double[] w = rows;
        int k = 2 * at;
        int n = ROW * witness;
        double middle = r[k] * w[n + 4] + r[k + 2] * w[n + 5] + r[k + 4] * w[n + 6];
        double reach = r[k + 1] * Math.abs(w[n + 4]) + r[k + 3] * Math.abs(w[n + 5]) + r[k + 5] * Math.abs(w[n + 6]);
        return Math.abs(middle - w[n + 3]) - reach - looseness * (reach + Math.abs(middle));
    }
}
