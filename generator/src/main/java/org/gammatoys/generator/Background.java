package org.gammatoys.generator;

import java.util.Optional;
import org.gammatoys.mass.internal.MassModel;

/**
 * The background in each B sample.
 *
 * @param fraction the probability that an event is background, in [0, 1)
 * @param subtract whether to add an independent sideband sample of the same shape and mean size, with weights of -1
 */
public record Background(double fraction, Shape shape, boolean subtract) {
    public static final Background NONE = new Background(0, Shape.FLAT, false);

    /** The background's density, before the efficiency. */
    public enum Shape {
        FLAT,
        /** D0 and D0bar in equal parts, without interference. */
        D_MIX
    }

    public Background {
        if (!(fraction >= 0 && fraction < 1)) {
            throw new IllegalArgumentException(
                    "the background's fraction must be at least 0 and below 1, not " + fraction);
        }
    }

    /** Its shape, as a mass model would give it. */
    MassModel.Share share() {
        return new MassModel.Share(
                shape == Shape.FLAT ? MassModel.Kind.FLAT : MassModel.Kind.D_MIX, Optional.empty(), 1);
    }
}
