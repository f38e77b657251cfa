package org.gammatoys.dynamics;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The non-resonant shape: 1 everywhere. */
public record Flat() implements LineShape {
    @Override
    public Complex at(double s) {
        return Complex.ONE;
    }

    @Override
    public List<Feature> features() {
        return List.of();
    }
}
