package org.gammatoys.extractor;

import org.gammatoys.amplitude.Parameter;
import org.gammatoys.kinematics.Interval;

/** The box within which a fit looks. Angles are in degrees; a range of a full turn is no bound at all. */
public record Bounds(Interval gamma, Interval deltaB, Interval rB) {
    /** Any angles, and rB up to 5. */
    public static final Bounds WIDE = new Bounds(new Interval(0, 360), new Interval(0, 360), new Interval(0, 5));

    public Bounds {
        if (!(gamma.width() > 0 && deltaB.width() > 0 && rB.width() > 0 && rB.low() >= 0)) {
            throw new IllegalArgumentException("each range must end above its start, and rB cannot be negative");
        }
    }

    public Interval of(Parameter parameter) {
        return switch (parameter) {
            case GAMMA -> gamma;
            case DELTA_B -> deltaB;
            case R_B -> rB;
        };
    }
}
