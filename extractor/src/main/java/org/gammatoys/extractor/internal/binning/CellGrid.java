package org.gammatoys.extractor.internal.binning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.basis.Binning;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/**
 * Square cells over the half of the plot with s12 &lt;= s13. A binning gives each a number, and its mirror then has the opposite one.
 * Cell i x size + j has its low corner at (origin + i step, origin + j step).
 */
public record CellGrid(DalitzPlot plot, double origin, double step, int size) {
    private static final int CELLS = 480;

    /** Its step has few digits, so that a file holds the centres exactly. */
    public static CellGrid of(DalitzPlot plot) {
        Interval range = plot.range(Pair.S12);
        double step = new BigDecimal(range.width() / CELLS, new MathContext(2, RoundingMode.CEILING)).doubleValue();
        return through(plot, 0, step);
    }

    /** A map's own cells, if they are equal squares. */
    public static Optional<CellGrid> of(DalitzPlot plot, GridMap map) {
        double[] edges = map.edges()
                .map(edge -> Math.rint(edge * 1e9) / 1e9)
                .sorted()
                .distinct()
                .toArray();
        double step = edges.length < 2 ? 0 : (edges[edges.length - 1] - edges[0]) / (edges.length - 1);
        boolean even = step > 0
                && IntStream.range(0, edges.length)
                        .allMatch(k -> Math.abs(edges[k] - edges[0] - k * step) < 1e-4 * step);
        return even ? Optional.of(through(plot, edges[0], step)) : Optional.empty();
    }

    private static CellGrid through(DalitzPlot plot, double edge, double step) {
        Interval range = plot.range(Pair.S12);
        double origin = edge + step * Math.floor((range.low() - edge) / step);
        return new CellGrid(plot, origin, step, (int) Math.ceil((range.high() - origin) / step));
    }

    public double s12(int cell) {
        return origin + step * (Math.floorDiv(cell, size) + 0.5);
    }

    public double s13(int cell) {
        return origin + step * (cell % size + 0.5);
    }

    /** That of a point, or of its mirror. */
    int cell(double s12, double s13) {
        return index(Math.min(s12, s13)) * size + index(Math.max(s12, s13));
    }

    private int index(double s) {
        return Math.max(0, Math.min(size - 1, (int) ((s - origin) / step)));
    }

    /** The cells that have their centre or a corner on the plot. */
    public int[] cells() {
        return IntStream.range(0, size * size)
                .filter(cell -> Math.floorDiv(cell, size) <= cell % size
                        && pointIn(cell).isPresent())
                .toArray();
    }

    /** The centre if it is on the plot, and otherwise such a corner. */
    private Optional<double[]> pointIn(int cell) {
        for (int corner = -1; corner < 4; corner++) {
            double s12 = s12(cell) + (corner < 0 ? 0 : step * (corner % 2 - 0.5));
            double s13 = s13(cell) + (corner < 0 ? 0 : step * (Math.floorDiv(corner, 2) - 0.5));
            if (plot.containsStrictly(s12, s13)) {
                return Optional.of(new double[] {s12, s13});
            }
        }
        return Optional.empty();
    }

    /** A binning's number for each of {@link #cells}. It is built on this model. */
    public int[] numbers(Binning binning, AmplitudeModel model) {
        Events.Builder builder = new Events.Builder(0);
        // A centre on the diagonal stands for the part of its cell above that.
        Arrays.stream(cells())
                .mapToObj(cell -> pointIn(cell).orElseThrow())
                .forEach(point -> builder.add(
                        Math.min(point[0], point[1]) - (Math.abs(point[0] - point[1]) < step / 2 ? 1e-3 * step : 0),
                        Math.max(point[0], point[1])));
        Events points = builder.build();
        Interference at = Interference.of(model, points);
        return IntStream.range(0, points.size())
                .map(i -> binning.bin(points.s12(i), points.s13(i), at.c(i), at.s(i), at.u(i)))
                .toArray();
    }

    /** A map with these cells, so that an integration rule can follow them. */
    GridMap edges() {
        double[] edges = IntStream.rangeClosed(0, size)
                .mapToDouble(k -> origin + k * step)
                .toArray();
        return GridMap.of(plot, edges, edges, (s12, s13) -> 1);
    }
}
