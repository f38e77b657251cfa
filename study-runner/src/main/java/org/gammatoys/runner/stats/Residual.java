package org.gammatoys.runner.stats;

import java.util.Optional;

/**
 * How far one toy's fit of one parameter is from the truth. Every figure of an ensemble comes from these. NaN stands for none.
 *
 * @param residual the fitted value less the truth; for an angle, along the circle
 * @param error half the length of the fit's 68% interval
 * @param pull the residual over the side of that interval which faces the truth
 * @param covered 1 if the interval holds the truth, and 0 if it does not
 */
public record Residual(double residual, double error, double pull, double covered) {
    static Residual of(double residual, Optional<Sides> interval, boolean isAngle) {
        return interval.filter(any -> Double.isFinite(residual))
                .map(sides -> new Residual(
                        residual,
                        (sides.below() + sides.above()) / 2,
                        sides.pull(residual),
                        sides.covers(residual, isAngle) ? 1 : 0))
                .orElse(new Residual(residual, Double.NaN, Double.NaN, Double.NaN));
    }
}
