package org.gammatoys.generator;

import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/**
 * A density f after the resolution:
 *
 * <pre>g(y) = integral of f(x) G(y - x) / Z(x) dx,   where Z(x) = integral of G(y - x) dy.</pre>
 *
 * Here x is the true point and y the recorded one, both on the plot, and G is the resolution's Gaussian. Dividing by Z is what
 * {@link Source#smeared} does when it draws again until y is on the plot. It is for one thread.
 */
final class Smearing {
    /** The side, in widths of G, of the cells that hold two nodes each way for the integrals over x. They leave a ripple of 1e-4. */
    private static final double CELL = 1.5;

    /** This many cells across the plot bound the time and the memory. */
    private static final int MAX_CELLS = 500;

    private static final int MIN_CELLS = 100;

    private final Blur blur;

    /** A resolution too fine for the cells takes a share of the finest one's effect, which grows as the width squared. */
    private final double share;

    Smearing(AmplitudeModel model, TrueShape shape, double resolution) {
        DalitzPlot plot = model.plot();
        Interval range = plot.range(Pair.S12);
        double width = Math.max(resolution, range.width() / (CELL * MAX_CELLS));
        share = resolution * resolution / (width * width);

        int cells = Math.max(MIN_CELLS, (int) Math.rint(range.width() / (CELL * width)));
        double[] edges = IntStream.rangeClosed(0, cells)
                .mapToDouble(k -> range.low() + k * range.width() / cells)
                .toArray();
        Events areas = shape.rule(
                model,
                List.of(GridMap.of(plot, edges, edges, (s12, s13) -> 1)),
                shape.efficiency().hasSteps());
        Blur kept = new Blur(plot, areas, width);
        blur = new Blur(plot, shape.on(model, areas).reweighted(i -> 1 / kept.at(areas.s12(i), areas.s13(i))), width);
    }

    /** Whether g keeps some of f's own sharp features. */
    boolean isSharp() {
        return share < 1;
    }

    /** g at a point, given f there. */
    double at(double s12, double s13, double unsmeared) {
        return share * blur.at(s12, s13) + (1 - share) * unsmeared;
    }
}
