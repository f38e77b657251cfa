package org.gammatoys.extractor.internal.algebra;

import java.util.Arrays;

/** The weighted mean of vectors, and its covariance, sum w^2 (f - mean)(f - mean)^T / (sum w)^2. */
public final class MeanAccumulator {
    /** Updating the matrix for four events at once saves most of its loads and stores. */
    private static final int BATCH = 4;

    private final int size;
    private final double[] sums;
    private final double[] squaredWeightSums;
    private final double[][] products;
    private final double[][] batch;
    private int waiting;
    private double weights;
    private double squaredWeights;

    public MeanAccumulator(int size) {
        this.size = size;
        sums = new double[size];
        squaredWeightSums = new double[size];
        products = new double[size][size];
        batch = new double[BATCH][size];
    }

    public void add(double[] values, double weight) {
        add(values, weight, weight * weight);
    }

    /** Adds many events with these values, by the sums of their weights and of the weights' squares. */
    public void add(double[] values, double weight, double squares) {
        double[] weighted = batch[waiting];
        double root = squares == 1 ? 1 : Math.sqrt(Math.max(0, squares));
        for (int k = 0; k < size; k++) {
            weighted[k] = root * values[k];
            sums[k] += weight * values[k];
            squaredWeightSums[k] += root * weighted[k];
        }
        weights += weight;
        squaredWeights += root * root;
        if (++waiting == BATCH) {
            flush();
        }
    }

    public double[] mean() {
        return Arrays.stream(sums).map(sum -> sum / weights).toArray();
    }

    public double[][] covarianceOfMean() {
        for (int b = waiting; b < BATCH; b++) {
            Arrays.fill(batch[b], 0);
        }
        flush();
        double[] mean = mean();
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double centred = products[i][j]
                        - mean[i] * squaredWeightSums[j]
                        - mean[j] * squaredWeightSums[i]
                        + mean[i] * mean[j] * squaredWeights;
                covariance[i][j] = centred / (weights * weights);
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }

    /** That of the weighted sum, with the weights' total held fixed. */
    public double[][] covarianceOfSum() {
        return Matrices.scaled(weights * weights, covarianceOfMean());
    }

    private void flush() {
        double[] a = batch[0];
        double[] b = batch[1];
        double[] c = batch[2];
        double[] d = batch[3];
        for (int i = 0; i < size; i++) {
            double[] row = products[i];
            double ai = a[i];
            double bi = b[i];
            double ci = c[i];
            double di = d[i];
            for (int j = 0; j <= i; j++) {
                row[j] += (ai * a[j] + bi * b[j]) + (ci * c[j] + di * d[j]);
            }
        }
        waiting = 0;
    }
}
