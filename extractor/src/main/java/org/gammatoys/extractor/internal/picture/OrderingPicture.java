package org.gammatoys.extractor.internal.picture;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.Interval;

/**
 * One ordering of one data set, at the best fit.
 *
 * @param pairs the paper's two, for Sigma and for Delta; none where their scale is infinite
 * @param example a node in the midst of the events
 * @param region for points of the plot, whether each is in the example's region
 */
public record OrderingPicture(
        String ordering,
        Parameters best,
        Axis first,
        Axis second,
        Supplier<List<Pair>> pairs,
        Node example,
        Function<Events, BitSet> region) {
    /**
     * An axis of the grid.
     *
     * @param name that of the variable before any rotation, as a study spells it; empty for a formula
     */
    public record Axis(String name, double rotation, Interval range) {}

    /** A node, by its coordinates on the two axes. */
    public record Node(double u, double v) {}

    /**
     * Two cumulative functions, in events, that are equal at the true parameters but for noise.
     *
     * @param subtracted R_SigmaS|sub or R_DeltaA|sub
     * @param rescaled R_SigmaA or R_DeltaS, times the scale
     * @param scale -cot(deltaB) cot(gamma), or tan(deltaB) cot(gamma)
     * @param largest the greatest size of either function
     * @param gap the greatest size of their difference, which is at the node {@code widest}
     */
    public record Pair(
            DoubleBinaryOperator subtracted,
            DoubleBinaryOperator rescaled,
            double scale,
            double largest,
            double gap,
            Node widest) {}
}
