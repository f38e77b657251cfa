package org.gammatoys.runner.results;

import java.util.List;
import org.gammatoys.extractor.Estimate;

/**
 * What one toy gave.
 *
 * @param estimates one for each of the study's names, in their order
 * @param overflows the proposals that were found above the envelope
 * @param lostEvents an estimate of the events that this cost
 * @param program the version that made it
 */
public record ToyResult(
        int point, int toy, List<Estimate> estimates, long overflows, double lostEvents, String program) {
    /** Sorts by point, then by toy. */
    long key() {
        return key(point, toy);
    }

    static long key(int point, int toy) {
        return ((long) point << Integer.SIZE) + toy;
    }
}
