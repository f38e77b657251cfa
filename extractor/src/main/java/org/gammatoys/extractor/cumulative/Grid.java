package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.function.Function;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;

/**
 * The nodes on two axes. An event belongs to the cell of the first node above it, so a running sum of cells counts
 * the events below a node, and the first row and column are empty.
 *
 * <p>On (s12, s13) the mirror swaps the axes. The grid is then folded: only nodes with v &lt;= u are kept.
 */
final class Grid {
    private static final int STEPS = 260;
    /** Puts a number that is on a node but for rounding above that node. */
    private static final double ON_NODE = 1e-9;

    private final AmplitudeModel model;
    private final Ruler first;
    private final Ruler second;
    private final boolean folded;

    private record Ruler(Axis axis, double perUnit, double offset, int size) {
        static Ruler of(Axis axis, DalitzPlot plot, double spacing) {
            Interval range = axis.range(plot);
            if (axis == Axis.S12 || axis == Axis.S13) {
                double from = Math.floor(range.low() / spacing);
                return new Ruler(axis, 1 / spacing, from, (int) (Math.floor(range.high() / spacing) - from) + 2);
            }
            return new Ruler(axis, STEPS / range.width(), STEPS * range.low() / range.width(), STEPS + 1);
        }

        int cell(double value) {
            return Math.max(1, Math.min(size - 1, (int) (value * perUnit - offset + (1 + ON_NODE))));
        }
    }

    Grid(Cumulative.Settings settings, AmplitudeModel model) {
        this.model = model;
        first = Ruler.of(settings.axes.get(0), model.plot(), settings.spacing);
        second = Ruler.of(settings.axes.get(1), model.plot(), settings.spacing);
        folded = settings.onMasses();
    }

    boolean isFolded() {
        return folded;
    }

    int rows() {
        return first.size;
    }

    int columns() {
        return second.size;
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
        int[] cells = new int[folded ? events.size() : 2 * events.size()];
        if (folded) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = first.cell(events.s12(i)) << 16 | second.cell(events.s13(i));
            }
            return cells;
        }
        Interference at = first.axis.needsModel() || second.axis.needsModel() ? interference.apply(model) : null;
        for (int i = 0; i < events.size(); i++) {
            double c = at == null ? 0 : at.c(i);
            double s = at == null ? 0 : at.s(i);
            double u = at == null ? 0 : at.u(i);
            cells[2 * i] = cell(events.s12(i), events.s13(i), c, s, u);
            cells[2 * i + 1] = cell(events.s13(i), events.s12(i), c, -s, -u);
        }
        return cells;
    }

    private int cell(double s12, double s13, double c, double s, double u) {
        DalitzPlot plot = model.plot();
        return first.cell(first.axis.of(plot, s12, s13, c, s, u)) << 16
                | second.cell(second.axis.of(plot, s12, s13, c, s, u));
    }
}
