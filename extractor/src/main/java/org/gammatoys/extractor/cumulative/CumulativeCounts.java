package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.search.FactorSource;
import org.gammatoys.extractor.internal.search.Sizes;
import org.jspecify.annotations.Nullable;

/**
 * One data set's counts in one ordering, for a statistic of your own. Use it on one thread.
 *
 * <p>Each node of the grid has a region, in which a sample has N events, and its mirror image N'. With k running over B+,
 * B- and D, the paper's two fields at node n are
 *
 * <pre>
 * Sigma(n) = sum_k sigmaFactors(trial)[k] even()[k][n]
 * Delta(n) = sum_k deltaFactors(trial)[k] odd()[k][n]
 * </pre>
 *
 * At the true parameters both are zero but for noise. The factors are scaled as the {@link Statistic} says. The nodes
 * fill a rectangle around the plot, and n = u columns() + v. Do not change the tables.
 */
public final class CumulativeCounts {
    private static final int SAMPLES = 3;

    private final int columns;
    private final Relations relations;
    private final double[][] even;
    private final double[][] odd;

    /** The factors of the last trial, since a statistic asks for both halves. */
    private final double[] factors = new double[FactorSource.COUNT];

    private @Nullable Parameters latest;

    CumulativeCounts(Counter counter, List<BinnedSample> samples, Ordering ordering) {
        columns = counter.grid.columns();
        relations = counter.relations(samples);
        even = tables(counter, samples, ordering, 1);
        odd = tables(counter, samples, ordering, -1);
    }

    /** The number of nodes along the second axis. */
    public int columns() {
        return columns;
    }

    /** N + N', by sample and node. */
    public double[][] even() {
        return even;
    }

    /** N - N', by sample and node. */
    public double[][] odd() {
        return odd;
    }

    public double[] sigmaFactors(Parameters trial) {
        return Arrays.copyOfRange(factors(trial), 0, SAMPLES);
    }

    public double[] deltaFactors(Parameters trial) {
        return Arrays.copyOfRange(factors(trial), SAMPLES, 2 * SAMPLES);
    }

    /**
     * Makes a replica's counts those of a data set whose truth is the centre. It takes the data's own field F there out of them, from
     * each sample in proportion to that sample's share of the field's variance:
     *
     * <pre>
     * N_k -= F f_k V_k / (sum over j of f_j^2 V_j)      with the factors f, and V the sum of a sample's squared weights
     * </pre>
     */
    void recentre(CumulativeCounts data, Parameters centre) {
        recentre(even, data.even, sigmaFactors(centre));
        recentre(odd, data.odd, deltaFactors(centre));
    }

    private void recentre(double[][] counts, double[][] data, double[] f) {
        Sizes sizes = relations.sizes();
        double[] shares =
                MathArrays.ebeMultiply(f, new double[] {sizes.plusSquares(), sizes.minusSquares(), sizes.dSquares()});
        for (int k = 0; k < SAMPLES; k++) {
            for (int j = 0; j < SAMPLES; j++) {
                Matrices.add(-f[j] * shares[k] / Matrices.dot(f, shares), data[j], counts[k]);
            }
        }
    }

    /** Whether the factors are infinite, or 0/0. */
    boolean isPole(Parameters trial) {
        return Double.isNaN(factors(trial)[0]);
    }

    /** The greatest |Sigma| plus the greatest |Delta|, each over its standard deviation. */
    double deviations(Parameters trial) {
        return deviations(even, sigmaFactors(trial)) + deviations(odd, deltaFactors(trial));
    }

    private double deviations(double[][] counts, double[] of) {
        double largest = 0;
        for (int n = 0; n < counts[0].length; n++) {
            largest = Math.max(largest, Math.abs(of[0] * counts[0][n] + of[1] * counts[1][n] + of[2] * counts[2][n]));
        }
        return largest / (2 * relations.sizes().deviation(of[0], of[1], of[2]));
    }

    private double[] factors(Parameters trial) {
        if (!trial.equals(latest)) {
            relations.factors(trial, factors);
            latest = trial;
        }
        return factors;
    }

    private static double[][] tables(Counter counter, List<BinnedSample> samples, Ordering ordering, int parity) {
        Grid grid = counter.grid;
        // The search needs sizes alone, so OrderedCounts leaves this sign out.
        int sign = ordering.aboveU == ordering.aboveV ? 1 : -1;
        List<OrderedCounts> ordered = counter.ordered(samples, ordering, parity);
        double[][] tables = new double[SAMPLES][grid.rows() * grid.columns()];
        for (int k = 0; k < SAMPLES; k++) {
            OrderedCounts counts = ordered.get(k);
            for (int u = 0; u < grid.rows(); u++) {
                for (int v = 0; v < grid.columns(); v++) {
                    tables[k][u * grid.columns() + v] =
                            sign * (grid.isFolded() && v > u ? parity * counts.at(v, u, parity) : counts.at(u, v, 0));
                }
            }
        }
        return tables;
    }
}
