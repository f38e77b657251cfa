package org.gammatoys.runner.study;

import org.gammatoys.events.Sample;

/**
 * Factors on the sizes that a study gives.
 *
 * @param b for every B and flavour-tagged D sample
 * @param charm for the CP-tagged and DD samples, and for the data behind measured phases
 */
public record Luminosity(double b, double charm) {
    public static final Luminosity ONE = new Luminosity(1, 1);

    public double of(Sample sample) {
        return sample.isB() || sample == Sample.D ? b : charm;
    }

    /** The factor on the errors of measured phases. */
    public double ofPhaseErrors() {
        return 1 / Math.sqrt(charm);
    }
}
