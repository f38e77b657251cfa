package org.gammatoys.generator;

import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.kinematics.Interval;

/**
 * A hexagon with sides along the three directions in which resonances lie, with discs that hold A and Abar on it.
 *
 * @param inside whether all of it is on the plot
 */
record Cell(
        Interval s12,
        Interval s13,
        Interval s23,
        double area,
        boolean inside,
        AmplitudeTable.Disc a,
        AmplitudeTable.Disc aBar) {
    /** Covers rounding in the discs and the corners. */
    private static final double MARGIN = 1e-6;

    /**
     * The least and the greatest |alpha A + beta Abar|^2 on the cell. If A is within r of a, and Abar within r' of a', then
     *
     * <pre>
     * | |alpha A + beta Abar| - |alpha a + beta a'| |  &lt;=  |alpha| r + |beta| r'
     * </pre>
     *
     * The least is 0 if the plot's edge crosses the cell.
     */
    Interval density(Complex alpha, Complex beta) {
        double re = alpha.getReal() * a.re()
                - alpha.getImaginary() * a.im()
                + beta.getReal() * aBar.re()
                - beta.getImaginary() * aBar.im();
        double im = alpha.getReal() * a.im()
                + alpha.getImaginary() * a.re()
                + beta.getReal() * aBar.im()
                + beta.getImaginary() * aBar.re();
        double radius = length(alpha.getReal(), alpha.getImaginary()) * a.radius()
                + length(beta.getReal(), beta.getImaginary()) * aBar.radius();
        return squared(length(re, im), radius);
    }

    /** The volume under the upper bound of |A|^2 + |Abar|^2. */
    double volume() {
        return area * (squared(a).high() + squared(aBar).high());
    }

    /** The part of that volume above the lower bound, the squeeze, where a proposal needs the amplitude evaluated. */
    double squeezeGap() {
        return area * (squared(a).width() + squared(aBar).width());
    }

    private Interval squared(AmplitudeTable.Disc disc) {
        return squared(length(disc.re(), disc.im()), disc.radius());
    }

    private Interval squared(double centre, double radius) {
        double least = inside && centre > radius ? centre - radius : 0;
        return new Interval(least * least * (1 - MARGIN), (centre + radius) * (centre + radius) * (1 + MARGIN));
    }

    private static double length(double re, double im) {
        return Math.sqrt(re * re + im * im);
    }
}
