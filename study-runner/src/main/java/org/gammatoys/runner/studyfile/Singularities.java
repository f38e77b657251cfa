package org.gammatoys.runner.studyfile;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.basis.PointBlock;
import org.gammatoys.input.InputException;
import org.gammatoys.input.formula.Formula;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.io.Text;

/**
 * Looks for a point of the plot where a formula, or a part of one, is not finite. A grid alone would step over the pole
 * of 1/C, so from the grid's peaks it climbs with ever shorter steps: only a divergent function keeps growing. It also
 * goes down into the dips, where a root may run out.
 */
final class Singularities {
    /** Odd, so that a row of the grid is on the diagonal, where S and U are exactly 0. */
    private static final int SIDE = 101;

    private static final int STARTS = 5;
    private static final int MOVES_PER_STEP = 20;

    /** No bounded function of physics grows by this factor between these two lengths of step. */
    private static final double GROWTH = 1.05;

    private static final double FINE_STEP = 1e-7;
    private static final double FINEST_STEP = 1e-13;

    private final AmplitudeModel model;
    private final List<Spot> grid = IntStream.range(0, SIDE * SIDE)
            .mapToObj(n -> new Spot(Math.floorDiv(n, SIDE) / (SIDE - 1.0), 2.0 * (n % SIDE) / (SIDE - 1) - 1))
            .toList();
    private final Set<String> passed = new HashSet<>();

    /** A point: from 0 to 1 along the range of s23, and from -1 to 1 across the plot. */
    private record Spot(double along, double across) {
        /** This point, and then its eight neighbours. */
        List<Spot> around(double step) {
            return IntStream.range(0, 9)
                    .mapToObj(n -> new Spot(
                            Math.max(0, Math.min(1, along + step * ((Math.floorDiv(n, 3) + 1) % 3 - 1))),
                            Math.max(-1, Math.min(1, across + step * ((n + 1) % 3 - 1)))))
                    .toList();
        }
    }

    Singularities(AmplitudeModel model) {
        this.model = model;
    }

    /** Each formula is searched once, however many points of a scan have it. */
    void requireNone(Formula formula) {
        if (passed.contains(formula.text())) {
            return;
        }
        for (Formula part : formula.riskyParts()) {
            double[] sizes = sizes(part, grid);
            for (int direction : new int[] {1, -1}) {
                peaks(MathArrays.scale(direction, sizes)).forEach(start -> climb(part, grid.get(start), direction));
            }
        }
        passed.add(formula.text());
    }

    /** The highest of the grid's local maxima. */
    private static List<Integer> peaks(double[] heights) {
        return IntStream.range(0, heights.length)
                .filter(n -> IntStream.of(n - SIDE, n - 1, n + 1, n + SIDE)
                        .allMatch(next -> next < 0 || next >= heights.length || heights[next] <= heights[n]))
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -heights[n]))
                .limit(STARTS)
                .toList();
    }

    private void climb(Formula part, Spot start, int direction) {
        Spot spot = start;
        double size = 0;
        double settled = 0;
        for (double step = 1.0 / SIDE; step > FINEST_STEP; step /= 2) {
            int best = -1;
            for (int move = 0; move < MOVES_PER_STEP && best != 0; move++) {
                List<Spot> around = spot.around(step);
                double[] sizes = sizes(part, around);
                best = IntStream.range(0, sizes.length)
                        .reduce(0, (top, n) -> direction * sizes[n] > direction * sizes[top] ? n : top);
                spot = around.get(best);
                size = sizes[best];
            }
            settled = step > FINE_STEP ? size : settled;
        }
        if (size > GROWTH * settled && settled > 0) {
            throw refusal(part, "grows without bound near", events(List.of(spot)), 0);
        }
    }

    /** The absolute values, which must be finite. */
    private double[] sizes(Formula part, List<Spot> spots) {
        Events events = events(spots);
        Interference interference = Interference.of(model, events);
        PointBlock block = new PointBlock(model);
        double[] sizes = new double[events.size()];
        double[] out = new double[PointBlock.CAPACITY];
        for (int from = 0; from < sizes.length; from += block.size()) {
            new PlotFormula(part).evaluate(block.load(events, interference, from), out);
            for (int k = 0; k < block.size(); k++) {
                if (!Double.isFinite(out[k])) {
                    throw refusal(
                            part, Double.isNaN(out[k]) ? "is not a number at" : "is infinite at", events, from + k);
                }
                sizes[from + k] = Math.abs(out[k]);
            }
        }
        return sizes;
    }

    private Events events(List<Spot> spots) {
        DalitzPlot plot = model.plot();
        Interval range = plot.range(Pair.S23);
        Events.Builder events = new Events.Builder(spots.size());
        for (Spot spot : spots) {
            Interval row = plot.range(Pair.S12, Pair.S23, range.low() + spot.along * range.width());
            double half = spot.across * row.width() / 2;
            events.add(row.middle() + half, row.middle() - half);
        }
        return events.build();
    }

    private static InputException refusal(Formula part, String fault, Events events, int i) {
        return part.error(fault + " s12 = " + Text.fixed(events.s12(i), 3) + ", s13 = " + Text.fixed(events.s13(i), 3)
                + "; every part of a formula must be finite on the whole plot");
    }
}
