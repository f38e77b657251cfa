package org.gammatoys.extractor.moments;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gammatoys.extractor.internal.FitFailure;
import org.gammatoys.extractor.internal.algebra.Cholesky;

/** Some numbers and their covariance. */
final class Gaussian {
    final double[] mean;
    final double[][] covariance;

    Gaussian(double[] mean, double[][] covariance) {
        this.mean = mean;
        this.covariance = covariance;
    }

    static Gaussian exact(double[] mean) {
        return new Gaussian(mean, new double[mean.length][mean.length]);
    }

    /** The numbers at these positions. */
    Gaussian select(int[] positions) {
        return new Gaussian(
                pick(mean, positions),
                Arrays.stream(positions)
                        .mapToObj(i -> pick(covariance[i], positions))
                        .toArray(double[][]::new));
    }

    Gaussian first(int count) {
        return select(IntStream.range(0, count).toArray());
    }

    /** The factor of the covariance, for {@link Cholesky#solveLower}. */
    double[][] factor() {
        double[][] factor = Cholesky.copy(covariance);
        if (!Cholesky.factor(factor, mean.length)) {
            throw new FitFailure("the covariance of the charm samples is singular");
        }
        return factor;
    }

    static double[] pick(double[] values, int[] positions) {
        return Arrays.stream(positions).mapToDouble(i -> values[i]).toArray();
    }
}
