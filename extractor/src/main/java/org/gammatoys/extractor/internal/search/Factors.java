package org.gammatoys.extractor.internal.search;

import java.util.Arrays;
import java.util.Optional;
import org.gammatoys.kinematics.Interval;

/**
 * One data set's factors at the points of a tree's lattice. A tree that was built for somewhat other sizes serves too: its
 * boxes are stretched, and only the points that a search reaches get factors of their own. Use it on one thread.
 */
public final class Factors {
    /** Beyond this ratio of the stretch's ends, the boxes are so loose that a new tree is quicker. */
    private static final double LOOSEST = 1.25;

    /** A search reaches few of the points, and those lie together. */
    private static final int PAGE = 64;

    public final BoxTree tree;
    public final Sizes sizes;

    /** Each point's factors, times their samples' sizes, are the tree's times a number within this. */
    final Interval stretch;

    /** Read it only after {@link #place}, which may replace it. */
    double[] values;

    private final FactorSource source;

    /** For each point, in pages that are made at need: where its factors end in the values, or 0. Empty where the tree's own are right. */
    private final int[][] ends;

    private int used;

    private Factors(BoxTree tree, FactorSource source, Interval stretch) {
        this.tree = tree;
        this.source = source;
        this.stretch = stretch;
        sizes = source.sizes();
        boolean same = sizes.equals(tree.sizes);
        values = same ? tree.factors : new double[4096 * FactorSource.COUNT];
        ends = new int[same ? 0 : tree.factors.length / FactorSource.COUNT / PAGE + 1][];
    }

    /** With a tree of their own. */
    public static Factors of(FactorSource source) {
        return new Factors(new BoxTree(source), source, new Interval(1, 1));
    }

    /** With the tree of another data set of the same estimator, if that is near enough. */
    public static Optional<Factors> borrowing(BoxTree tree, FactorSource source) {
        return source.stretchFrom(tree.sizes)
                .filter(stretch -> stretch.high() < LOOSEST * stretch.low())
                .map(stretch -> new Factors(tree, source, stretch));
    }

    /** Where a point's factors start in the values. */
    int place(int point) {
        if (ends.length == 0) {
            return FactorSource.COUNT * point;
        }
        if (ends[point / PAGE] == null) {
            ends[point / PAGE] = new int[PAGE];
        }
        int[] page = ends[point / PAGE];
        if (page[point % PAGE] == 0) {
            values = used < values.length ? values : Arrays.copyOf(values, 2 * used);
            source.fill(point, values, used);
            used += FactorSource.COUNT;
            page[point % PAGE] = used;
        }
        return page[point % PAGE] - FactorSource.COUNT;
    }

    /** The three factors of Sigma, if {@code field} is 0, or of Delta, if it is {@link FactorSource#DELTA}. */
    public double[] of(int point, int field) {
        int at = place(point) + field;
        return Arrays.copyOfRange(values, at, at + 3);
    }

    /** The noise of a field at a point, as {@link Sizes#deviation} gives it. */
    public double deviation(int point, int field) {
        double[] own = of(point, field);
        return sizes.deviation(own[0], own[1], own[2]);
    }
}
