package org.gammatoys.extractor.moments;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.basis.PointBlock;
import org.gammatoys.extractor.internal.basis.Projector;
import org.gammatoys.extractor.internal.problem.FitFailure;

/** The weighted sums of some functions over a sample and of their products, which measure the covariance too. */
final class SampleSums implements SampleSummary, Projector.Visitor {
    private final double[] sums;

    /** The sums of w^2 f h over all events, with the constant 1 as the last function. */
    private final double[][] squared;

    /** The sums of w^2 f h, and of |w| f h, over the events of negative weight. */
    private final double[][] negativeSquared;

    private final double[][] negative;
    private final int n;
    private final double[] ones;
    private double weights;
    private double fourthPowers;

    /** It is empty until it visits events. */
    SampleSums(int size) {
        n = size;
        ones = new double[PointBlock.CAPACITY];
        Arrays.fill(ones, 1);
        sums = new double[size];
        squared = Matrices.square(size + 1);
        negativeSquared = Matrices.square(squared.length);
        negative = Matrices.square(squared.length);
    }

    /** Events in one bin have the same functions, so only their weights are summed event by event. */
    static SampleSums ofBins(double[][] functions, int[] bins, Events events) {
        int count = functions[0].length;
        double[] plain = new double[count];
        double[] squares = new double[count];
        double[] negativeSquares = new double[count];
        double[] negatives = new double[count];
        SampleSums sums = new SampleSums(functions.length);
        for (int i = 0; i < bins.length; i++) {
            double w = events.weight(i);
            plain[bins[i]] += w;
            squares[bins[i]] += w * w;
            sums.fourthPowers += w * w * w * w;
            if (w < 0) {
                negativeSquares[bins[i]] += w * w;
                negatives[bins[i]] -= w;
            }
        }
        double[][] withOne = sums.add(functions, plain, squares);
        Matrices.addProducts(withOne, negativeSquares, sums.negativeSquared);
        Matrices.addProducts(withOne, negatives, sums.negative);
        return sums;
    }

    /** Gives the columns with the constant 1 as the last. */
    private double[][] add(double[][] columns, double[] w, double[] squares) {
        double[][] withOne = Arrays.copyOf(columns, n + 1);
        withOne[n] = ones;
        for (int f = 0; f < n; f++) {
            sums[f] += Matrices.dot(w, columns[f]);
        }
        weights += Matrices.dot(w, ones);
        Matrices.addProducts(withOne, squares, squared);
        return withOne;
    }

    @Override
    public void visit(int from, double[][] columns, double[] w) {
        double[] squares = MathArrays.ebeMultiply(w, w);
        fourthPowers += Matrices.dot(squares, squares);
        double[][] withOne = add(columns, w, squares);
        if (hasNegative(w)) {
            int[] below = IntStream.range(0, w.length).filter(k -> w[k] < 0).toArray();
            double[][] own = Arrays.stream(withOne)
                    .map(column -> Matrices.pick(column, below))
                    .toArray(double[][]::new);
            Matrices.addProducts(own, Matrices.pick(squares, below), negativeSquared);
            Matrices.addProducts(own, MathArrays.scale(-1, Matrices.pick(w, below)), negative);
        }
    }

    /** Has the unweighted events that it visited give the covariance of a larger sample, which has these sums. */
    void standFor(double[] all, int events) {
        double[][] covariance = Matrices.scaled(weights, observedCovariance());
        fourthPowers = (double) events * events / weights;
        weights = events;
        System.arraycopy(all, 0, sums, 0, n);
        for (int f = 0; f <= n; f++) {
            for (int h = 0; h <= n; h++) {
                squared[f][h] = (f < n && h < n ? events * covariance[f][h] : 0)
                        + (f < n ? all[f] : events) * (h < n ? all[h] : events) / events;
            }
        }
    }

    private static boolean hasNegative(double[] weights) {
        for (double weight : weights) {
            if (weight < 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public double[] means() {
        return means(sums, weights);
    }

    static double[] means(double[] sums, double weights) {
        double[] mean = MathArrays.scale(1 / weights, sums);
        if (!Arrays.stream(mean).allMatch(Double::isFinite)) {
            throw new FitFailure("a function of the basis is not finite at one of the events");
        }
        return mean;
    }

    /** As many unweighted events would measure a variance as well: (sum w^2)^2 / sum w^4. */
    double eventsForVariance() {
        return squared[n][n] * squared[n][n] / fourthPowers;
    }

    @Override
    public double size() {
        return weights * weights / squared[n][n];
    }

    /** The covariance of the mean, from the events alone: sum w^2 (f - mean)(h - mean) / W^2. */
    double[][] observedCovariance() {
        return centred(squared);
    }

    /**
     * The covariance of the mean, given the covariance V of one signal event. If the positive weights are all a, then
     *
     * <pre>
     * sum w^2 g g = a W V + sum over w &lt; 0 of (w^2 + a |w|) g g,      g = f - mean
     * </pre>
     *
     * so only the background's part is left to the events, and the sidebands measure that.
     */
    @Override
    public double[][] covariance(double[][] ofSignal) {
        double positive = (squared[n][n] - negativeSquared[n][n]) / (weights + negative[n][n]);
        double[][] covariance = centred(negativeSquared);
        Matrices.add(positive, centred(negative), covariance);
        Matrices.add(positive / weights, ofSignal, covariance);
        return covariance;
    }

    private double[][] centred(double[][] products) {
        return Matrices.centred(products, means(), weights);
    }
}
