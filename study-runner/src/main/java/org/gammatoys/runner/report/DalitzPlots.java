package org.gammatoys.runner.report;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.plot.Bins;
import org.gammatoys.runner.plot.ColourScale;
import org.gammatoys.runner.plot.HeatMap;
import org.gammatoys.runner.plot.Titles;

/** Pictures of the Dalitz plot. */
final class DalitzPlots {
    private static final int BINS = 60;
    private static final int EDGE_POINTS = 200;

    /** On each side, as a share of the plot's width. */
    private static final double MARGIN = 0.04;

    private DalitzPlots() {}

    /** One for each sample of a channel. Its charm samples belong to the decay, and do not name the mode. */
    static List<Page.Plot> of(DataSet data, Channel channel, DalitzPlot plot, String source) {
        return Stream.of(Sample.values())
                .filter(sample -> data.get(sample).size() > 0)
                .map(sample -> of(data.get(sample), sample, channel, plot, source))
                .toList();
    }

    /** An empty plot with its boundary. */
    static HeatMap frame(String title, DalitzPlot plot) {
        Interval range = plot.range(Pair.S12);
        Path2D edge = new Path2D.Double();
        edge.moveTo(range.low(), plot.range(Pair.S13, Pair.S12, range.low()).low());
        for (int k = 1; k < EDGE_POINTS; k++) {
            double angle = 2 * Math.PI * k / EDGE_POINTS;
            double s12 = range.clamp(range.middle() - range.width() / 2 * FastMath.cos(angle));
            Interval across = plot.range(Pair.S13, Pair.S12, s12);
            edge.lineTo(s12, angle < Math.PI ? across.low() : across.high());
        }
        edge.closePath();
        return new HeatMap(
                        new Titles(title, Symbols.axis(Pair.S12, plot), Symbols.axis(Pair.S13, plot)),
                        shown(plot),
                        shown(plot))
                .outline(edge);
    }

    private static Page.Plot of(Events events, Sample sample, Channel channel, DalitzPlot plot, String source) {
        Bins bins = Bins.over(shown(plot), BINS);
        double[] counts = new double[BINS * BINS];
        for (int i = 0; i < events.size(); i++) {
            counts[bins.of(events.s12(i)) * BINS + bins.of(events.s13(i))] += events.weight(i);
        }
        List<String> names = Stream.of(sample.isB() ? channel.mode() : "", channel.decay())
                .filter(name -> !name.isEmpty())
                .toList();
        String title = sample.label().replace('-', '−') + " sample of " + source
                + (names.isEmpty()
                        ? ""
                        : " ("
                                + String.join(
                                        ", ",
                                        names.stream().map(Symbols::channel).toList()) + ")");
        return new Page.Plot(
                "dalitz-" + sample.name().toLowerCase(Locale.ROOT).replace('_', '-')
                        + (names.isEmpty() ? "" : "-" + String.join("-", names)),
                title + ": " + events.size()
                        + (events.isWeighted()
                                ? " weighted events; bins whose sum is not positive are white."
                                : " events."),
                () -> frame(title, plot)
                        .draw(
                                events.isWeighted() ? "sum of weights / bin" : "events / bin",
                                ColourScale.logarithmic(Math.min(1, StatUtils.max(counts) / 10), StatUtils.max(counts)),
                                (s12, s13) -> {
                                    double count = counts[bins.of(s12) * BINS + bins.of(s13)];
                                    return count > 0 ? count : Double.NaN;
                                }));
    }

    static Interval shown(DalitzPlot plot) {
        Interval range = plot.range(Pair.S12);
        return new Interval(range.low() - MARGIN * range.width(), range.high() + MARGIN * range.width());
    }

    /** The integral of a density along the line on which a pair's squared mass is s. */
    static double across(DalitzPlot plot, Pair pair, double s, int points, DoubleBinaryOperator density) {
        Bins steps = Bins.over(plot.range(pair == Pair.S12 ? Pair.S13 : Pair.S12, pair, s), points);
        return steps.width()
                * steps.centres()
                        .map(other -> {
                            double s12 = pair == Pair.S12 ? s : other;
                            double s13 = pair == Pair.S12 ? other : pair == Pair.S13 ? s : plot.total() - s - other;
                            return plot.contains(s12, s13) ? density.applyAsDouble(s12, s13) : 0;
                        })
                        .sum();
    }
}
