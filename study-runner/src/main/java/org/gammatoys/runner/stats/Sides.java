package org.gammatoys.runner.stats;

import java.util.Optional;
import org.apache.commons.math3.util.MathUtils;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.runner.study.ModeParameter;

/** How far one fit's interval reaches below and above its value. */
record Sides(double below, double above) {
    /** Lattice values carry rounding, which must not put a truth that is on an interval's end outside it. */
    static final double ROUNDING = 1e-9;

    /** Empty unless the fit has a positive, finite error and an interval that surrounds its value. */
    static Optional<Sides> of(Estimate estimate, ModeParameter parameter) {
        double value = estimate.get(parameter.key());
        double below = value - estimate.get(parameter.lowKey());
        double above = estimate.get(parameter.highKey()) - value;
        if (parameter.isAngle() && Math.min(below, above) < -ROUNDING) {
            // The value was brought into its range by half turns, and the ends were left where the fit found them.
            double turns = 180 * Math.rint((below - above) / 360);
            below -= turns;
            above += turns;
        }
        return estimate.get(parameter.errorKey()) > 0
                        && Double.isFinite(below + above)
                        && Math.min(below, above) >= -ROUNDING
                        && below + above > 0
                ? Optional.of(new Sides(below, above))
                : Optional.empty();
    }

    /** For a number that has an error and no ends, as x and y have. */
    static Optional<Sides> symmetric(double error) {
        return error > 0 && Double.isFinite(error) ? Optional.of(new Sides(error, error)) : Optional.empty();
    }

    /** The residual over the side that faces the truth. A fit on a bound has no such side, and takes half the length of the whole. */
    double pull(double residual) {
        double side = residual > 0 ? below : above;
        return residual / (side > ROUNDING ? side : (below + above) / 2);
    }

    /** Whether the interval holds the truth. An angle's may reach more than half-way round on one side. */
    boolean covers(double residual, boolean isAngle) {
        double fromLowEnd = below + ROUNDING - residual;
        double along = isAngle ? MathUtils.reduce(fromLowEnd, 360, 0) : fromLowEnd;
        return along >= 0 && along <= below + above + 2 * ROUNDING;
    }
}
