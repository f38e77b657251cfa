package org.gammatoys.extractor.internal.binning;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Sample;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.events.internal.RecordedShapes;
import org.gammatoys.extractor.internal.algebra.Matrices;

/**
 * Finds the pairs of bins with the least expected error on gamma, by Lloyd's algorithm. Let t be a yield's slope along the direction in which
 * gamma changes and the other parameters follow it, and v its variance. The information on gamma is the sum of t^2 / v over the bins' yields,
 * so a cell belongs in the bin whose ratios r = t / v make the sum of 2 r t - r^2 v over its own four yields largest. Threads may share it.
 */
public final class Tuner {
    private static final int MAX_ROUNDS = 150;
    private static final double TOLERANCE = 1e-5;

    /** A start looks at one cell in so many. */
    private static final int STRIDE = 7;

    private final CellGrid grid;
    private final CellYields yields;
    private final int pairs;

    /** For each cell its pair from 0, plus the number of pairs if it is in the negative bin; and the variance of gamma in a fit to this one mode with all else known. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Candidate(int[] bins, double variance) {}

    /** Takes the two charges of the mode that measures gamma, and its truth. */
    public Tuner(
            CellGrid grid, RecordedShapes shapes, Map<Sample, ExpectedSample> charges, Parameters truth, int pairs) {
        this.grid = grid;
        this.pairs = pairs;
        yields = new CellYields(grid, shapes, charges, truth);
    }

    /** A rough descent. Its first bins are stripes of the given binning, whose numbers it shuffles in part unless the seed is 0. */
    public Candidate start(int[] fine, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        int stripes = Arrays.stream(fine).map(Math::abs).max().orElse(1);
        int[] groups = new int[2 * stripes + 1];
        double turn = seed == 0 ? 0 : random.nextDouble();
        Arrays.setAll(
                groups,
                k -> seed > 0 && random.nextDouble() < 0.5
                        ? random.nextInt(pairs)
                        : (int) (pairs * ((Math.abs(k - stripes) - 1.0) / stripes + 1 + turn)) % pairs);
        return descend(Arrays.stream(fine).map(bin -> groups[stripes + bin]).toArray(), STRIDE);
    }

    /** The descent over all cells, without islands smaller than the square of the resolution.  */
    public Candidate finish(Candidate start, double resolution) {
        int[] bins = start.bins.clone();
        move(bins, yields.sums(bins, pairs, STRIDE), 1);
        bins = descend(bins, 1).bins;
        Islands.remove(grid, bins, resolution);
        return new Candidate(bins, variance(yields.sums(bins, pairs, 1)));
    }

    private Candidate descend(int[] bins, int stride) {
        Candidate best = new Candidate(bins.clone(), Double.POSITIVE_INFINITY);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double[][] sums = yields.sums(bins, pairs, stride);
            double variance = variance(sums);
            double gain = 1 - variance / best.variance;
            best = gain > 0 ? new Candidate(bins.clone(), variance) : best;
            if (!(gain > TOLERANCE)) {
                break;
            }
            move(bins, sums, stride);
        }
        return best;
    }

    private static double variance(double[][] sums) {
        return CellYields.covariance(sums).map(covariance -> covariance[0][0]).orElse(Double.POSITIVE_INFINITY);
    }

    /** Gives each cell its best bin. An empty bin takes the ratios of a cell, so that it may fill again. */
    private void move(int[] bins, double[][] sums, int stride) {
        double[] direction =
                CellYields.covariance(sums).map(covariance -> covariance[0]).orElse(new double[CellYields.PARAMETERS]);
        double[][] gains = Matrices.of(2 * pairs, 2 * CellYields.YIELDS);
        double[] own = new double[2 * CellYields.YIELDS];
        for (int bin = 0; bin < pairs; bin++) {
            project(
                    sums[bin][CellYields.PARAMETERS] > 0
                            ? sums[bin]
                            : yields.rows[(int) ((bin + 0.5) / pairs * bins.length)],
                    direction,
                    own);
            for (int k = 0; k < own.length; k += 2) {
                double ratio = own[k + 1] > 0 ? own[k] / own[k + 1] : 0;
                gains[bin][k] = 2 * ratio;
                gains[bin][k + 1] = -ratio * ratio;
                // In the negative bin, a cell and its mirror change places.
                System.arraycopy(gains[bin], k, gains[pairs + bin], k ^ 2, 2);
            }
        }

        for (int cell = 0; cell < bins.length; cell += stride) {
            project(yields.rows[cell], direction, own);
            double most = Matrices.dot(own, gains[bins[cell]]);
            for (int bin = 0; bin < gains.length; bin++) {
                double gain = Matrices.dot(own, gains[bin]);
                if (gain > most) {
                    most = gain;
                    bins[cell] = bin;
                }
            }
        }
    }

    /** Writes t and v of each yield. */
    private static void project(double[] row, double[] direction, double[] out) {
        for (int k = 0; k < CellYields.YIELDS; k++) {
            double slope = 0;
            for (int p = 0; p < direction.length; p++) {
                slope += direction[p] * row[k * CellYields.NUMBERS + p];
            }
            out[2 * k] = slope;
            out[2 * k + 1] = row[k * CellYields.NUMBERS + CellYields.PARAMETERS];
        }
    }
}
