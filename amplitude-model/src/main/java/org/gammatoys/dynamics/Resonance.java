package org.gammatoys.dynamics;

import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Pair;

/**
 * A state that decays to one pair.
 *
 * @param spin L: 0, 1 or 2
 * @param mass m0 in GeV, above the pair's threshold
 * @param width G0 in GeV, positive
 */
public record Resonance(DalitzPlot plot, Pair pair, int spin, double mass, double width) {
    public Resonance {
        if (spin < 0 || spin > 2) {
            throw new IllegalArgumentException("spin must be 0, 1 or 2, not " + spin);
        }
        double threshold = Math.sqrt(plot.range(pair).low());
        if (!(mass > threshold && Double.isFinite(mass))) {
            throw new IllegalArgumentException(
                    "mass must be above the pair's threshold, " + (float) threshold + " GeV, not " + mass
                            + ", since the width is defined at that mass; a flatte may lie below threshold");
        }
        if (!(width > 0 && Double.isFinite(width))) {
            throw new IllegalArgumentException("width must be positive, not " + width);
        }
    }

    /** The running m0 G without its barrier: m0 G0 (p/p0)^(2L+1) m0/sqrt(s). */
    double massTimesWidth(double s, double pSquared) {
        double ratio = pSquared / plot.daughterMomentumSquared(pair, mass * mass);
        double value = mass * width * mass * Math.sqrt(ratio / s);
        for (int l = 0; l < spin; l++) {
            value *= ratio;
        }
        return value;
    }

    LineShape.Feature peak() {
        return new LineShape.Feature(mass * mass, mass * width);
    }
}
