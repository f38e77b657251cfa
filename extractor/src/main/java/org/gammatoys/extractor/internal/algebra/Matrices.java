package org.gammatoys.extractor.internal.algebra;

import java.util.Arrays;

/** Vectors and small matrices as plain arrays. */
public final class Matrices {
    private static final int TILE = 3;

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

    /** It must have a row at least. */
    public static double[][] transposed(double[][] matrix) {
        double[][] transposed = of(matrix[0].length, matrix.length);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < transposed.length; j++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        return transposed;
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

    /** Over the length of the first. */
    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** Four sums run side by side, since each addition waits for the last. */
    public static double dot(double[] a, double[] b, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = 0;
        for (; k + 3 < length; k += 4) {
            first += a[k] * b[k];
            second += a[k + 1] * b[k + 1];
            third += a[k + 2] * b[k + 2];
            fourth += a[k + 3] * b[k + 3];
        }
        for (; k < length; k++) {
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
        double[][] weighted = of(TILE, weights.length);
        int last = columns.length - 1;
        for (int i = 0; i <= last; i += TILE) {
            for (int a = 0; a < TILE; a++) {
                multiply(weights, columns[Math.min(i + a, last)], weighted[a]);
            }
            for (int j = 0; j <= i; j += TILE) {
                double[] tile =
                        dots(weighted, columns[j], columns[Math.min(j + 1, last)], columns[Math.min(j + 2, last)]);
                for (int row = i; row < i + TILE && row <= last; row++) {
                    for (int column = j; column < j + TILE && column <= row; column++) {
                        sum[row][column] += tile[TILE * (row - i) + column - j];
                        sum[column][row] = sum[row][column];
                    }
                }
            }
        }
    }

    /** Element by element, over the length of the product. */
    public static void multiply(double[] a, double[] b, double[] product) {
        for (int k = 0; k < product.length; k++) {
            product[k] = a[k] * b[k];
        }
    }

    /** Nine dot products at once, which read a third of the memory that they would one by one. */
    private static double[] dots(double[][] rows, double[] x, double[] y, double[] z) {
        double[] a = rows[0];
        double[] b = rows[1];
        double[] c = rows[2];
        double ax = 0;
        double ay = 0;
        double az = 0;
        double bx = 0;
        double by = 0;
        double bz = 0;
        double cx = 0;
        double cy = 0;
        double cz = 0;
        for (int k = 0; k < a.length; k++) {
            ax += a[k] * x[k];
            ay += a[k] * y[k];
            az += a[k] * z[k];
            bx += b[k] * x[k];
            by += b[k] * y[k];
            bz += b[k] * z[k];
            cx += c[k] * x[k];
            cy += c[k] * y[k];
            cz += c[k] * z[k];
        }
        return new double[] {ax, ay, az, bx, by, bz, cx, cy, cz};
    }

    /**
     * The covariance of weighted means, sum w^2 (f - mean)(h - mean) / W^2.
     *
     * @param products the sums of w^2 f h, with the constant 1 as the last function
     * @param weights W, the sum of the weights
     */
    public static double[][] centred(double[][] products, double[] mean, double weights) {
        int n = mean.length;
        double[][] centred = square(n);
        for (int f = 0; f < n; f++) {
            for (int h = 0; h < n; h++) {
                centred[f][h] = (products[f][h]
                                - mean[f] * products[n][h]
                                - mean[h] * products[n][f]
                                + mean[f] * mean[h] * products[n][n])
                        / (weights * weights);
            }
        }
        return centred;
    }

    /** R M R^T, for a symmetric M. */
    public static double[][] transformed(double[][] rows, double[][] symmetric) {
        return Arrays.stream(rows)
                .map(row -> times(rows, times(symmetric, row)))
                .toArray(double[][]::new);
    }
}
