package org.gammatoys.runner.study;

/** What a toy draws. */
public enum Sampling {
    EVENTS,
    /** Each large sample's summary, at a cost that does not depend on its size. */
    SUMS
}
