package org.gammatoys.extractor.internal.algebra;

/** Vectors and small matrices as plain arrays. */
public final class Matrices {
    private Matrices() {}

    /** Zeros. Java makes a matrix of one expression through a slow call into the virtual machine. */
    public static double[][] of(int rows, int columns) {
        double[][] matrix = new double[rows][];
        for (int i = 0; i < rows; i++) {
            matrix[i] = new double[columns];
        }
        return matrix;
    }

    public static double[][] square(int size) {
        return of(size, size);
    }

    public static double[] pick(double[] values, int[] positions) {
        double[] picked = new double[positions.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[positions[i]];
        }
        return picked;
    }

    /** These rows and columns. */
    public static double[][] pick(double[][] matrix, int[] positions) {
        double[][] picked = new double[positions.length][];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = pick(matrix[positions[i]], positions);
        }
        return picked;
    }

    /** Over the length of the first. Four sums run side by side, since each addition waits for the last. */
    public static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = 0;
        for (; k + 3 < a.length; k += 4) {
            first += a[k] * b[k];
            second += a[k + 1] * b[k + 1];
            third += a[k + 2] * b[k + 2];
            fourth += a[k + 3] * b[k + 3];
        }
        for (; k < a.length; k++) {
            first += a[k] * b[k];
        }
        return (first + second) + (third + fourth);
    }

    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(vector, matrix[i]);
        }
        return product;
    }

    /** Adds factor x source to the sum, over the length of the sum. */
    public static void add(double factor, double[] source, double[] sum) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * source[k];
        }
    }

    public static void add(double factor, double[][] source, double[][] sum) {
        for (int i = 0; i < sum.length; i++) {
            add(factor, source[i], sum[i]);
        }
    }

    /** Adds factor x v v^T to the sum. */
    public static void addOuter(double factor, double[] vector, double[][] sum) {
        for (int i = 0; i < sum.length; i++) {
            add(factor * vector[i], vector, sum[i]);
        }
    }

    public static double[][] scaled(double factor, double[][] matrix) {
        double[][] scaled = square(matrix.length);
        add(factor, matrix, scaled);
        return scaled;
    }

    /** Adds the sum over k of weight[k] column_i[k] column_j[k] to the symmetric matrix. */
    public static void addProducts(double[][] columns, double[] weights, double[][] sum) {
        double[] weighted = new double[weights.length];
        for (int i = 0; i < columns.length; i++) {
            double[] column = columns[i];
            for (int k = 0; k < weighted.length; k++) {
                weighted[k] = weights[k] * column[k];
            }
            for (int j = 0; j <= i; j++) {
                sum[i][j] += dot(weighted, columns[j]);
                sum[j][i] = sum[i][j];
            }
        }
    }
}
