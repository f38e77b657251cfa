package org.gammatoys.extractor.internal.basis;

import java.util.Arrays;
import org.gammatoys.extractor.internal.algebra.Matrices;

/**
 * The monomials in C, S and U up to degree two, less C^2, which the others fix.
 *
 * <p>At small rB the score is 2c/(a + 2xc + 2ys + rB^2 b), which peaks where a is small, and no polynomial follows it.
 * The sharp functions do: c/m, s/m and b/m with m = a + 0.03 b, and the square and the cube of (c + i s)/(a + 0.01 b),
 * which are the next terms of the score's expansion in x and y.
 */
public record OptimalFunctions(boolean sharp) implements Functions {
    private static final int MONOMIALS = 4;
    private static final int SHARP = 7;
    private static final double FIRST_REGULATOR = 0.03;
    private static final double HIGHER_REGULATOR = 0.01;

    @Override
    public int even() {
        return MONOMIALS + (sharp ? SHARP : 0);
    }

    @Override
    public int size() {
        return 2 * even();
    }

    @Override
    public boolean hasSteps() {
        return false;
    }

    /** Column by column, in short loops that the compiler can vectorise. */
    @Override
    public void evaluate(PointBlock points, double[][] out) {
        int odd = even();
        double[] c = points.c();
        double[] s = points.s();
        double[] u = points.u();
        System.arraycopy(c, 0, out[0], 0, points.size());
        Matrices.multiply(s, s, out[1]);
        Matrices.multiply(u, u, out[2]);
        Matrices.multiply(s, u, out[3]);
        System.arraycopy(s, 0, out[odd], 0, points.size());
        System.arraycopy(u, 0, out[odd + 1], 0, points.size());
        Matrices.multiply(c, s, out[odd + 2]);
        Matrices.multiply(c, u, out[odd + 3]);
        if (sharp) {
            sharp(points, 1, Arrays.copyOfRange(out, MONOMIALS, odd));
            sharp(points, -1, Arrays.copyOfRange(out, odd + MONOMIALS, size()));
            for (int f = MONOMIALS; f < odd; f++) {
                Elementwise.sumAndDifference(out[f], out[odd + f]);
            }
        }
    }

    /** At the points if the sign is 1, and at their mirrors if it is -1. Each is scaled to be at most of order one. */
    private static void sharp(PointBlock points, int sign, double[][] out) {
        double root = Math.sqrt(FIRST_REGULATOR);
        regulate(points.u(), sign, FIRST_REGULATOR, out[6]);
        Elementwise.product(root, out[6], points.c(), out[0]);
        Elementwise.product(sign * root, out[6], points.s(), out[1]);
        Elementwise.product(-sign * FIRST_REGULATOR, out[6], points.u(), out[2]);
        Matrices.add(FIRST_REGULATOR, out[6], out[2]);

        // The last two columns hold the ratio itself until its cube replaces it.
        double scale = 2 * Math.sqrt(HIGHER_REGULATOR);
        regulate(points.u(), sign, HIGHER_REGULATOR, out[6]);
        Elementwise.product(scale, out[6], points.c(), out[5]);
        Elementwise.product(sign * scale, out[6], points.s(), out[6]);
        Elementwise.complexProduct(out[5], out[6], out[5], out[6], out[3], out[4]);
        Elementwise.complexProduct(out[3], out[4], out[5], out[6], out[5], out[6]);
    }

    /** 1 / (1 + U + regulator (1 - U)), with U times the sign. */
    private static void regulate(double[] u, int sign, double regulator, double[] out) {
        double constant = 1 + regulator;
        double slope = sign * (1 - regulator);
        for (int k = 0; k < out.length; k++) {
            out[k] = 1 / (constant + slope * u[k]);
        }
    }
}
