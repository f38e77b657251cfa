package org.gammatoys.runner.stats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.io.Text;

/**
 * How one estimator's values of one parameter are spread over the toys that did not fail.
 *
 * @param low with {@code high}, the bounds of the middle 68.27% of the toys
 * @param rms the root mean square of the residuals, which counts the bias too
 * @param meanError the mean of the toys' own errors
 * @param intervals how many toys have an interval, and so a pull
 * @param cramerRao the least width that an unbiased estimator can have
 */
public record Spread(
        double truth,
        WithError bias,
        WithError sd,
        double low,
        double high,
        WithError rms,
        WithError pullMean,
        WithError pullWidth,
        WithError coverage,
        WithError meanError,
        int intervals,
        double cramerRao) {
    /** The probability within one standard deviation of a Gaussian's mean. */
    public static final double ONE_SIGMA = 0.682689492137086;

    static final Interval SOUND_COVERAGE = new Interval(0.64, 0.72);

    /** The step is that of a lattice, or 0. */
    static Spread of(double truth, List<Residual> toys, double step, double cramerRao) {
        double[] residuals = Outcomes.column(toys, Residual::residual);
        double[] pulls = Outcomes.column(toys, Residual::pull);
        WithError square = WithError.mean(MathArrays.ebeMultiply(residuals, residuals));
        double rms = Math.sqrt(StatUtils.sumSq(residuals) / residuals.length);
        return new Spread(
                truth,
                WithError.mean(residuals),
                WithError.width(residuals),
                truth + quantile(residuals, step, (1 - ONE_SIGMA) / 2),
                truth + quantile(residuals, step, (1 + ONE_SIGMA) / 2),
                new WithError(rms, square.error() / (2 * rms)),
                WithError.mean(pulls),
                WithError.width(pulls),
                WithError.share(Math.round(StatUtils.sum(Outcomes.column(toys, Residual::covered))), pulls.length),
                WithError.mean(Outcomes.column(toys, Residual::error)),
                pulls.length,
                cramerRao);
    }

    public double mean() {
        return truth + bias.value();
    }

    /** The decimals of its mean, bias and width, wherever they are shown: enough for the first digit of the bias's error. */
    public int decimals(boolean isAngle) {
        return Math.max(isAngle ? 2 : 4, bias.error() > 1e-9 ? Text.decimals(bias.error(), 1) : 0);
    }

    /** Those of its coverage: enough not to round one that is not sound into the sound range. */
    public int coverageDecimals() {
        int decimals = 2;
        while (coverage.isPresent()
                && !SOUND_COVERAGE.contains(coverage.value())
                && SOUND_COVERAGE.contains(Double.parseDouble(Text.fixed(coverage.value(), decimals)))) {
            decimals++;
        }
        return decimals;
    }

    /** Its figures, by their names in summary.json. */
    public Map<String, Double> figures() {
        Map<String, Double> figures = new LinkedHashMap<>(Map.of("mean", mean()));
        bias.addTo(figures, "bias");
        sd.addTo(figures, "sd");
        figures.put("low", low);
        figures.put("high", high);
        rms.addTo(figures, "rms");
        figures.put("cramerRao", cramerRao);
        meanError.addTo(figures, "meanError");
        pullMean.addTo(figures, "pullMean");
        pullWidth.addTo(figures, "pullWidth");
        coverage.addTo(figures, "coverage");
        return figures;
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
