package org.gammatoys.extractor.internal.algebra;

import java.util.Arrays;
import java.util.Optional;

/** The factorisation of small symmetric matrices, in place. A fit does thousands, so nothing here allocates. */
public final class Cholesky {
    /** A pivot this far below its diagonal is rounding, and the matrix is singular. */
    private static final double SINGULAR = 1e-13;

    private Cholesky() {}

    /** Replaces the lower triangle by L, with the inverses on its diagonal. False unless the matrix is positive definite. */
    public static boolean factor(double[][] matrix, int size) {
        for (int i = 0; i < size; i++) {
            double[] row = matrix[i];
            solveLower(matrix, row, i);
            double pivot = row[i] - squaredLength(row, i);
            if (!(pivot > SINGULAR * Math.abs(row[i]))) {
                return false;
            }
            row[i] = 1 / Math.sqrt(pivot);
        }
        return true;
    }

    /** Replaces the vector v by L^-1 v, which has unit covariance if the matrix was that of v. */
    public static void solveLower(double[][] factor, double[] vector, int size) {
        for (int i = 0; i < size; i++) {
            double[] row = factor[i];
            double sum = vector[i];
            for (int k = 0; k < i; k++) {
                sum -= row[k] * vector[k];
            }
            vector[i] = sum * row[i];
        }
    }

    /** Replaces the vector v by M^-1 v. */
    public static void solve(double[][] factor, double[] vector, int size) {
        solveLower(factor, vector, size);
        for (int i = size - 1; i >= 0; i--) {
            for (int k = i + 1; k < size; k++) {
                vector[i] -= factor[k][i] * vector[k];
            }
            vector[i] *= factor[i][i];
        }
    }

    /** The inverse of the matrix, which is left as it is, if that is positive definite. */
    public static Optional<double[][]> inverse(double[][] matrix) {
        int size = matrix.length;
        double[][] factor = copy(matrix);
        if (!factor(factor, size)) {
            return Optional.empty();
        }
        double[][] inverse = Matrices.square(size);
        for (int i = 0; i < size; i++) {
            inverse[i][i] = 1;
            solve(factor, inverse[i], size);
        }
        return Optional.of(inverse);
    }

    public static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    public static double squaredLength(double[] vector, int size) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += vector[k] * vector[k];
        }
        return sum;
    }
}
