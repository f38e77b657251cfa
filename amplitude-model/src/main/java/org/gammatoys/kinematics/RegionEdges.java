package org.gammatoys.kinematics;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/** Finds where a region of the plot ends, so that an integral can respect that. It walks along lines in s12 and in s13. */
final class RegionEdges {
    private static final int LINES = 128;
    private static final int STEPS = 2000;
    private static final int HALVINGS = 40;

    /** Crossings of two lines that agree to this, in GeV^2, are on one straight edge. */
    private static final double SAME_EDGE = 1e-9;

    /** Each crossing, with the number of lines that have it. */
    private final Map<Double, Integer> crossings = new TreeMap<>();

    private final DalitzPlot plot;

    /** The region is where the function is not 0. */
    RegionEdges(DalitzPlot plot, DoubleBinaryOperator inside) {
        this.plot = plot;
        Interval range = plot.range(Pair.S12);
        for (int line = 0; line < LINES; line++) {
            double fixed = range.low() + range.width() * (line + 0.5) / LINES;
            Interval along = plot.range(Pair.S13, Pair.S12, fixed);
            // A symmetric region has each crossing in both directions, which does not make it straight.
            Set<Double> found = new HashSet<>();
            walk(along, s -> inside.applyAsDouble(fixed, s) != 0, found);
            walk(along, s -> inside.applyAsDouble(s, fixed) != 0, found);
            found.forEach(crossing -> crossings.merge(crossing, 1, Integer::sum));
        }
    }

    boolean isEmpty() {
        return crossings.isEmpty();
    }

    /** Whether some of the boundary lies along neither axis, as that of a cut on s23 does. */
    boolean hasSlantedPart() {
        return crossings.containsValue(1);
    }

    /**
     * A map of zeros whose cells meet at each straight edge. They also meet in the middle, since the rule for maps samples a
     * step in s23 far better than the plain rule, whose rows run along it.
     */
    GridMap grid() {
        Interval range = plot.range(Pair.S12);
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(range.low(), range.middle(), range.high()),
                        crossings.entrySet().stream()
                                .filter(crossing -> crossing.getValue() > 1)
                                .mapToDouble(Map.Entry::getKey))
                .sorted()
                .distinct()
                .toArray();
        return GridMap.of(plot, edges, edges, (s12, s13) -> 0);
    }

    private static void walk(Interval line, DoublePredicate inside, Set<Double> found) {
        double step = line.width() / STEPS;
        boolean before = inside.test(line.low() + step / 2);
        for (int k = 1; k < STEPS; k++) {
            double high = line.low() + (k + 0.5) * step;
            if (inside.test(high) != before) {
                double low = high - step;
                for (int halving = 0; halving < HALVINGS; halving++) {
                    double middle = (low + high) / 2;
                    if (inside.test(middle) == before) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                found.add(Math.rint(high / SAME_EDGE) * SAME_EDGE);
                before = !before;
            }
        }
    }
}
