package org.gammatoys.extractor.cumulative;

/** How a region's mirrored count is taken. */
public enum Mirror {
    /** By mirroring the events, which is right for every ordering. */
    EVENTS,
    /** As N(v, u), as printed in the paper. That is the mirror for R and Rtilde only. */
    ARGUMENTS
}
