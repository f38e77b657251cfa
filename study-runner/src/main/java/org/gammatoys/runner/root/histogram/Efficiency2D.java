package org.gammatoys.runner.root.histogram;

import org.gammatoys.runner.root.stream.Numbers;
import org.gammatoys.runner.root.stream.ObjectReader;
import org.gammatoys.runner.root.stream.Streamed;

/**
 * The cells of a TEfficiency, with the values of its GetEfficiency. Of n events in a cell, k passed.
 *
 * <p>The value is k / n, unless the statistic is Bayesian. Then it is the mean or the mode of the posterior Beta(a, b), with
 * a = f k + alpha and b = f (n - k) + beta for the prior Beta(alpha, beta). Weighted events count as their effective
 * number, so f = sum(w) / sum(w^2) over all n, and otherwise f = 1.
 *
 * <p>A cell without events holds 0. ROOT gives it the prior's value, which is often 0.5 and would pass for a measurement.
 */
final class Efficiency2D {
    static final String TYPE = "TEfficiency";

    // The options are bits of the TObject.
    private static final int BAYESIAN = 1 << 14;
    private static final int POSTERIOR_MODE = 1 << 15;
    private static final int PRIOR_PER_CELL = 1 << 17;
    private static final int WEIGHTED = 1 << 18;

    private static final String CELL_PRIORS = "fBeta_bin_params";

    private final Streamed efficiency;
    private final Streamed total;
    private final Numbers passed;
    private final long options;

    Efficiency2D(Streamed efficiency) {
        this.efficiency = efficiency;
        total = efficiency.object("fTotalHistogram");
        Streamed numerator = efficiency.object("fPassedHistogram");
        passed = Histogram2D.contents(numerator);
        efficiency.require(
                passed.size() == Histogram2D.contents(total).size(), "has two histograms of different sizes");
        options = efficiency.integer(ObjectReader.BITS);
    }

    /** By ROOT's global number of the cell. */
    double at(int cell) {
        double n = total.numbers(ObjectReader.ARRAY).get(cell);
        double k = passed.get(cell);
        if (n == 0) {
            return 0;
        }
        double squares =
                has(BAYESIAN) && has(WEIGHTED) ? total.numbers("fSumw2").get(cell) : n;
        if (!has(BAYESIAN) || (has(WEIGHTED) && squares <= 0)) {
            return k / n;
        }
        double f = n / squares;
        double a = f * k + prior(cell, 0, "fBeta_alpha");
        double b = f * (n - k) + prior(cell, 1, "fBeta_beta");
        if (a <= 0 || b <= 0) {
            // Negative weights can leave no posterior.
            return 0;
        }
        return has(POSTERIOR_MODE) ? mode(a, b) : a / (a + b);
    }

    /** (a - 1) / (a + b - 2), or the end at which the density is highest. */
    private static double mode(double a, double b) {
        return a > 1 && b > 1 ? (a - 1) / (a + b - 2) : 0.5 + 0.5 * Math.signum(a - b);
    }

    /** The cells' priors are stored as every alpha, and then every beta. */
    private double prior(int cell, int half, String common) {
        int cells = has(PRIOR_PER_CELL) ? efficiency.numbers(CELL_PRIORS).size() / 2 : 0;
        return cell < cells ? efficiency.numbers(CELL_PRIORS).get(half * cells + cell) : efficiency.real(common);
    }

    private boolean has(int option) {
        return (options & option) != 0;
    }
}
