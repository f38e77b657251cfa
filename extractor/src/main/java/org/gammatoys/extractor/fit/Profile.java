package org.gammatoys.extractor.fit;

import java.util.Optional;

/**
 * A profile interval.
 *
 * @param lower a lower minimum that was met on the way, which means that the fit should start again from there
 */
public record Profile(End low, End high, Optional<Minimum> lower) {
    /** What ended the interval on one side. */
    public enum Cause {
        /** The cost rose as far as was asked. */
        RISE,
        /** A bound of the variable came first. */
        BOUND,
        /** The cost stayed low as far as it was followed. */
        OPEN,
        /** The fits near the end did not converge, so the true end may be further out. */
        FAILURE
    }

    /** The parameter's value at one end. */
    public record End(double value, Cause cause) {}
}
