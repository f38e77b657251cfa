package org.gammatoys.kinematics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A function that is constant on each cell of a regular grid in s12 and s13, such as a histogram. Cells that were not
 * listed, as those astride the plot's edge often are not, take the value of the nearest listed one.
 */
public final class GridMap {
    private static final int MAX_CELLS_ACROSS = 4000;

    /** How far from the grid, in steps, a rounded centre may lie. */
    private static final double CENTRE_TOLERANCE = 0.2;

    private final Ruler x;
    private final Ruler y;
    private final double[] values;
    private final double unlistedShare;
    private final String firstGap;

    /** One cell: its centre and its value. */
    public record Cell(double s12, double s13, double value) {}

    /** Thrown for a cell that is off the grid or contradicts an earlier one. */
    public static final class CellException extends IllegalArgumentException {
        private final int index;

        private CellException(int index, String message) {
            super(message);
            this.index = index;
        }

        /** The cell's position in the list. */
        public int index() {
            return index;
        }
    }

    private record Ruler(double first, double step, int size) {
        /** Continues the listed centres in both directions, as far as the plot reaches. */
        static Ruler through(DoubleStream centres, Interval range) {
            double[] sorted = centres.sorted().toArray();
            double[] gaps = IntStream.range(1, sorted.length)
                    .mapToDouble(i -> sorted[i] - sorted[i - 1])
                    .filter(gap -> gap > 1e-6)
                    .sorted()
                    .toArray();
            if (gaps.length == 0) {
                throw new IllegalArgumentException("the map does not cover the plot: it needs at least 2 x 2 cells");
            }
            double typical = gaps[(gaps.length - 1) / 2];
            double step = (sorted[sorted.length - 1] - sorted[0])
                    / Arrays.stream(gaps).map(gap -> Math.rint(gap / typical)).sum();
            if (!(range.width() / step <= MAX_CELLS_ACROSS && step < 2 * range.high())) {
                throw new IllegalArgumentException("the map must be a regular grid in GeV^2, with 2 to "
                        + MAX_CELLS_ACROSS + " cells across the plot; its step is " + (float) step);
            }
            double first = sorted[0] + step * Math.rint((range.low() - sorted[0]) / step);
            return new Ruler(first, step, (int) Math.rint((range.high() - first) / step) + 1);
        }

        double position(double s) {
            return (s - first) / step;
        }

        int nearest(double s) {
            return Math.max(0, Math.min(size - 1, (int) (position(s) + 0.5)));
        }

        double centre(int i) {
            return first + i * step;
        }
    }

    private GridMap(DalitzPlot plot, List<Cell> cells) {
        x = Ruler.through(cells.stream().mapToDouble(Cell::s12), plot.range(Pair.S12));
        y = Ruler.through(cells.stream().mapToDouble(Cell::s13), plot.range(Pair.S13));
        values = new double[x.size * y.size];
        Arrays.fill(values, Double.NaN);
        for (int i = 0; i < cells.size(); i++) {
            place(cells.get(i), i);
        }
        int[] inside = IntStream.range(0, values.length)
                .filter(k -> plot.contains(x.centre(k / y.size), y.centre(k % y.size)))
                .toArray();
        int[] gaps = Arrays.stream(inside).filter(k -> Double.isNaN(values[k])).toArray();
        unlistedShare = gaps.length / Math.max(1.0, inside.length);
        firstGap = gaps.length == 0
                ? ""
                : String.format(
                        Locale.ROOT, "s12 = %.4f, s13 = %.4f", x.centre(gaps[0] / y.size), y.centre(gaps[0] % y.size));
        fillFromNeighbours();
    }

    /** Builds the map from cells in any order. Those beyond the plot's range are left out. */
    public static GridMap of(DalitzPlot plot, List<Cell> cells) {
        return new GridMap(plot, cells);
    }

    public double at(double s12, double s13) {
        return values[x.nearest(s12) * y.size + y.nearest(s13)];
    }

    /** Where the cells meet, along s12 and then along s13. */
    public DoubleStream edges() {
        return Stream.of(x, y)
                .flatMapToDouble(
                        ruler -> IntStream.range(1, ruler.size).mapToDouble(i -> ruler.centre(i) - ruler.step / 2));
    }

    /** The values of all cells. */
    public DoubleStream values() {
        return Arrays.stream(values);
    }

    /** Refuses the map if more than this share of the cells centred on the plot were not listed. */
    public void requireCover(double allowedShare) {
        if (unlistedShare > allowedShare) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the map does not cover the plot: %s%% of the cells are missing, the first at %s",
                    new BigDecimal(100 * unlistedShare, new MathContext(2)).toPlainString(),
                    firstGap));
        }
    }

    private void place(Cell cell, int index) {
        double i = Math.rint(x.position(cell.s12));
        double j = Math.rint(y.position(cell.s13));
        if (!(Math.abs(x.position(cell.s12) - i) <= CENTRE_TOLERANCE
                && Math.abs(y.position(cell.s13) - j) <= CENTRE_TOLERANCE)) {
            throw new CellException(index, "this cell's centre is off the regular grid that the others form");
        }
        if (i >= 0 && i < x.size && j >= 0 && j < y.size) {
            int k = (int) (i * y.size + j);
            if (!Double.isNaN(values[k]) && values[k] != cell.value) {
                throw new CellException(index, "this cell is listed twice, with different values");
            }
            values[k] = cell.value;
        }
    }

    private void fillFromNeighbours() {
        int[] queue = new int[values.length];
        int end = 0;
        for (int k = 0; k < values.length; k++) {
            if (!Double.isNaN(values[k])) {
                queue[end++] = k;
            }
        }
        if (end == 0) {
            throw new IllegalArgumentException("the map does not cover the plot: no cell lies on it");
        }
        for (int next = 0; next < end; next++) {
            int k = queue[next];
            int j = k % y.size;
            for (int near : new int[] {k - y.size, k + y.size, j > 0 ? k - 1 : -1, j < y.size - 1 ? k + 1 : -1}) {
                if (near >= 0 && near < values.length && Double.isNaN(values[near])) {
                    values[near] = values[k];
                    queue[end++] = near;
                }
            }
        }
    }
}
