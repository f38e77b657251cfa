package org.gammatoys.extractor.internal;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.internal.algebra.Matrices;

/**
 * Every B density is the untagged one times 1 + u.(e - m), where e = (C, S, U) has the mean m. So the means of any
 * functions are linear in u, which gives a fit its start.
 *
 * <pre>
 * u = (2x, 2y, 1 - r^2) / g        g = 1 + r^2 + (2x, 2y, 1 - r^2).m
 * </pre>
 */
public final class Sphere {
    /** A guess further out than this is noise, and would start a fit on a plateau. */
    private static final double MAX_RADIUS = 4;

    private Sphere() {}

    /** The point (2x, 2y, 1 - r^2) / (1 + r^2) of the unit sphere. */
    public static double[] point(Complex z) {
        double r2 = z.getReal() * z.getReal() + z.getImaginary() * z.getImaginary();
        return MathArrays.scale(1 / (1 + r2), new double[] {2 * z.getReal(), 2 * z.getImaginary(), 1 - r2});
    }

    /** The z whose u has the direction of this one. */
    public static Complex z(double[] u) {
        double length = Math.sqrt(Matrices.dot(u, u));
        double across = Math.sqrt(u[0] * u[0] + u[1] * u[1]);
        return across > 0 ? new Complex(u[0], u[1]).divide(Math.max(length + u[2], across / MAX_RADIUS)) : Complex.ZERO;
    }
}
