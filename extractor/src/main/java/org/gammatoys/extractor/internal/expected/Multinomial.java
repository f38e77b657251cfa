package org.gammatoys.extractor.internal.expected;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.gammatoys.extractor.internal.algebra.Matrices;

/** Exact counts, in a time that does not grow with their number. */
public final class Multinomial {
    /** Fewer events than this are dealt out one by one. */
    private static final int FEW = 40;

    /** Beyond the reach of Commons RNG, where a Poisson's skewness is 3e-5. */
    private static final double GAUSSIAN = 1e9;

    private Multinomial() {}

    /**
     * Deals out events among shares that sum to 1. Poisson counts are multinomial, given their total. So it draws some whose total falls a
     * little short, and repeats that for the rest.
     */
    public static double[] counts(UniformRandomProvider random, double events, double[] shares) {
        double[] counts = new double[shares.length];
        double left = events;
        while (left > FEW) {
            double mean = left - 3 * Math.sqrt(left);
            double[] more = new double[shares.length];
            Arrays.setAll(more, k -> poisson(random, mean * shares[k]));
            if (StatUtils.sum(more) <= left) {
                left -= StatUtils.sum(more);
                Matrices.add(1, more, counts);
            }
        }
        DiscreteSampler one = GuideTableDiscreteSampler.of(random, shares);
        for (int k = 0; k < left; k++) {
            counts[one.sample()]++;
        }
        return counts;
    }

    public static double poisson(UniformRandomProvider random, double mean) {
        if (mean > GAUSSIAN) {
            return Math.rint(mean
                    + Math.sqrt(mean)
                            * ZigguratSampler.NormalizedGaussian.of(random).sample());
        }
        return mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
    }
}
