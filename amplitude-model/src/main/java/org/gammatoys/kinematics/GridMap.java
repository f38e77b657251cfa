package org.gammatoys.kinematics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A function that is constant on each cell of a grid in s12 and s13, such as a histogram. Cells that were not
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

    /** The cells along one axis that reach into the plot's range. */
    private interface Ruler {
        int size();

        /** The cell that holds s, or the one at the nearer end. */
        int nearest(double s);

        double centre(int i);

        double lowEdge(int i);
    }

    private static final class UnevenRuler implements Ruler {
        private final double[] edges;

        private UnevenRuler(double[] edges) {
            this.edges = edges;
        }

        static UnevenRuler of(double[] edges, Interval range) {
            if (edges.length < 2
                    || !Arrays.stream(edges).allMatch(Double::isFinite)
                    || IntStream.range(1, edges.length).anyMatch(i -> edges[i] <= edges[i - 1])) {
                throw new IllegalArgumentException("a map's edges must be finite and rising, and at least two");
            }
            UnevenRuler whole = new UnevenRuler(edges);
            int first = whole.nearest(range.low());
            int last = whole.nearest(range.high());
            if (last - first >= MAX_CELLS_ACROSS) {
                throw new IllegalArgumentException("the map has " + (last - first + 1)
                        + " cells across the plot, and the limit is " + MAX_CELLS_ACROSS);
            }
            return new UnevenRuler(Arrays.copyOfRange(edges, first, last + 2));
        }

        @Override
        public int size() {
            return edges.length - 1;
        }

        @Override
        public int nearest(double s) {
            int found = Arrays.binarySearch(edges, s);
            return Math.max(0, Math.min(size() - 1, found < 0 ? -found - 2 : found));
        }

        @Override
        public double centre(int i) {
            return (edges[i] + edges[i + 1]) / 2;
        }

        @Override
        public double lowEdge(int i) {
            return edges[i];
        }
    }

    private record EvenRuler(double first, double step, int size) implements Ruler {
        /** Continues the listed centres in both directions, as far as the plot reaches. */
        static EvenRuler through(DoubleStream centres, Interval range) {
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
            return new EvenRuler(first, step, (int) Math.rint((range.high() - first) / step) + 1);
        }

        double position(double s) {
            return (s - first) / step;
        }

        @Override
        public int nearest(double s) {
            return Math.max(0, Math.min(size - 1, (int) (position(s) + 0.5)));
        }

        @Override
        public double centre(int i) {
            return first + i * step;
        }

        @Override
        public double lowEdge(int i) {
            return centre(i) - step / 2;
        }
    }

    /** The values run along s13 first, and are NaN where a cell is not listed. */
    private GridMap(DalitzPlot plot, Ruler x, Ruler y, double[] values) {
        this.x = x;
        this.y = y;
        this.values = values;
        int[] inside = IntStream.range(0, values.length)
                .filter(k -> plot.contains(x.centre(k / y.size()), y.centre(k % y.size())))
                .toArray();
        int[] gaps = Arrays.stream(inside).filter(k -> Double.isNaN(values[k])).toArray();
        unlistedShare = gaps.length / Math.max(1.0, inside.length);
        firstGap = gaps.length == 0
                ? ""
                : String.format(
                        Locale.ROOT,
                        "s12 = %.4f, s13 = %.4f",
                        x.centre(gaps[0] / y.size()),
                        y.centre(gaps[0] % y.size()));
        fillFromNeighbours();
    }

    /** Builds the map from the cells of a regular grid, in any order. Those beyond the plot's range are left out. */
    public static GridMap of(DalitzPlot plot, List<Cell> cells) {
        EvenRuler x = EvenRuler.through(cells.stream().mapToDouble(Cell::s12), plot.range(Pair.S12));
        EvenRuler y = EvenRuler.through(cells.stream().mapToDouble(Cell::s13), plot.range(Pair.S13));
        double[] values = new double[x.size * y.size];
        Arrays.fill(values, Double.NaN);
        for (int i = 0; i < cells.size(); i++) {
            place(cells.get(i), i, x, y, values);
        }
        return new GridMap(plot, x, y, values);
    }

    /**
     * Builds the map on a grid whose edges need not be evenly spaced. A cell includes its lower edges, and the outermost
     * cells extend as far as the plot does.
     *
     * @param value gives a cell's value from the s12 and s13 of its centre, or NaN to leave it unlisted
     */
    public static GridMap of(DalitzPlot plot, double[] s12Edges, double[] s13Edges, DoubleBinaryOperator value) {
        Ruler x = UnevenRuler.of(s12Edges, plot.range(Pair.S12));
        Ruler y = UnevenRuler.of(s13Edges, plot.range(Pair.S13));
        double[] values = new double[x.size() * y.size()];
        Arrays.setAll(values, k -> value.applyAsDouble(x.centre(k / y.size()), y.centre(k % y.size())));
        return new GridMap(plot, x, y, values);
    }

    public double at(double s12, double s13) {
        return values[x.nearest(s12) * y.size() + y.nearest(s13)];
    }

    /** Where the cells meet, along s12 and then along s13. */
    public DoubleStream edges() {
        return Stream.of(x, y)
                .flatMapToDouble(ruler -> IntStream.range(1, ruler.size()).mapToDouble(ruler::lowEdge));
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

    private static void place(Cell cell, int index, EvenRuler x, EvenRuler y, double[] values) {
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
            int j = k % y.size();
            for (int near : new int[] {k - y.size(), k + y.size(), j > 0 ? k - 1 : -1, j < y.size() - 1 ? k + 1 : -1}) {
                if (near >= 0 && near < values.length && Double.isNaN(values[near])) {
                    values[near] = values[k];
                    queue[end++] = near;
                }
            }
        }
    }
}
