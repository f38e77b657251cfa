package org.gammatoys.generator;

import org.gammatoys.kinematics.Efficiency;

/**
 * What happens between the decay and the data set.
 *
 * @param efficiency applied at the true point, to every sample but D, and to the background
 * @param dEfficiency the D sample's
 * @param resolution the Gaussian width in GeV^2, for s12 and s13 independently. A smearing that would take an event
 *     over the edge is drawn again, so every event is kept, and on the plot.
 * @param productionAsymmetry A in (-1, 1): the B- yield is multiplied by 1 + A and the B+ yield by 1 - A
 */
public record Detector(
        Efficiency efficiency,
        Efficiency dEfficiency,
        double resolution,
        Background background,
        double productionAsymmetry) {
    public static final Detector PERFECT = new Detector(Efficiency.UNIFORM, Efficiency.UNIFORM, 0, Background.NONE, 0);

    public Detector {
        if (!(resolution >= 0 && resolution <= 1)) {
            throw new IllegalArgumentException("resolution must be from 0 to 1 GeV^2, not " + resolution);
        }
        if (!(Math.abs(productionAsymmetry) < 1)) {
            throw new IllegalArgumentException(
                    "productionAsymmetry must be between -1 and 1, not " + productionAsymmetry);
        }
    }
}
