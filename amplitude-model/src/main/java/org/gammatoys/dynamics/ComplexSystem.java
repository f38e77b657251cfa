package org.gammatoys.dynamics;

import org.apache.commons.math3.complex.Complex;

/**
 * A small complex linear system, solved by elimination with partial pivoting. Commons Math's solver for complex
 * matrices takes the first non-zero pivot, however small, which is unsafe beside a pole.
 */
final class ComplexSystem {
    private final int size;

    /** Each row holds re and im of every column in turn, then of the right-hand side. */
    private final double[][] rows;

    ComplexSystem(int size) {
        this.size = size;
        rows = new double[size][2 * size + 2];
    }

    void add(int row, int column, double re, double im) {
        rows[row][2 * column] += re;
        rows[row][2 * column + 1] += im;
    }

    void addToRight(int row, Complex value, double factor) {
        add(row, size, factor * value.getReal(), factor * value.getImaginary());
    }

    /** Eliminates from the last unknown down, so that the first needs no back-substitution. */
    Complex firstUnknown() {
        for (int column = size - 1; column > 0; column--) {
            for (int row = 0; row < column; row++) {
                if (norm(rows[row], column) > norm(rows[column], column)) {
                    double[] larger = rows[row];
                    rows[row] = rows[column];
                    rows[column] = larger;
                }
            }
            for (int row = 0; row < column; row++) {
                eliminate(rows[row], rows[column], column);
            }
        }
        return new Complex(rows[0][2 * size], rows[0][2 * size + 1]).divide(new Complex(rows[0][0], rows[0][1]));
    }

    private static void eliminate(double[] row, double[] pivot, int column) {
        int c = 2 * column;
        double re = (row[c] * pivot[c] + row[c + 1] * pivot[c + 1]) / norm(pivot, column);
        double im = (row[c + 1] * pivot[c] - row[c] * pivot[c + 1]) / norm(pivot, column);
        for (int k = 0; k < row.length; k += 2) {
            row[k] -= re * pivot[k] - im * pivot[k + 1];
            row[k + 1] -= re * pivot[k + 1] + im * pivot[k];
        }
    }

    private static double norm(double[] row, int column) {
        return row[2 * column] * row[2 * column] + row[2 * column + 1] * row[2 * column + 1];
    }
}
