package org.gammatoys.extractor.fit;

import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;

/** The step -H^-1 g in some of the variables, where g and H are the cost's gradient and Hessian. */
final class NewtonStep {
    private static final double FIRST_DAMPING = 1e-5;
    private static final double DAMPING_RATIO = 4;
    private static final double MAX_DAMPING = 1e12;

    final int[] moving;
    final double[] step;

    /** Whether H was positive definite as it stood. */
    final boolean positive;

    private final Expansion expansion;
    private final double[][] factor;

    private NewtonStep(Expansion expansion, int[] moving, double[][] factor, boolean positive) {
        this.expansion = expansion;
        this.moving = moving;
        this.factor = factor;
        this.positive = positive;
        step = MathArrays.scale(-1, solve(expansion.gradient()));
    }

    /** Where H is not positive, its diagonal is raised until it is, as in Marquardt, J. SIAM 11 (1963) 431. */
    static Optional<NewtonStep> of(Expansion expansion, int[] moving) {
        Optional<double[][]> plain = factor(expansion, moving, 0);
        if (plain.isPresent()) {
            return Optional.of(new NewtonStep(expansion, moving, plain.get(), true));
        }
        for (double damping = FIRST_DAMPING; damping < MAX_DAMPING; damping *= DAMPING_RATIO) {
            if (factor(expansion, moving, damping).isPresent()) {
                // A matrix that is only just positive would give an endless step.
                return factor(expansion, moving, 2 * damping)
                        .map(factor -> new NewtonStep(expansion, moving, factor, false));
            }
        }
        return Optional.empty();
    }

    /** The estimated distance to the minimum, g H^-1 g / 2: what the cost would fall by if it were a parabola. */
    double distance() {
        return -Matrices.dot(step, expansion.gradient()) / 2;
    }

    /** H^-1 v in the moving variables, and 0 in the others. */
    double[] solve(double[] vector) {
        double[] own = Matrices.pick(vector, moving);
        Cholesky.solve(factor, own, own.length);
        double[] all = new double[vector.length];
        for (int i = 0; i < own.length; i++) {
            all[moving[i]] = own[i];
        }
        return all;
    }

    private static Optional<double[][]> factor(Expansion expansion, int[] moving, double damping) {
        double[][] matrix = Matrices.pick(expansion.hessian(), moving);
        for (int i = 0; i < moving.length; i++) {
            matrix[i][i] += damping * (matrix[i][i] == 0 ? 1 : Math.abs(matrix[i][i]));
        }
        return Cholesky.factor(matrix, moving.length) ? Optional.of(matrix) : Optional.empty();
    }
}
