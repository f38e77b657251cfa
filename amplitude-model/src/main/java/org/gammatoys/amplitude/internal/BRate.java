package org.gammatoys.amplitude.internal;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;

/**
 * The B decay rate over the Dalitz plot, as every fit takes it. For B-, with z = x + i y and r = |z|,
 *
 * <pre>
 * 2 |A + z Abar|^2 / (|A|^2 + |Abar|^2) = (1 + r^2) + 2 x C + 2 y S + (1 - r^2) U
 * </pre>
 *
 * where C + i S = 2 A Abar* / (|A|^2 + |Abar|^2) and U = (|A|^2 - |Abar|^2) / (|A|^2 + |Abar|^2). The plot of B+ is the
 * mirror image, in which S and U change their signs. The generator squares the amplitude itself, as a cross-check.
 */
public record BRate(double constant, double ofC, double ofS, double ofU) {
    /** A guess further out than this is noise, and would start a fit on a plateau. */
    private static final double MAX_RADIUS = 4;

    /** The coefficients must stay linear in x, y and r^2, since the fits' polynomials are read off them. */
    public static BRate of(double x, double y, double rSquared) {
        return new BRate(1 + rSquared, 2 * x, 2 * y, 1 - rSquared);
    }

    public static BRate of(double x, double y) {
        return of(x, y, x * x + y * y);
    }

    /**
     * The same rate where A is replaced by A + lambda Abar, as D mixing does. With l = |lambda|, the four terms become
     *
     * <pre>
     * 1 -&gt; (1 + l^2) + 2 Re(lambda) C        S -&gt; (1 - l^2) S - 2 Im(lambda) U
     * C -&gt; (1 + l^2) C + 2 Re(lambda)        U -&gt; (1 - l^2) U + 2 Im(lambda) S
     * </pre>
     */
    public BRate mixed(Complex lambda) {
        BRate d = of(lambda.getReal(), lambda.getImaginary());
        return new BRate(
                d.constant * constant + d.ofC * ofC,
                d.constant * ofC + d.ofC * constant,
                d.ofU * ofS + d.ofS * ofU,
                d.ofU * ofU - d.ofS * ofS);
    }

    /** The rate on the mirrored plot, as B+ has it. */
    public BRate mirrored() {
        return new BRate(constant, ofC, -ofS, -ofU);
    }

    /** The B width over the D0 width, g = 1 + r^2 + 2 x kappa, where kappa is the untagged mean of C. */
    public double width(double kappa) {
        return constant + ofC * kappa;
    }

    /** The v for which the rate is proportional to 1 + v.(C, S, U). It lies on the unit sphere. */
    public static double[] direction(Complex z) {
        BRate rate = of(z.getReal(), z.getImaginary());
        return MathArrays.scale(1 / rate.constant, new double[] {rate.ofC, rate.ofS, rate.ofU});
    }

    /** The z whose {@link #direction} is that of u. The means of any functions are linear in u, so this starts a fit. */
    public static Complex z(double[] u) {
        double length = Math.sqrt(u[0] * u[0] + u[1] * u[1] + u[2] * u[2]);
        double across = Math.sqrt(u[0] * u[0] + u[1] * u[1]);
        return across > 0 ? new Complex(u[0], u[1]).divide(Math.max(length + u[2], across / MAX_RADIUS)) : Complex.ZERO;
    }
}
