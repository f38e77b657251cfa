package org.gammatoys.dynamics;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;

/**
 * The K pi S-wave: (sqrt(s)/p) [R sin dR exp(i(dR + phiR + 2 dF)) + F sin dF exp(i dF)], where
 * dR = atan2(m0 G, m0^2 - s) and dF = atan2(p, 1/a + r p^2/2) + phiF.
 *
 * <p>Unless phiF is 0 this grows as 1/p at threshold. The spike is integrable, and is cut off 1e-12 GeV^2 above
 * threshold so that the plot's edge has a value.
 *
 * @param resonance the spin-0 resonance
 * @param scatteringLength a, in 1/GeV
 * @param effectiveRange r, in 1/GeV
 * @param resonant R and phiR
 * @param background F and phiF
 */
public record Lass(Resonance resonance, double scatteringLength, double effectiveRange, Part resonant, Part background)
        implements LineShape {
    private static final double THRESHOLD_GAP = 1e-12;

    /** The magnitude, and the phase in radians, of one of the two parts. */
    public record Part(double magnitude, double phase) {}

    public Lass {
        if (resonance.spin() != 0) {
            throw new IllegalArgumentException("spin must be 0 for an S-wave");
        }
    }

    @Override
    public Complex at(double s) {
        double pSquared = momentumSquared(s);
        double p = Math.sqrt(pSquared);
        double dR = StrictMath.atan2(resonance.massTimesWidth(s, pSquared), resonance.mass() * resonance.mass() - s);
        double dF = StrictMath.atan2(p, 1 / scatteringLength + effectiveRange * pSquared / 2) + background.phase;
        double peak = resonant.magnitude * FastMath.sin(dR) * Math.sqrt(s) / p;
        double peakPhase = dR + resonant.phase + 2 * dF;
        double rest = background.magnitude * FastMath.sin(dF) * Math.sqrt(s) / p;
        return new Complex(
                peak * FastMath.cos(peakPhase) + rest * FastMath.cos(dF),
                peak * FastMath.sin(peakPhase) + rest * FastMath.sin(dF));
    }

    @Override
    public List<Feature> features() {
        return List.of(resonance.peak(), Feature.singular(threshold()));
    }

    double momentumSquared(double s) {
        return resonance.plot().daughterMomentumSquared(resonance.pair(), Math.max(s, threshold() + THRESHOLD_GAP));
    }

    private double threshold() {
        return resonance.plot().range(resonance.pair()).low();
    }
}
