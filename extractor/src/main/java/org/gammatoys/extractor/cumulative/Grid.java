package org.gammatoys.extractor.cumulative;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.Points;
import org.gammatoys.extractor.internal.basis.PointBlock;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.search.Field;

/**
 * The nodes on two axes. An event belongs to the cell of the first node above it, so a running sum of cells counts
 * the events below a node, and the first row and column are empty.
 *
 * <p>On (s12, s13) the mirror swaps the axes. The grid is then folded: only nodes with v &lt;= u are kept.
 */
final class Grid {
    /** A thinned grid has at most this many cells along an axis. */
    private static final int THINNED_CELLS = 64;

    private final AmplitudeModel model;
    private final List<PlotFunction> axes;
    private final Rotation rotation;
    final Ruler first;
    final Ruler second;
    private final boolean folded;

    /** For each node of the first ruler, and of the second, the first node of this grid that is not below it. */
    private final int[] rowAbove;

    private final int[] columnAbove;

    private Grid(Grid fine, int[] rowAbove, int[] columnAbove) {
        model = fine.model;
        axes = fine.axes;
        rotation = fine.rotation;
        first = fine.first;
        second = fine.second;
        folded = fine.folded;
        this.rowAbove = rowAbove;
        this.columnAbove = columnAbove;
    }

    Grid(Cumulative.Settings settings, AmplitudeModel model, Rotation rotation) {
        this.model = model;
        this.rotation = rotation;
        List<Ruler> upright = Rulers.of(settings.axes, model, settings.spacing);
        axes = IntStream.range(0, 2)
                .mapToObj(k -> upright.get(k) instanceof Ruler.Even even
                        ? requireNonNull(even.axis()).function()
                        : settings.axes.get(k))
                .toList();
        boolean turned = !rotation.equals(Rotation.NONE);
        List<Ruler> rulers = turned ? Rulers.turned(axes, rotation, model, settings.spacing) : upright;
        first = rulers.get(0);
        second = rulers.get(1);
        folded = axes.equals(Cumulative.MASSES) && !turned;
        rowAbove = IntStream.range(0, first.size()).toArray();
        columnAbove = IntStream.range(0, second.size()).toArray();
    }

    boolean isFolded() {
        return folded;
    }

    int rows() {
        return rowAbove[first.size() - 1] + 1;
    }

    int columns() {
        return columnAbove[second.size() - 1] + 1;
    }

    /**
     * A grid with fewer of the same nodes, which are close where the model has many events. The noise that a grid misses comes from
     * the events between its nodes, so equal shares miss least. Its cells come from {@link #thin}.
     */
    Grid thinned(UntaggedDensity untagged) {
        int[] cells = cells(untagged.nodes(), untagged::interference);
        double[] ofRows = new double[rows()];
        double[] ofColumns = new double[columns()];
        int each = folded ? 1 : 2;
        for (int k = 0; k < cells.length; k++) {
            double share = untagged.nodes().weight(k / each) / each;
            ofRows[cells[k] >> 16] += share;
            ofColumns[cells[k] & 0xFFFF] += share;
        }
        int[] rows = merged(ofRows);
        return new Grid(this, rows, folded ? rows : merged(ofColumns));
    }

    /** Joins neighbouring cells until each holds its share of the events. Cell 0 stays empty. */
    private static int[] merged(double[] shares) {
        int[] above = new int[shares.length];
        double least = shares.length > THINNED_CELLS + 1 ? 1.0 / THINNED_CELLS : 0;
        double held = least;
        for (int cell = 1; cell < shares.length; cell++) {
            boolean full = held >= least;
            above[cell] = above[cell - 1] + (full ? 1 : 0);
            held = (full ? 0 : held) + shares[cell];
        }
        return above;
    }

    /** The cells that hold these cells of the whole grid. */
    int[] thin(int[] cells) {
        int[] thinned = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            thinned[i] = rowAbove[cells[i] >> 16] << 16 | columnAbove[cells[i] & 0xFFFF];
        }
        return thinned;
    }

    /** The node that is next to one of the whole grid. */
    Field.Node nextTo(Field.Node node) {
        return new Field.Node(rowAbove[node.u()], columnAbove[node.v()], node.swap());
    }

    /** A table of zeros. */
    float[][] table() {
        float[][] table = new float[rows()][];
        Arrays.setAll(table, u -> new float[folded ? u + 1 : columns()]);
        return table;
    }

    /**
     * The events' cells, each as row &lt;&lt; 16 | column. A folded grid gives one for each event, and any other gives the
     * event's and then its mirror's.
     */
    int[] cells(Events events, Function<AmplitudeModel, Interference> interference) {
        if (folded) {
            int[] cells = new int[events.size()];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = first.cell(events.s12(i)) << 16 | second.cell(events.s13(i));
            }
            return cells;
        }
        if (axes.get(0) instanceof NamedAxis u
                && axes.get(1) instanceof NamedAxis v
                && !u.axis().needsModel()
                && !v.axis().needsModel()) {
            return cellsOnMasses(events, u.axis(), v.axis());
        }
        return cellsInBlocks(events, interference.apply(model));
    }

    private int cell(double u, double v) {
        return first.cell(rotation.first(u, v)) << 16 | second.cell(rotation.second(u, v));
    }

    /** This spares the model's amplitudes. */
    private int[] cellsOnMasses(Events events, Axis u, Axis v) {
        int[] cells = new int[2 * events.size()];
        for (int k = 0; k < cells.length; k++) {
            double s12 = k % 2 == 0 ? events.s12(k / 2) : events.s13(k / 2);
            double s13 = k % 2 == 0 ? events.s13(k / 2) : events.s12(k / 2);
            double s23 = model.plot().s23(s12, s13);
            cells[k] = cell(u.of(s12, s13, s23, 0, 0, 0), v.of(s12, s13, s23, 0, 0, 0));
        }
        return cells;
    }

    private int[] cellsInBlocks(Events events, Interference at) {
        int[] cells = new int[2 * events.size()];
        PointBlock block = new PointBlock(model);
        for (int from = 0; from < events.size(); from += block.size()) {
            place(block.load(events, at, from), cells, 2 * from);
            place(block.mirror(), cells, 2 * from + 1);
        }
        return cells;
    }

    /** Fills every other cell from this one on. */
    private void place(Points points, int[] cells, int from) {
        double[] u = new double[points.size()];
        double[] v = new double[points.size()];
        axes.get(0).evaluate(points, u);
        axes.get(1).evaluate(points, v);
        for (int k = 0; k < u.length; k++) {
            if (!Double.isFinite(u[k]) || !Double.isFinite(v[k])) {
                throw new FitFailure(String.format(
                        Locale.ROOT,
                        "the %s axis is not finite at an event, or its mirror: s12 = %.6g, s13 = %.6g",
                        Double.isFinite(u[k]) ? "second" : "first",
                        points.s12()[k],
                        points.s13()[k]));
            }
            cells[from + 2 * k] = cell(u[k], v[k]);
        }
    }
}
