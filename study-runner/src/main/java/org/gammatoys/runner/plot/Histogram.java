package org.gammatoys.runner.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;

/** One or more histograms on the same bins, with marks. */
public final class Histogram {
    private static final double HEADROOM = 1.06;

    /** The room above the contents for a line of the legend, relative to their height. */
    private static final double LEGEND_ROW = 0.11;

    /** Thick, so that the legend shows a patch. */
    private static final BasicStroke BAND_EDGE = new BasicStroke(10, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

    private static final int CURVE_POINTS = 120;
    private static final int BAND_COLOUR = 0xFBE3B5;
    private static final int FILL_OPACITY = 110;

    private final Titles titles;
    private final Bins bins;
    private final Map<String, double[]> contents = new LinkedHashMap<>();
    private final List<ObjDoubleConsumer<XYChart>> behind = new ArrayList<>();
    private final List<ObjDoubleConsumer<XYChart>> inFront = new ArrayList<>();
    private double highest;

    public Histogram(Titles titles, Bins bins) {
        this.titles = titles;
        this.bins = bins;
    }

    public Histogram add(String label, double[] counts) {
        contents.put(label, counts);
        highest = Math.max(highest, StatUtils.max(counts));
        return this;
    }

    public Histogram band(String label, double low, double high) {
        behind.add((chart, top) -> fill(
                Style.line(
                        chart,
                        label,
                        new double[] {low, high},
                        new double[] {0.98 * top, 0.98 * top},
                        new Color(BAND_COLOUR),
                        BAND_EDGE),
                new Color(BAND_COLOUR)));
        return this;
    }

    public Histogram mark(String label, double x) {
        inFront.add((chart, top) ->
                Style.line(chart, label, new double[] {x, x}, new double[] {0, top}, Style.INK, Style.DASHED));
        return this;
    }

    public Histogram curve(String label, DoubleUnaryOperator function) {
        double[] x = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> bins.from() + bins.range().width() * i / CURVE_POINTS)
                .toArray();
        double[] y = Arrays.stream(x).map(function).toArray();
        highest = Math.max(highest, StatUtils.max(y));
        inFront.add((chart, top) -> Style.line(chart, label, x, y, Style.colour(1), Style.SOLID));
        return this;
    }

    /** Adds a line to the legend that counts the values which no bin holds, if there are any. */
    public Histogram noteBeyond(double[] values) {
        long beyond = Arrays.stream(values).filter(value -> bins.of(value) < 0).count();
        if (beyond > 0) {
            double[] corner = {bins.from()};
            inFront.add((chart, top) -> Style.line(
                    chart,
                    beyond + " of " + values.length + " beyond the axis",
                    corner,
                    new double[1],
                    Color.WHITE,
                    SeriesLines.NONE));
        }
        return this;
    }

    public Figure draw() {
        XYChart chart = Style.chart(titles);
        double top = highest > 0 ? HEADROOM * highest : 1;
        int entries = contents.size() + behind.size() + inFront.size();
        Style.frame(
                chart, bins.range(), new Interval(0, top * (contents.size() == 1 ? 1.04 + LEGEND_ROW * entries : 1)));
        behind.forEach(layer -> layer.accept(chart, top));
        int index = 0;
        for (Map.Entry<String, double[]> content : contents.entrySet()) {
            Color colour = Style.colour(index);
            XYSeries series = outline(chart, content.getKey(), content.getValue(), index++);
            if (contents.size() == 1) {
                fill(series, new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), FILL_OPACITY));
            }
        }
        inFront.forEach(layer -> layer.accept(chart, top));
        chart.getStyler().setLegendVisible(entries > 1);
        return contents.size() > 1 ? Curves.withLegendBeside(chart, contents.keySet()) : new Figure(chart);
    }

    private XYSeries outline(XYChart chart, String label, double[] counts, int index) {
        double[] x = IntStream.range(0, 2 * bins.count() + 2)
                .mapToDouble(i -> bins.edge(i / 2))
                .toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(i -> i == 0 || i == x.length - 1 ? 0 : counts[(i - 1) / 2])
                .toArray();
        return Style.line(chart, label, x, y, Style.colour(index), index % 2 == 0 ? Style.SOLID : Style.DASHED);
    }

    private static void fill(XYSeries series, Color colour) {
        series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Area).setFillColor(colour);
    }
}
