package org.gammatoys.generator;

import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/**
 * Integration nodes for a smooth density times a function with steps, as events whose weights are areas. Each node has an s23 of
 * its own, and its place along that line moves on by the golden ratio. So no step can run along a row of nodes, which is what
 * limits a rule of rows. Each node is followed by its mirror.
 */
final class GoldenLattice {
    private static final double GOLDEN_RATIO = 0.6180339887498949;
    private static final int PAIRS = 600_000;

    /** The slices in s23, each with its own spacing, and the points along each at which the density is tried. */
    private static final int SLICES = 100;

    private GoldenLattice() {}

    /** Half of the nodes are shared between the slices by area, and half by this density. */
    static Events of(DalitzPlot plot, DoubleBinaryOperator density) {
        Interval range = plot.range(Pair.S23);
        double thickness = range.width() / SLICES;
        double[] areas = new double[SLICES];
        double[] events = new double[SLICES];
        for (int slice = 0; slice < SLICES; slice++) {
            double s23 = range.low() + thickness * (slice + 0.5);
            Interval row = plot.range(Pair.S12, Pair.S23, s23);
            areas[slice] = row.width();
            for (int k = 0; k < SLICES; k++) {
                double s12 = row.low() + row.width() * (k + 0.5) / SLICES;
                events[slice] += row.width() * density.applyAsDouble(s12, plot.total() - s23 - s12);
            }
        }
        double allAreas = StatUtils.sum(areas);
        double allEvents = Math.max(StatUtils.sum(events), Double.MIN_NORMAL);
        Events.Builder nodes = new Events.Builder(2 * PAIRS);
        double along = 0;
        for (int slice = 0; slice < SLICES; slice++) {
            int count = (int) (PAIRS * (areas[slice] / allAreas + events[slice] / allEvents) / 2);
            for (int k = 0; k < count; k++) {
                along += along < 1 - GOLDEN_RATIO ? GOLDEN_RATIO : GOLDEN_RATIO - 1;
                double s23 = range.low() + thickness * (slice + (k + 0.5) / count);
                Interval row = plot.range(Pair.S12, Pair.S23, s23);
                double s12 = row.low() + along * row.width() / 2;
                double s13 = plot.total() - s23 - s12;
                double area = thickness / count * row.width() / 2;
                nodes.add(s12, s13, area);
                nodes.add(s13, s12, area);
            }
        }
        return nodes.build();
    }
}
