package org.gammatoys.generator;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.amplitude.Quadrature;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/**
 * The density of recorded D0 decays, on integration nodes. Without a resolution it is f = efficiency x |A|^2. With one it is
 *
 * <pre>g(y) = integral of f(x) G(y - x) / Z(x) dx,   where Z(x) = integral of G(y - x) dy.</pre>
 *
 * Here x is the true point and y the recorded one, both on the plot, and G is the resolution's Gaussian. Dividing by Z is what
 * {@link Source#smeared} does when it draws again until y is on the plot.
 */
final class ExactD {
    /** The side, in widths of G, of the cells that hold two nodes each way for the integrals over x. They leave a ripple of 1e-4. */
    private static final double CELL = 1.5;

    /** This many cells across the plot bound the time and the memory. */
    private static final int MAX_CELLS = 500;

    private static final int MIN_CELLS = 100;

    private final AmplitudeModel model;
    private final DalitzPlot plot;
    private final Efficiency efficiency;

    private ExactD(AmplitudeModel model, Efficiency efficiency) {
        this.model = model;
        this.efficiency = efficiency;
        plot = model.plot();
    }

    /** Each node is followed by its mirror. The binnings are maps on whose cells the estimator's functions are constant. */
    static Events of(AmplitudeModel model, Detector detector, List<GridMap> binnings) {
        ExactD sample = new ExactD(model, detector.dEfficiency());
        return detector.resolution() == 0
                ? sample.sharp(sample.areas(binnings, true))
                : sample.smeared(detector.resolution(), binnings);
    }

    private Events areas(List<GridMap> maps, boolean steps) {
        return Quadrature.forMaps(
                model, Stream.concat(efficiency.maps().stream(), maps.stream()).toList(), steps);
    }

    private Events sharp(Events areas) {
        double[] a = new double[AmplitudeTable.VALUES];
        return areas.reweighted(i -> {
            // Each second node is the mirror of the one before, whose Abar is its A.
            int own = 2 * (i % 2);
            if (own == 0) {
                model.table().evaluate(areas.s12(i), areas.s13(i), a);
            }
            return (a[own] * a[own] + a[own + 1] * a[own + 1]) * efficiency.at(areas.s12(i), areas.s13(i));
        });
    }

    private Events smeared(double resolution, List<GridMap> binnings) {
        double width = Math.max(resolution, plot.range(Pair.S12).width() / (CELL * MAX_CELLS));
        Blur recorded = new Blur(plot, overKept(width), width);
        if (width == resolution) {
            // Smearing leaves no spike that the nodes must follow.
            Events areas = GoldenLattice.of(plot, recorded::at);
            return areas.reweighted(i -> recorded.at(areas.s12(i), areas.s13(i)));
        }
        // A resolution too fine for the cells takes a share of the finest one's effect, which grows as the width
        // squared.
        double share = resolution * resolution / (width * width);
        Events areas = areas(binnings, true);
        Events sharp = sharp(areas);
        return areas.reweighted(
                i -> share * recorded.at(areas.s12(i), areas.s13(i)) + (1 - share) * sharp.weight(i) / areas.weight(i));
    }

    /** f / Z, on nodes that are closer together than the width. */
    private Events overKept(double width) {
        Interval range = plot.range(Pair.S12);
        int cells = Math.max(MIN_CELLS, (int) Math.rint(range.width() / (CELL * width)));
        double[] edges = IntStream.rangeClosed(0, cells)
                .mapToDouble(k -> range.low() + k * range.width() / cells)
                .toArray();
        Events areas = areas(List.of(GridMap.of(plot, edges, edges, (s12, s13) -> 1)), efficiency.hasSteps());
        Blur kept = new Blur(plot, areas, width);
        return sharp(areas).reweighted(i -> 1 / kept.at(areas.s12(i), areas.s13(i)));
    }
}
