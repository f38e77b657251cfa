package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.Optional;
import org.gammatoys.kinematics.Interval;

/**
 * One data set's factors at the points of a tree's lattice. A tree that was built for somewhat other sizes serves too: its
 * boxes are stretched, and only the points that a search reaches get factors of their own. Use it on one thread.
 */
final class Factors {
    /** Beyond this ratio of the stretch's ends, the boxes are so loose that a new tree is quicker. */
    private static final double LOOSEST = 1.25;

    /** A search reaches few of the points, and those lie together. */
    private static final int PAGE = 64;

    final BoxTree tree;
    final Sizes sizes;

    /** Each point's factors, times their samples' sizes, are the tree's times a number within this. */
    final Interval stretch;

    /** Read it only after {@link #place}, which may replace it. */
    double[] values;

    private final Relations relations;

    /** For each point, in pages that are made at need: where its factors end in the values, or 0. Empty where the tree's own are right. */
    private final int[][] ends;

    private int used;

    private Factors(BoxTree tree, Relations relations, Interval stretch) {
        this.tree = tree;
        this.relations = relations;
        this.stretch = stretch;
        sizes = relations.sizes();
        boolean same = sizes.equals(tree.sizes);
        values = same ? tree.factors : new double[4096 * Relations.FACTORS];
        ends = new int[same ? 0 : tree.trials.size() / PAGE + 1][];
    }

    /** With a tree of their own. */
    static Factors of(Relations relations, Lattice lattice) {
        return new Factors(new BoxTree(relations, lattice), relations, new Interval(1, 1));
    }

    /** With the tree of another data set of the same estimator, if that is near enough. */
    static Optional<Factors> borrowing(BoxTree tree, Relations relations) {
        return relations
                .stretchFrom(tree.sizes)
                .filter(stretch -> stretch.high() < LOOSEST * stretch.low())
                .map(stretch -> new Factors(tree, relations, stretch));
    }

    /** Where a point's factors start in the values. */
    int place(int point) {
        if (ends.length == 0) {
            return Relations.FACTORS * point;
        }
        if (ends[point / PAGE] == null) {
            ends[point / PAGE] = new int[PAGE];
        }
        int[] page = ends[point / PAGE];
        if (page[point % PAGE] == 0) {
            values = used < values.length ? values : Arrays.copyOf(values, 2 * used);
            relations.fill(tree.trials, point, values, used);
            used += Relations.FACTORS;
            page[point % PAGE] = used;
        }
        return page[point % PAGE] - Relations.FACTORS;
    }

    /** The three factors of Sigma, if {@code field} is 0, or of Delta, if it is 3. */
    double[] of(int point, int field) {
        int at = place(point) + field;
        return Arrays.copyOfRange(values, at, at + Relations.FACTORS / 2);
    }
}
