package org.gammatoys.dynamics;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.kinematics.Pair;

/**
 * The Gounaris-Sakurai P-wave, in the form that BaBar used in arXiv:0804.2089. With m = sqrt(s), the daughters' common
 * mass mh, and Fr, FD and G those of the Breit-Wigner, it is
 *
 * <pre>
 * Fr FD (1 + d G0/m0) / (m0^2 - s + f - i m G)
 * </pre>
 *
 * It is m, not m0, that stands beside G.
 *
 * @param breitWigner gives the resonance, of spin 1 in pair 23, and the radii
 */
public record GounarisSakurai(BreitWigner breitWigner) implements LineShape {
    public GounarisSakurai {
        if (breitWigner.resonance().pair() != Pair.S23
                || breitWigner.resonance().spin() != 1) {
            throw new IllegalArgumentException(
                    "Gounaris-Sakurai is a P-wave of two equal masses, so it needs pair 23 and spin 1");
        }
    }

    @Override
    public Complex at(double s) {
        Resonance resonance = breitWigner.resonance();
        double m0 = resonance.mass();
        double pSquared = momentumSquared(s);
        double frSquared = breitWigner.frSquared(pSquared);
        double re = m0 * m0 - s + f(s);
        double im = Math.sqrt(s) / m0 * resonance.massTimesWidth(s, pSquared) * frSquared;
        double scale = Math.sqrt(frSquared * breitWigner.fdSquared(s))
                * (1 + d() * resonance.width() / m0)
                / (re * re + im * im);
        return new Complex(scale * re, scale * im);
    }

    @Override
    public List<Feature> features() {
        return breitWigner.features();
    }

    /**
     * The running of the mass.
     *
     * <pre>
     * f  = (G0 m0^2 / p0^3) [p^2 (h(s) - h(m0^2)) + (m0^2 - s) p0^2 h']
     * h' = h(m0^2) (1/(8 p0^2) - 1/(2 m0^2)) + 1/(2 pi m0^2)
     * </pre>
     */
    private double f(double s) {
        Resonance resonance = breitWigner.resonance();
        double s0 = resonance.mass() * resonance.mass();
        double p0Squared = momentumSquared(s0);
        double h0 = h(s0);
        double slope = h0 * (1 / (8 * p0Squared) - 1 / (2 * s0)) + 1 / (2 * Math.PI * s0);
        return resonance.width()
                * s0
                / (p0Squared * Math.sqrt(p0Squared))
                * (momentumSquared(s) * (h(s) - h0) + (s0 - s) * p0Squared * slope);
    }

    /** h(s) = (2/pi) (p/m) ln((m + 2p) / 2mh). */
    private double h(double s) {
        return 2 / Math.PI * Math.sqrt(momentumSquared(s) / s) * logarithm(s);
    }

    /** d = (3/pi) (mh^2/p0^2) ln((m0 + 2 p0) / 2mh) + m0/(2 pi p0) - mh^2 m0/(pi p0^3). */
    private double d() {
        double m0 = breitWigner.resonance().mass();
        double p0 = Math.sqrt(momentumSquared(m0 * m0));
        double ratio = daughterMass() * daughterMass() / (p0 * p0);
        return (3 * ratio * logarithm(m0 * m0) + m0 / (2 * p0) - ratio * m0 / p0) / Math.PI;
    }

    private double logarithm(double s) {
        return FastMath.log((Math.sqrt(s) + 2 * Math.sqrt(momentumSquared(s))) / (2 * daughterMass()));
    }

    private double momentumSquared(double s) {
        return Math.max(0, breitWigner.resonance().plot().daughterMomentumSquared(Pair.S23, s));
    }

    private double daughterMass() {
        return breitWigner.resonance().plot().mPi();
    }
}
