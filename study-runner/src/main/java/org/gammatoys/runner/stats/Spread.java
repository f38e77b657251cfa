package org.gammatoys.runner.stats;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.gammatoys.amplitude.Parameter;

/**
 * How one estimator's values of one parameter are spread over the toys that did not fail.
 *
 * @param low with {@code high}, the bounds of the middle 68.27% of the toys
 * @param rms the root mean square of the residuals, which counts the bias too
 * @param cramerRao the least width that an unbiased estimator can have
 */
public record Spread(
        double truth,
        Measured bias,
        Measured sd,
        double low,
        double high,
        double rms,
        Measured pullMean,
        Measured pullWidth,
        Measured coverage,
        double cramerRao) {
    /** The probability within one standard deviation of a Gaussian's mean. */
    public static final double ONE_SIGMA = 0.682689492137086;

    static Spread of(Outcomes outcomes, Parameter parameter, double cramerRao) {
        double truth = parameter.of(outcomes.truth());
        double[] residuals = outcomes.residuals(parameter);
        double[] pulls = outcomes.pulls(parameter);
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_8);
        return new Spread(
                truth,
                Measured.mean(residuals),
                Measured.width(residuals),
                truth + percentile.evaluate(residuals, 50 * (1 - ONE_SIGMA)),
                truth + percentile.evaluate(residuals, 50 * (1 + ONE_SIGMA)),
                Math.sqrt(StatUtils.sumSq(residuals) / residuals.length),
                Measured.mean(pulls),
                Measured.width(pulls),
                outcomes.coverage(parameter),
                cramerRao);
    }

    public double mean() {
        return truth + bias.value();
    }

    public Measured overLimit() {
        return sd.times(1 / cramerRao);
    }
}
