package org.gammatoys.runner.stats;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.study.ModeParameter;

/**
 * How one estimator's values of one parameter are spread over the toys that did not fail.
 *
 * @param low with {@code high}, the bounds of the middle 68.27% of the toys
 * @param rms the root mean square of the residuals, which counts the bias too
 * @param cramerRao the least width that an unbiased estimator can have
 */
public record Spread(
        double truth,
        WithError bias,
        WithError sd,
        double low,
        double high,
        double rms,
        WithError pullMean,
        WithError pullWidth,
        WithError coverage,
        double cramerRao) {
    /** The probability within one standard deviation of a Gaussian's mean. */
    public static final double ONE_SIGMA = 0.682689492137086;

    /** The step is that of a lattice, or 0. */
    static Spread of(Outcomes outcomes, ModeParameter parameter, double step, double cramerRao) {
        double truth = outcomes.truth(parameter);
        double[] residuals = outcomes.residuals(parameter);
        double[] pulls = outcomes.pulls(parameter);

        return new Spread(
                truth,
                WithError.mean(residuals),
                WithError.width(residuals),
                truth + quantile(residuals, step, (1 - ONE_SIGMA) / 2),
                truth + quantile(residuals, step, (1 + ONE_SIGMA) / 2),
                Math.sqrt(StatUtils.sumSq(residuals) / residuals.length),
                WithError.mean(pulls),
                WithError.width(pulls),
                outcomes.coverage(parameter),
                cramerRao);
    }

    public double mean() {
        return truth + bias.value();
    }

    public WithError overLimit() {
        return sd.times(1 / cramerRao);
    }

    /** On a lattice each value is spread evenly over its cell. Otherwise a quantile would snap to a lattice point. */
    private static double quantile(double[] values, double step, double share) {
        if (step == 0 || values.length == 0) {
            return new Percentile()
                    .withEstimationType(Percentile.EstimationType.R_8)
                    .evaluate(values, 100 * share);
        }
        UnivariateFunction excess = x -> countBelow(x, values, step) - share * values.length;
        return new BisectionSolver(1e-9 * step)
                .solve(200, excess, StatUtils.min(values) - step, StatUtils.max(values) + step);
    }

    private static double countBelow(double x, double[] values, double step) {
        Interval cell = new Interval(0, 1);
        double count = 0;
        for (double value : values) {
            count += cell.clamp(0.5 + (x - value) / step);
        }
        return count;
    }
}
