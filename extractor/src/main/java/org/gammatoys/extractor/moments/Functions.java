package org.gammatoys.extractor.moments;

import org.gammatoys.events.Events;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Interference;

/** Weight functions on the plot: first those that are even under the mirror, then the odd ones. */
interface Functions {
    int even();

    int size();

    /** Fills {@code out} at a point where the weights model has these values of C, S and U. */
    void evaluate(double s12, double s13, double c, double s, double u, double[] out);

    /** Whether any function has a step that is not on a map's cells, and so needs the finer integration rule. */
    boolean hasSteps();

    /** Adds what is worth knowing about the functions themselves. */
    default Estimate annotate(Estimate estimate) {
        return estimate;
    }

    default void evaluate(Events events, Interference at, int i, double[] out) {
        evaluate(events.s12(i), events.s13(i), at.c(i), at.s(i), at.u(i), out);
    }
}
