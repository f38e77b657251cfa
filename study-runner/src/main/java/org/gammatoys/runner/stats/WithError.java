package org.gammatoys.runner.stats;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/** A figure of an ensemble, with the error that comes from its finite number of toys. NaN stands for none. */
public record WithError(double value, double error) {
    public static final WithError NONE = new WithError(Double.NaN, Double.NaN);

    static WithError mean(double[] values) {
        return new WithError(StatUtils.mean(values), width(values).value / Math.sqrt(values.length));
    }

    /** The standard deviation. Its error follows the fourth moment, so it holds for tails that are not Gaussian. */
    static WithError width(double[] values) {
        double n = values.length;
        if (n < 2) {
            return NONE;
        }
        double mean = StatUtils.mean(values);
        double variance = StatUtils.variance(values, mean);
        double fourth = Arrays.stream(values)
                        .map(value -> FastMath.pow(value - mean, 4))
                        .sum()
                / n;
        double spread = Math.max(0, fourth - variance * variance * (n - 3) / (n - 1)) / n;
        return new WithError(Math.sqrt(variance), variance > 0 ? Math.sqrt(spread / variance) / 2 : 0);
    }

    static WithError share(long count, long total) {
        double share = (double) count / total;
        return new WithError(share, Math.sqrt(share * (1 - share) / total));
    }

    public boolean isPresent() {
        return Double.isFinite(value);
    }

    public WithError times(double factor) {
        return new WithError(value * factor, error * factor);
    }

    void addTo(Map<String, Double> figures, String name) {
        figures.put(name, value);
        figures.put(name + "Error", error);
    }
}
