package org.gammatoys.extractor.internal;

import org.gammatoys.extractor.Estimate;

/** A chi-square, or -2 ln L, of one data set. It may keep scratch space, so it belongs to one thread. */
public interface Surface {
    double at(double xPlus, double yPlus, double xMinus, double yMinus);

    /** False if only ratios of x+- and of y+- are measured, so that several branches fit equally well. */
    default boolean hasPhases() {
        return true;
    }

    /** Among branches that fit equally well, the one with the highest preference is quoted. */
    default int preference(double xPlus, double yPlus, double xMinus, double yMinus) {
        return 0;
    }

    /** Adds what only the method knows, such as a goodness of fit. */
    default Estimate annotate(Estimate estimate) {
        return estimate;
    }
}
