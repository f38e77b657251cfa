package org.gammatoys.dynamics;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** A complex function of one pair's squared mass, finite over the whole plot. */
public interface LineShape {
    /** The value at s, in GeV^2, without the coefficient or the Zemach factor. */
    Complex at(double s);

    /** Every peak, cusp and pole. Tables and integrals find narrow structure only where it is declared here. */
    List<Feature> features();

    /** Structure around {@code centre}, on the scale of {@code width}; both are in GeV^2. */
    record Feature(double centre, double width) {
        private static final double SINGULAR_WIDTH = 1e-5;

        /** A cusp or a singularity, which has no width of its own. */
        public static Feature singular(double centre) {
            return new Feature(centre, SINGULAR_WIDTH);
        }
    }
}
