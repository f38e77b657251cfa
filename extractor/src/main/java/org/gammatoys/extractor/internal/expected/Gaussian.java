package org.gammatoys.extractor.internal.expected;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.gammatoys.extractor.internal.algebra.Matrices;

/** Gaussian deviations from a mean, whose covariance may be singular, as that of two estimators with one basis is. */
final class Gaussian {
    /** A variable with less than this share of its variance to itself follows from the earlier ones. */
    private static final double DEPENDENT = 1e-10;

    /** The lower triangle L of the covariance L L^T, with a column of zeros for each dependent variable. */
    private final double[][] factor;

    Gaussian(double[][] covariance) {
        factor = Matrices.square(covariance.length);
        for (int i = 0; i < factor.length; i++) {
            for (int k = 0; k <= i; k++) {
                double rest = covariance[i][k] - Matrices.dot(factor[i], factor[k], k);
                if (k == i) {
                    factor[i][i] = rest > DEPENDENT * covariance[i][i] ? Math.sqrt(rest) : 0;
                } else if (factor[k][k] > 0) {
                    factor[i][k] = rest / factor[k][k];
                }
            }
        }
    }

    /** Draws the deviations, given those of the first few variables. */
    double[] draw(UniformRandomProvider random, double[] given) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] pulls = new double[factor.length];
        for (int i = 0; i < pulls.length; i++) {
            if (i >= given.length) {
                pulls[i] = normal.sample();
            } else if (factor[i][i] > 0) {
                pulls[i] = (given[i] - Matrices.dot(factor[i], pulls, i)) / factor[i][i];
            }
        }
        return Matrices.times(factor, pulls);
    }
}
