package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.internal.basis.PointBlock;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.Interval;

/** Lays the nodes of two axes. A user's function is judged by its values at the model's integration nodes. */
final class Rulers {
    /** Two ways to compute one function differ by less than this share of its size. */
    private static final double ROUNDING = 1e-12;

    /** The same, for a function of C, S and U, which are kept in single precision. */
    private static final double SINGLE_ROUNDING = 1e-6;

    private final AmplitudeModel model;
    private final double spacing;
    private final UntaggedDensity untagged;

    private Rulers(AmplitudeModel model, double spacing) {
        this.model = model;
        this.spacing = spacing;
        // Without the efficiency, so that a variation of that leaves the grid alone.
        untagged = UntaggedDensity.symmetric(model, Efficiency.UNIFORM);
    }

    /** A function that equals a built-in axis becomes that axis. */
    static List<Ruler> of(List<PlotFunction> axes, AmplitudeModel model, double spacing) {
        if (axes.get(0) instanceof NamedAxis first && axes.get(1) instanceof NamedAxis second) {
            return List.of(
                    Ruler.Even.of(first.axis(), model.plot(), spacing),
                    Ruler.Even.of(second.axis(), model.plot(), spacing));
        }
        Rulers rulers = new Rulers(model, spacing);
        double[] first = PointBlock.values(axes.get(0), rulers.untagged);
        double[] second = PointBlock.values(axes.get(1), rulers.untagged);
        List<Ruler> both = List.of(rulers.ruler(first, "first"), rulers.ruler(second, "second"));
        if (agree(first, i -> second[i], ROUNDING)) {
            throw new IllegalArgumentException("the two axes must differ");
        }
        if (isEven(first) && isEven(second)) {
            throw new IllegalArgumentException(
                    "neither axis changes when s12 and s13 are swapped, so Delta is zero and gamma"
                            + " cannot be measured; let one depend on s12 - s13, S, U or the phase");
        }
        return both;
    }

    /** Those of the same axes once they are turned. Masses keep their spacing, and a user's functions their equal shares. */
    static List<Ruler> turned(List<PlotFunction> axes, Rotation rotation, AmplitudeModel model, double spacing) {
        UntaggedDensity untagged = new Rulers(model, spacing).untagged;
        double[] u = PointBlock.values(axes.get(0), untagged);
        double[] v = PointBlock.values(axes.get(1), untagged);
        return Stream.<DoubleBinaryOperator>of(rotation::first, rotation::second)
                .map(turn -> {
                    double[] values = IntStream.range(0, u.length)
                            .mapToDouble(i -> turn.applyAsDouble(u[i], v[i]))
                            .toArray();
                    Interval range = new Interval(StatUtils.min(values), StatUtils.max(values));
                    return axes.stream().allMatch(NamedAxis.class::isInstance)
                            ? Ruler.Even.over(
                                    range, Cumulative.MASSES.containsAll(axes) ? spacing : range.width() / Ruler.STEPS)
                            : (Ruler) new Ruler.Quantiles(values, untagged.nodes());
                })
                .toList();
    }

    private Ruler ruler(double[] values, String which) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the " + which + " axis is not finite everywhere on the plot");
        }
        for (Axis axis : Axis.values()) {
            double[] twin = PointBlock.values(axis.function(), untagged);
            if (agree(values, i -> twin[i], axis.needsModel() ? SINGLE_ROUNDING : ROUNDING)) {
                return Ruler.Even.of(axis, model.plot(), spacing);
            }
        }
        Ruler quantiles = new Ruler.Quantiles(values, untagged.nodes());
        if (quantiles.size() <= 2 || agree(values, i -> values[0], SINGLE_ROUNDING)) {
            throw new IllegalArgumentException("the " + which + " axis is constant, so it cannot order the events");
        }
        return quantiles;
    }

    /** Each integration node is next to its mirror. */
    private static boolean isEven(double[] values) {
        return agree(values, i -> values[i ^ 1], SINGLE_ROUNDING);
    }

    /** Near a function's zeros, its rounding is that of its typical size. */
    private static boolean agree(double[] values, IntToDoubleFunction others, double tolerance) {
        double typical = Arrays.stream(values).map(Math::abs).sum() / values.length;
        return IntStream.range(0, values.length)
                .allMatch(i ->
                        Math.abs(values[i] - others.applyAsDouble(i)) <= tolerance * (typical + Math.abs(values[i])));
    }
}
