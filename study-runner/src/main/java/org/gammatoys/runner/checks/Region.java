package org.gammatoys.runner.checks;

import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/** A part of the Dalitz plot. Two regions are compared at many points, which lie on no grid, so that a narrow veto is met too. */
final class Region implements DoubleBinaryOperator {
    private static final int POINTS = 60_000;

    /** Steps through the square that never fall into line: the inverse of the plastic number, and its square. */
    private static final double STEP_12 = 0.7548776662466927;

    private static final double STEP_13 = STEP_12 * STEP_12;

    /** Regions that differ by less than this share of the plot are one, as where a limit was rounded. */
    private static final double NEGLIGIBLE = 1e-3;

    private final DalitzPlot plot;
    private final DoubleBinaryOperator inside;
    private final BitSet passing = new BitSet();
    private int onPlot;

    /** The function is 1 in the region and 0 outside it. */
    Region(DalitzPlot plot, DoubleBinaryOperator inside) {
        this.plot = plot;
        this.inside = inside;
        Interval range = plot.range(Pair.S12);
        for (int k = 1; k <= POINTS; k++) {
            double s12 = range.low() + range.width() * (k * STEP_12 % 1);
            double s13 = range.low() + range.width() * (k * STEP_13 % 1);
            if (plot.containsStrictly(s12, s13)) {
                passing.set(onPlot++, inside.applyAsDouble(s12, s13) != 0);
            }
        }
    }

    @Override
    public double applyAsDouble(double s12, double s13) {
        return inside.applyAsDouble(s12, s13);
    }

    /** The union. It is this very object if the other adds nothing. */
    Region or(Region other) {
        BitSet added = (BitSet) other.passing.clone();
        added.andNot(passing);
        return added.isEmpty()
                ? this
                : new Region(plot, (s12, s13) -> Math.max(applyAsDouble(s12, s13), other.applyAsDouble(s12, s13)));
    }

    boolean isLike(Region other) {
        BitSet differing = (BitSet) passing.clone();
        differing.xor(other.passing);
        return differing.cardinality() <= NEGLIGIBLE * onPlot;
    }

    boolean isSymmetric() {
        return passing.cardinality() == onPlot || isLike(new Region(plot, (s12, s13) -> applyAsDouble(s13, s12)));
    }
}
