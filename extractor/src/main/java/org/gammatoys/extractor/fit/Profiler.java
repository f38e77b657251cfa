package org.gammatoys.extractor.fit;

import java.util.Optional;

/**
 * Finds the ends of a profile interval. It solves sqrt(rise of the profile) = sqrt(target), which is linear for a
 * parabola, by Newton's method within a bracket. The profile's slope is the cost's own at each inner minimum.
 */
final class Profiler {
    /** The root is taken on trust once Newton's correction is below this share of the distance, and good to its square. */
    private static final double TOLERANCE = 0.01;

    /** A fall of this much is another minimum, and not the minimiser's tolerance. */
    private static final double LOWER = 100 * Minimiser.TOLERANCE;

    private static final int MAX_STEPS = 60;
    private static final double GROWTH = 2.5;

    /** A bracket this narrow holds a jump, from an outer fit that ended in another valley. */
    private static final double JUMP = 1e-3;

    /** Without a parabolic error, the first step is this share of the longest, or of the value. */
    private static final double BLIND_STEP = 0.1;

    private final Minimum centre;
    private final int k;
    private final Variable variable;
    private final double target;
    private final double reach;
    private Minimum lowest;

    Profiler(Minimum centre, int k, double rise, double reach) {
        this.centre = centre;
        this.k = k;
        this.reach = reach;
        variable = centre.variable(k);
        target = Math.sqrt(rise);
        lowest = centre;
    }

    Profile profile() {
        Profile.End low = end(-1, variable.low());
        Profile.End high = end(1, variable.high());
        return new Profile(
                low,
                high,
                lowest.statistic() < centre.statistic() - LOWER
                        ? Optional.of(lowest.releasedLike(centre))
                        : Optional.empty());
    }

    private Profile.End end(int direction, double bound) {
        double toBound = Math.abs(bound - variable.start());
        double limit = Math.min(toBound, reach);
        Profile.End furthest = toBound <= reach
                ? new Profile.End(bound, Profile.Cause.BOUND)
                : new Profile.End(variable.start() + direction * reach, Profile.Cause.OPEN);
        Minimum inside = centre;
        double inner = 0;
        double outer = Double.POSITIVE_INFINITY;
        double distance = Math.min(limit, firstStep());
        for (int step = 0; step < MAX_STEPS && inner < limit; step++) {
            Minimum held = inside.holding(k, variable.clamp(variable.start() + direction * distance));
            lowest = held.statistic() < lowest.statistic() ? held : lowest;
            double root = Math.sqrt(Math.max(0, held.statistic() - centre.statistic()));
            double slope = direction * held.slope(k) / (2 * root);
            double next = held.valid() && slope > 0 && root > 0 ? distance + (target - root) / slope : Double.NaN;
            if (Math.abs(next - distance) < TOLERANCE * distance && Math.abs(root - target) < 2 * TOLERANCE * target) {
                return next < limit
                        ? new Profile.End(variable.start() + direction * next, Profile.Cause.RISE)
                        : furthest;
            }
            // Even a fit that did not converge shows that the profile is no higher than where it stopped.
            if (root < target) {
                inner = distance;
                inside = held;
            } else {
                outer = distance;
            }
            if (outer - inner < JUMP * inner) {
                if (!held.valid()) {
                    break;
                }
                outer = Double.POSITIVE_INFINITY;
            }
            double furthestNext = Math.min(limit, Math.min(GROWTH * distance, inner + variable.longestStep()));
            distance = Math.min(furthestNext, next > inner && next < outer ? next : (inner + outer) / 2);
        }
        return inner >= limit ? furthest : new Profile.End(variable.start() + direction * inner, Profile.Cause.FAILURE);
    }

    private double firstStep() {
        double parabolic = target * centre.error(k);
        if (parabolic > 0) {
            return Math.min(parabolic, variable.longestStep());
        }
        return BLIND_STEP * Math.min(variable.longestStep(), Math.max(1, Math.abs(variable.start())));
    }
}
