package org.gammatoys.amplitude;

import org.apache.commons.math3.complex.Complex;
import org.gammatoys.dynamics.LineShape;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Pair;

/** One term of the amplitude: coefficient x line shape x the Zemach factor of its spin, which is 0, 1 or 2. */
public record Component(String name, Pair pair, int spin, LineShape shape, Complex coefficient) {
    public Component {
        if (spin < 0 || spin > 2) {
            throw new IllegalArgumentException("spin must be 0, 1 or 2, not " + spin);
        }
    }

    /** The term's value at a point of the plot. */
    public Complex at(DalitzPlot plot, double s12, double s13) {
        double s23 = plot.s23(s12, s13);
        double s = pair.of(s12, s13, s23);
        double z1 = pair.ac().of(s12, s13, s23) - pair.bc().of(s12, s13, s23) + plot.zemachShift(pair) / s;
        double zemach = switch (spin) {
            case 0 -> 1;
            case 1 -> z1;
            default -> z1 * z1 - plot.zemachLimitSquared(pair, s) / 3;
        };
        return coefficient.multiply(shape.at(s)).multiply(zemach);
    }
}
