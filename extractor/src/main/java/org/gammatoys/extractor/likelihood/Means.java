package org.gammatoys.extractor.likelihood;

import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.Mixture;

/** The means of C, S and U in the mixture. The last two vanish unless the efficiency is asymmetric. */
record Means(double c, double s, double u) {
    static Means of(Mixture mixture) {
        Interference at = mixture.interference();
        return new Means(mixture.mean(at::c), mixture.mean(at::s), mixture.mean(at::u));
    }
}
