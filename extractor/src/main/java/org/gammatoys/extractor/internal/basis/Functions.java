package org.gammatoys.extractor.internal.basis;

import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.internal.algebra.Matrices;

/** Weight functions on the plot: first those that are even under the mirror, then the odd ones. */
public interface Functions {
    int even();

    int size();

    /** Fills a column for each function, and leaves the points as they were. */
    void evaluate(PointBlock points, double[][] columns);

    /** Adds each function's sum over the points, with one weight for the even functions and another for the odd. The columns are room to work in. */
    default void addSums(PointBlock points, double[] ofEven, double[] ofOdd, double[][] columns, double[] sums) {
        evaluate(points, columns);
        for (int f = 0; f < sums.length; f++) {
            sums[f] += Matrices.dot(columns[f], f < even() ? ofEven : ofOdd, points.size());
        }
    }

    /** Whether any function has a step that is not on a map's cells, and so needs the finer integration rule. */
    boolean hasSteps();

    /** Whether they are the sums, then the differences, of the indicators of mirror bins. */
    default boolean areBins() {
        return false;
    }

    /** Adds what is worth knowing about the functions themselves. */
    default Estimate annotate(Estimate estimate) {
        return estimate;
    }
}
