package org.gammatoys.runner.maps;

import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.gammatoys.extractor.internal.density.Daughters;
import org.gammatoys.input.Location;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.io.Text;

/** Says why a map's axes are not those of the Dalitz plot. */
final class MapRanges {
    /** A map with a generous margin is narrower than this many plots; one of KS pi pi is nearly three of KS K K. */
    private static final double WIDEST_MAP = 2;
    /** The share of the plot's range by which an axis with rounded limits may fall short, at each end. */
    private static final double SHORTFALL = 0.01;
    /** An axis from 0 in MeV or MeV^2 covers the plot too. Its middle is beyond this, where none in GeV^2 is. */
    private static final double HIGHEST_MIDDLE = 100;
    /** No mass in MeV is as large as this. */
    private static final double LEAST_MEV_SQUARED = 1e5;

    private MapRanges() {}

    /** The map of a larger plot covers a smaller one, so nothing else would show that it is the wrong map. */
    static void warnIfTooWide(Location where, DoubleStream centres, DalitzPlot plot, Consumer<String> warnings) {
        DoubleSummaryStatistics listed = centres.summaryStatistics();
        if (listed.getMax() - listed.getMin()
                > WIDEST_MAP * plot.range(Pair.S12).width()) {
            warnings.accept(where + ": this map runs from s12 = " + Text.fixed(listed.getMin(), 2) + " to "
                    + Text.fixed(listed.getMax(), 2) + " GeV^2, and " + nameOf(plot) + " only " + rangeOf(plot)
                    + ". Was it made for another decay?");
        }
    }

    /** Whether an axis with these edges is in GeV^2, and spans the plot. */
    static boolean covers(double[] edges, DalitzPlot plot) {
        Interval range = plot.range(Pair.S12);
        return edges[0] <= range.low() + SHORTFALL * range.width()
                && edges[edges.length - 1] >= range.high() - SHORTFALL * range.width()
                && edges[edges.length / 2] < HIGHEST_MIDDLE;
    }

    /** What is wrong with axes that fail {@link #covers}. */
    static String mismatch(double[] x, double[] y, DalitzPlot plot) {
        double top = Math.max(x[x.length - 1], y[y.length - 1]);
        String advice;
        if (top > LEAST_MEV_SQUARED) {
            advice = "The axes look like MeV^2, and must be in GeV^2";
        } else if (top <= 1 + SHORTFALL) {
            advice = "The axes look like those of a square Dalitz plot, and must be s12 and s13 in GeV^2";
        } else {
            advice = "The axes must be the squared masses s12 and s13, in GeV^2";
        }
        return "the map does not cover the plot: x runs " + rangeOf(x) + " and y " + rangeOf(y) + ", and "
                + nameOf(plot) + " " + rangeOf(plot) + " GeV^2. " + advice;
    }

    private static String nameOf(DalitzPlot plot) {
        return "the Dalitz plot of D -> " + Daughters.of(plot).finalState();
    }

    private static String rangeOf(DalitzPlot plot) {
        Interval range = plot.range(Pair.S12);
        return "from " + Text.fixed(range.low(), 2) + " to " + Text.fixed(range.high(), 2);
    }

    private static String rangeOf(double[] edges) {
        return "from " + HistogramCells.shown(edges[0]) + " to " + HistogramCells.shown(edges[edges.length - 1]);
    }
}
