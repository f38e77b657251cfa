package org.gammatoys.extractor.internal.search;

import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.gammatoys.extractor.internal.problem.FitFailure;

/**
 * The loop that every search runs. It lists the points whose bound is under a ceiling, and keeps reading the fields at the one with
 * the lowest bound, which raises the bounds of all. When that bound is already the exact value, no other point can be lower.
 */
final class BranchAndBound {
    /** A minimum is near this share of the bound at a point that was thought a good one. It only affects the time. */
    static final double LIKELY_SHARE = 0.8;

    /** By how much a ceiling that proves too low is raised. It only affects the time. */
    private static final double HEADROOM = 1.15;

    /** An exact search's first look at a point reads one row in so many. */
    private static final int FIRST_STRIDE = 8;

    private final Candidates candidates;
    private final int firstStride;
    private final Set<Integer> probed = new HashSet<>();

    /** The points whose bound is taken for their statistic. */
    private final Set<Integer> settled;

    /** Reads every row at a point before it accepts it. */
    BranchAndBound(Candidates candidates) {
        this.candidates = candidates;
        firstStride = FIRST_STRIDE;
        settled = new HashSet<>();
    }

    /** Accepts a point after one look, at every {@code stride}th row. */
    BranchAndBound(Candidates candidates, int stride) {
        this.candidates = candidates;
        firstStride = stride;
        settled = probed;
    }

    /** Reads some rows only, which is often enough to rule a point out, and gives the point's bound. */
    double probe(int point) {
        if (probed.add(point)) {
            candidates.addWitnesses(point, firstStride);
        }
        return candidates.bound(point);
    }

    /** The listing fills the candidates with the points under a ceiling. */
    LatticeMinimum minimum(double firstCeiling, DoubleConsumer listing) {
        double ceiling = firstCeiling;
        while (Double.isFinite(ceiling)) {
            listing.accept(ceiling);
            while (candidates.size() > 0) {
                int lowest = candidates.lowest();
                int point = candidates.point(lowest);
                if (settled.contains(point)) {
                    return candidates.asMinimum(lowest);
                }
                boolean first = probed.add(point);
                candidates.addWitnesses(point, first ? firstStride : 1);
                if (!first) {
                    settled.add(point);
                }
                candidates.tighten(ceiling);
            }
            // Every bound has passed the ceiling, so the new one is higher even if the old one was 0.
            double least = probed.stream().mapToDouble(candidates::bound).min().orElseThrow();
            ceiling = Math.max(HEADROOM * ceiling, LIKELY_SHARE * least);
        }
        throw new FitFailure("the weights are too large to count");
    }
}
