package org.gammatoys.generator;

import org.apache.commons.rng.UniformRandomProvider;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.mass.internal.MassShape;

/** Draws masses from a shape, which it takes as constant within each of some thousands of cells. */
final class MassSampler {
    private final Interval range;
    private final AliasTable cells;

    MassSampler(MassShape shape, Interval range) {
        this.range = range;
        cells = new AliasTable(shape.at(range, MassShape.centres(range)));
    }

    double next(UniformRandomProvider random) {
        return range.clamp(
                range.low() + range.width() * (cells.pick(random.nextLong()) + random.nextDouble()) / MassShape.CELLS);
    }
}
