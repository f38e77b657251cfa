package org.gammatoys.extractor.likelihood;

import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.Untagged;

/** The means of C, S and U in the untagged density. The last two vanish unless the efficiency is asymmetric. */
record Means(double c, double s, double u) {
    static Means of(Untagged untagged) {
        Interference at = untagged.interference();
        return new Means(untagged.mean(at::c), untagged.mean(at::s), untagged.mean(at::u));
    }
}
