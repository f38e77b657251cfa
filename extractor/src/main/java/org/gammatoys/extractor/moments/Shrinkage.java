package org.gammatoys.extractor.moments;

import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;

/**
 * The covariance of a sample's means where the model may be wrong, as in Ledoit and Wolf, J. Multivariate Anal. 88 (2004)
 * 365. In units of the predicted covariance T, the observed one is S, and
 *
 * <pre>
 * V = k T + (1 - k) S      k = min(1, noise / |S - 1|^2)      noise = (mean of |g|^4 - n) / N
 * </pre>
 *
 * for N events of n centred functions g. So the prediction stands while the events differ from it by no more than chance,
 * and gives way as they refute it. The noise comes from the model, since a small sample lacks just the rare events that make it.
 */
final class Shrinkage {
    private Shrinkage() {}

    /** Some points that stand for a density: a column of values for each function, the functions' means, and the points' weights. */
    @SuppressWarnings("ArrayRecordComponent")
    record Typical(double[][] columns, double[] means, double[] weights) {}

    static double[][] covariance(SampleSums sample, double[][] predicted, Typical typical) {
        int n = predicted.length;
        double[][] factor = Cholesky.copy(predicted);
        double[][] observed = sample.observedCovariance();
        if (!Cholesky.factor(factor, n)) {
            return observed;
        }
        double trust = Math.min(1, noise(factor, typical, sample) / distance(factor, observed));
        double[][] blend = Matrices.scaled(trust, predicted);
        Matrices.add(1 - trust, observed, blend);
        return blend;
    }

    private static double noise(double[][] factor, Typical typical, SampleSums sample) {
        double[] squares = squaredLengths(factor, typical);
        double total = 0;
        double second = 0;
        double fourth = 0;
        for (int k = 0; k < squares.length; k++) {
            total += typical.weights[k];
            second += typical.weights[k] * squares[k];
            fourth += typical.weights[k] * squares[k] * squares[k];
        }
        // The points are scaled so that |g|^2 has the mean n, as it has for the events.
        int n = factor.length;
        return Math.max(0, n * n * fourth * total / (second * second) - n) / sample.eventsForVariance();
    }

    /** |L^-1 (f - mean)|^2 at each point. It solves for all points at once, in loops that the compiler can vectorise. */
    private static double[] squaredLengths(double[][] factor, Typical typical) {
        double[] squares = new double[typical.weights.length];
        double[][] g = new double[factor.length][];
        for (int f = 0; f < g.length; f++) {
            g[f] = typical.columns[f].clone();
            for (int h = 0; h < f; h++) {
                Matrices.add(-factor[f][h], g[h], g[f]);
            }
            standardise(g[f], typical.means[f], factor[f][f], squares);
        }
        return squares;
    }

    private static void standardise(double[] column, double mean, double scale, double[] squares) {
        for (int k = 0; k < column.length; k++) {
            column[k] = (column[k] - mean) * scale;
            squares[k] += column[k] * column[k];
        }
    }

    /** |L^-1 S L^-T - 1|^2, summed over the elements. */
    private static double distance(double[][] factor, double[][] observed) {
        int n = factor.length;
        double[][] half = Cholesky.copy(observed);
        for (double[] row : half) {
            Cholesky.solveLower(factor, row, n);
        }
        double[][] columns = Matrices.transposed(half);
        double sum = Double.MIN_NORMAL;
        for (int f = 0; f < n; f++) {
            double[] column = columns[f];
            Cholesky.solveLower(factor, column, n);
            column[f] -= 1;
            sum += Matrices.dot(column, column);
        }
        return sum;
    }
}
