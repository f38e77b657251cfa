package org.gammatoys.amplitude;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.gammatoys.amplitude.internal.BRate;

/**
 * The parameters of B to D K. With z+- = rB exp(i(deltaB +- gamma)) = x+- + i y+-, the densities are |A + z- Abar|^2
 * for B- and |Abar + z+ A|^2 for B+.
 *
 * @param gamma the weak phase, in degrees
 * @param deltaB the strong phase, in degrees
 * @param rB the ratio of the suppressed amplitude to the favoured one, not negative
 */
public record Parameters(double gamma, double deltaB, double rB) {
    public Parameters {
        if (!(Double.isFinite(gamma) && Double.isFinite(deltaB) && Double.isFinite(rB) && rB >= 0)) {
            throw new IllegalArgumentException(
                    "gamma and deltaB must be finite and rB not negative, not " + gamma + ", " + deltaB + " and " + rB);
        }
    }

    public Complex zPlus() {
        return ComplexUtils.polar2Complex(rB, Math.toRadians(deltaB + gamma));
    }

    public Complex zMinus() {
        return ComplexUtils.polar2Complex(rB, Math.toRadians(deltaB - gamma));
    }

    /** The B+ width over the D0 width, g+ = 1 + rB^2 + 2 x+ kappa. */
    public double gPlus(double kappa) {
        return width(zPlus(), kappa);
    }

    /** The B- width over the D0 width, g- = 1 + rB^2 + 2 x- kappa. */
    public double gMinus(double kappa) {
        return width(zMinus(), kappa);
    }

    private double width(Complex z, double kappa) {
        return BRate.of(z.getReal(), z.getImaginary(), rB * rB).width(kappa);
    }

    /** The same decay rates with gamma in [0, 180) and deltaB in [0, 360): adding 180 to both changes nothing. */
    public Parameters canonical() {
        double reduced = wrap(gamma, 180);
        return new Parameters(reduced, wrap(deltaB - 180 * Math.rint((gamma - reduced) / 180), 360), rB);
    }

    /**
     * The same decay rates with the two angles, taken together, as near as they can be to those of {@code other}.
     * Subtracting {@code other} from the result gives the residuals.
     */
    public Parameters nearestTo(Parameters other) {
        double dGamma = Math.IEEEremainder(gamma - other.gamma, 360);
        double dDelta = Math.IEEEremainder(deltaB - other.deltaB, 360);
        if (Math.abs(dGamma) + Math.abs(dDelta) > 180) {
            dGamma -= Math.copySign(180, dGamma);
            dDelta -= Math.copySign(180, dDelta);
        }
        return new Parameters(other.gamma + dGamma, other.deltaB + dDelta, rB);
    }

    private static double wrap(double angle, double period) {
        double wrapped = angle - period * Math.floor(angle / period);
        return wrapped < period ? wrapped : 0;
    }
}
