package org.gammatoys.dynamics;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.kinematics.DalitzPlot;

/**
 * The relativistic Breit-Wigner with Blatt-Weisskopf barriers, Fr FD / (m0^2 - s - i m0 G). Both barriers are 1 at
 * s = m0^2, and FD takes the bachelor's momentum in the D frame, as in arXiv:1804.06153.
 *
 * @param radius the resonance's radius in 1/GeV
 * @param dRadius the D meson's radius in 1/GeV
 */
public record BreitWigner(Resonance resonance, double radius, double dRadius) implements LineShape {
    @Override
    public Complex at(double s) {
        double pSquared = Math.max(0, resonance.plot().daughterMomentumSquared(resonance.pair(), s));
        double frSquared = frSquared(pSquared);
        double re = poleSquared() - s;
        double im = resonance.massTimesWidth(s, pSquared) * frSquared;
        double scale = Math.sqrt(frSquared * fdSquared(s)) / (re * re + im * im);
        return new Complex(scale * re, scale * im);
    }

    @Override
    public List<Feature> features() {
        return List.of(resonance.peak());
    }

    double frSquared(double pSquared) {
        return barrier(radius, resonance.plot().daughterMomentumSquared(resonance.pair(), poleSquared()))
                / barrier(radius, pSquared);
    }

    double fdSquared(double s) {
        DalitzPlot plot = resonance.plot();
        return barrier(dRadius, plot.bachelorMomentumSquared(resonance.pair(), poleSquared()))
                / barrier(dRadius, plot.bachelorMomentumSquared(resonance.pair(), s));
    }

    private double poleSquared() {
        return resonance.mass() * resonance.mass();
    }

    private double barrier(double r, double momentumSquared) {
        double z = r * r * momentumSquared;
        return switch (resonance.spin()) {
            case 0 -> 1;
            case 1 -> 1 + z;
            default -> 9 + 3 * z + z * z;
        };
    }
}
