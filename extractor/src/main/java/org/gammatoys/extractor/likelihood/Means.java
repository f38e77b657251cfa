package org.gammatoys.extractor.likelihood;

import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.density.UntaggedDensity;

/** The means of C, S and U in the untagged density. The last two vanish unless the efficiency is asymmetric. */
record Means(double c, double s, double u) {
    static Means of(UntaggedDensity untagged) {
        return of(untagged.nodes(), untagged.interference());
    }

    /** The same for any events. */
    static Means of(Events events, Interference at) {
        double c = 0;
        double s = 0;
        double u = 0;
        for (int i = 0; i < events.size(); i++) {
            c += events.weight(i) * at.c(i);
            s += events.weight(i) * at.s(i);
            u += events.weight(i) * at.u(i);
        }
        return new Means(c / events.sumOfWeights(), s / events.sumOfWeights(), u / events.sumOfWeights());
    }
}
