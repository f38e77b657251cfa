package org.gammatoys.extractor.internal.mass;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.problem.FitFailure;

/**
 * The signal's sWeights in one charge (Pivk and Le Diberder, arXiv:physics/0402083). With the fitted density d = sum N_k p_k(m),
 *
 * <pre>w(m) = sum over k of V_0k p_k(m) / d(m),   where V is the inverse of the sum over the events of p_j p_k / d^2</pre>
 *
 * They sum to the signal's yield, and cancel each background on average, provided that its mass does not depend on its place on the plot.
 */
final class SWeights {
    private SWeights() {}

    /** Takes the yields and their likelihood. A component whose yield is 0 takes no part. */
    static double[] of(MassLikelihood likelihood, double[] yields) {
        int[] present =
                IntStream.range(0, yields.length).filter(k -> yields[k] > 0).toArray();
        if (yields[0] == 0) {
            throw new FitFailure("the mass fit finds no signal");
        }
        double[] row = Cholesky.inverse(
                        Matrices.scaled(0.5, Matrices.pick(likelihood.at(yields).hessian(), present)))
                .orElseThrow(() -> new FitFailure("the mass fit cannot tell its components apart"))[0];

        double[][] densities = likelihood.densities();
        double[] top = new double[densities[0].length];
        double[] total = new double[top.length];
        for (int k = 0; k < present.length; k++) {
            Matrices.add(row[k], densities[present[k]], top);
            Matrices.add(yields[present[k]], densities[present[k]], total);
        }
        return MathArrays.ebeDivide(top, total);
    }
}
