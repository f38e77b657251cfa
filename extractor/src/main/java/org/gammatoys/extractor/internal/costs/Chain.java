package org.gammatoys.extractor.internal.costs;

import java.util.Arrays;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Matrices;

/** The chain rule for F(y(p)), where each y depends on few of the parameters p. */
final class Chain {
    private Chain() {}

    /**
     * Gives the gradient J^T F', and J^T F'' J. The Hessian is that plus the sum of F'_i y_i'', which the caller adds.
     *
     * @param supports for each y, the parameters that it depends on
     * @param slopes its derivatives in those
     */
    static Expansion firstOrder(Expansion outer, int[][] supports, double[][] slopes, int parameters) {
        double[] gradient = new double[parameters];
        double[][] hessian = Matrices.square(parameters);
        double[] through = new double[parameters];
        for (int i = 0; i < supports.length; i++) {
            Arrays.fill(through, 0);
            double[] row = outer.hessian()[i];
            for (int j = 0; j < supports.length; j++) {
                if (row[j] != 0) {
                    scatter(row[j], slopes[j], supports[j], through);
                }
            }
            scatter(outer.gradient()[i], slopes[i], supports[i], gradient);
            for (int a = 0; a < supports[i].length; a++) {
                Matrices.add(slopes[i][a], through, hessian[supports[i][a]]);
            }
        }
        return new Expansion(outer.value(), gradient, hessian);
    }

    private static void scatter(double factor, double[] values, int[] positions, double[] sum) {
        for (int a = 0; a < positions.length; a++) {
            sum[positions[a]] += factor * values[a];
        }
    }
}
