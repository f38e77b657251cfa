package org.gammatoys.amplitude;

import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.internal.BRate;

/**
 * D mixing, to first order. Averaged over the decay time, a D0 decays with the amplitude A + lambda Abar, so mixing only moves z:
 *
 * <pre>
 * lambda = -alpha (y + i x) / 2          z -&gt; (z + lambda) / (1 + z lambda)
 * </pre>
 *
 * That holds for both B charges, and for a flavour-tagged D, whose z is 0. D mesons from the psi(3770) do not change.
 *
 * @param x the mass difference of the two D eigenstates over their mean width
 * @param y half their width difference over their mean width
 * @param alpha the mean decay time of the recorded decays over the D lifetime, which is 1 for a uniform acceptance
 */
public record Mixing(double x, double y, double alpha) {
    public static final Mixing NONE = new Mixing(0, 0, 1);

    public Mixing {
        if (!(Double.isFinite(x + y + alpha) && alpha >= 0)) {
            throw new IllegalArgumentException(
                    "x and y must be finite and alpha not negative, not " + x + ", " + y + " and " + alpha);
        }
    }

    public Complex lambda() {
        return new Complex(-alpha * y / 2, -alpha * x / 2);
    }

    public boolean isNone() {
        return lambda().abs() == 0;
    }

    /** The z that gives the same density without mixing. */
    public Complex moved(Complex z) {
        return isNone() ? z : z.add(lambda()).divide(z.multiply(lambda()).add(1));
    }

    /** The coherence of A + lambda Abar, given that of A. */
    public double kappa(double unmixed) {
        Complex lambda = lambda();
        return new BRate(0, 1, 0, 0).mixed(lambda).width(unmixed)
                / new BRate(1, 0, 0, 0).mixed(lambda).width(unmixed);
    }
}
