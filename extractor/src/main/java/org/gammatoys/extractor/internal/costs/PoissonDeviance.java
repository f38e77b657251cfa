package org.gammatoys.extractor.internal.costs;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Matrices;

/**
 * The Poisson deviance, 2 sum [m - n + n ln(n/m)], of counts n with means m = total x share. For shares that sum to 1 it
 * is also the multinomial one, and the Poisson one with a free normalisation.
 *
 * <p>It is continued to means of 0 and below, where a fit may start or stray, so that it is smooth and pushes them back.
 */
final class PoissonDeviance implements DataTerm {
    /** Below this share of its count, a mean is over 3 standard deviations off, and the term goes on as a parabola. */
    private static final double LOW_MEAN = 1e-3;

    /** An empty bin's term, 2m, has its corner at m = 0 rounded over this many events. */
    private static final double CORNER = 0.02;

    private final double[] counts;
    private final double total;

    PoissonDeviance(double[] counts) {
        this.counts = counts;
        total = StatUtils.sum(counts);
    }

    @Override
    public Expansion at(double[] shares) {
        double value = 0;
        double[] gradient = new double[counts.length];
        double[][] hessian = Matrices.square(counts.length);
        for (int i = 0; i < counts.length; i++) {
            double[] term = counts[i] > 0 ? filled(total * shares[i], counts[i]) : empty(total * shares[i]);
            value += 2 * term[0];
            gradient[i] = 2 * total * term[1];
            hessian[i][i] = 2 * total * total * term[2];
        }
        return new Expansion(value, gradient, hessian);
    }

    /** The term, and its first two derivatives in the mean. */
    private static double[] filled(double mean, double count) {
        double m = Math.max(mean, LOW_MEAN * count);
        double beyond = mean - m;
        double slope = 1 - count / m;
        double curvature = count / (m * m);
        return new double[] {
            m - count + count * FastMath.log(count / m) + beyond * (slope + curvature * beyond / 2),
            slope + curvature * beyond,
            curvature
        };
    }

    /** sqrt(m^2 + e^2), and |m|^3/e^2 more for a negative mean. */
    private static double[] empty(double mean) {
        double rounded = Math.sqrt(mean * mean + CORNER * CORNER);
        double below = Math.max(0, -mean) / CORNER;
        return new double[] {
            rounded + CORNER * below * below * below,
            mean / rounded - 3 * below * below,
            CORNER * CORNER / (rounded * rounded * rounded) + 6 * below / CORNER
        };
    }
}
