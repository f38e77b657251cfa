package org.gammatoys.extractor.moments;

import java.util.Arrays;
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

    /** The functions at some points that stand for a density, less their means, and the weights of those points. */
    interface Typical {
        int size();

        double weight(int i);

        /** A new array. */
        double[] deviation(int i);
    }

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
        double total = 0;
        double second = 0;
        double fourth = 0;
        for (int i = 0; i < typical.size(); i++) {
            double[] g = typical.deviation(i);
            Cholesky.solveLower(factor, g, g.length);
            double square = Matrices.dot(g, g);
            total += typical.weight(i);
            second += typical.weight(i) * square;
            fourth += typical.weight(i) * square * square;
        }
        // The points are scaled so that |g|^2 has the mean n, as it has for the events.
        int n = factor.length;
        return Math.max(0, n * n * fourth * total / (second * second) - n) / sample.eventsForVariance();
    }

    /** |L^-1 S L^-T - 1|^2, summed over the elements. */
    private static double distance(double[][] factor, double[][] observed) {
        int n = factor.length;
        double[][] half = Cholesky.copy(observed);
        for (double[] row : half) {
            Cholesky.solveLower(factor, row, n);
        }
        double sum = Double.MIN_NORMAL;
        for (int f = 0; f < n; f++) {
            int at = f;
            double[] column = Arrays.stream(half).mapToDouble(row -> row[at]).toArray();
            Cholesky.solveLower(factor, column, n);
            column[f] -= 1;
            sum += Matrices.dot(column, column);
        }
        return sum;
    }
}
