package org.gammatoys.runner.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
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

/** One or more histograms of counts on the same bins, with their Poisson errors, and marks. */
public final class Histogram {
    private static final double HEADROOM = 1.06;

    /** The room above the contents for a line of the legend, relative to their height. */
    private static final double LEGEND_ROW = 0.11;

    /** Thick, so that the legend shows a patch. */
    private static final BasicStroke BAND_EDGE = new BasicStroke(10, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

    private static final int CURVE_POINTS = 120;
    private static final Color BAND_COLOUR = new Color(0xFBE3B5);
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
        highest = Math.max(highest, StatUtils.max(counts) + Math.sqrt(StatUtils.max(counts)));
        return this;
    }

    public Histogram band(String label, double low, double high) {
        behind.add((chart, top) -> {
            List<Dot> edge = List.of(new Dot(low, 0.98 * top), new Dot(high, 0.98 * top));
            Style.fill(Style.line(chart, label, edge, BAND_COLOUR, BAND_EDGE), BAND_COLOUR);
        });
        return this;
    }

    public Histogram mark(String label, double x) {
        inFront.add((chart, top) ->
                Style.line(chart, label, List.of(new Dot(x, 0), new Dot(x, top)), Style.INK, Style.DASHED));
        return this;
    }

    public Histogram curve(String label, DoubleUnaryOperator function) {
        List<Dot> dots = Dot.along(
                IntStream.rangeClosed(0, CURVE_POINTS)
                        .mapToDouble(i -> bins.from() + bins.range().width() * i / CURVE_POINTS),
                function);
        highest = dots.stream().mapToDouble(Dot::y).reduce(highest, Math::max);
        inFront.add((chart, top) -> Style.line(chart, label, dots, Style.colour(1), Style.SOLID));
        return this;
    }

    /** Adds a line to the legend that counts the values which no bin holds, if there are any. */
    public Histogram noteBeyond(double[] values) {
        long beyond = bins.beyond(values);
        if (beyond > 0) {
            String note = beyond + " of " + values.length + " beyond the axis";
            List<Dot> corner = List.of(new Dot(bins.from(), 0));
            inFront.add((chart, top) -> Style.line(chart, note, corner, Color.WHITE, SeriesLines.NONE));
        }
        return this;
    }

    public Figure draw() {
        double top = highest > 0 ? HEADROOM * highest : 1;
        int entries = contents.size() + behind.size() + inFront.size();
        XYChart chart = Style.chart(
                titles, bins.range(), new Interval(0, top * (contents.size() == 1 ? 1.04 + LEGEND_ROW * entries : 1)));
        behind.forEach(layer -> layer.accept(chart, top));
        int index = 0;
        for (Map.Entry<String, double[]> content : contents.entrySet()) {
            Color colour = Style.colour(index);
            BasicStroke stroke = index++ % 2 == 0 ? Style.SOLID : Style.DASHED;
            XYSeries series = Style.line(chart, content.getKey(), outline(content.getValue()), colour, stroke);
            double[] counts = content.getValue();
            double offset = bins.width() * index / (contents.size() + 1);
            chart.addAnnotation(new Layer((g, at) -> {
                g.setColor(colour);
                g.setStroke(Style.THIN);
                for (int k = 0; k < counts.length; k++) {
                    int x = at.x(bins.edge(k) + offset);
                    g.drawLine(x, at.y(counts[k] - Math.sqrt(counts[k])), x, at.y(counts[k] + Math.sqrt(counts[k])));
                }
            }));
            if (contents.size() == 1) {
                Style.fill(series, Style.faint(colour, FILL_OPACITY));
            }
        }
        inFront.forEach(layer -> layer.accept(chart, top));
        chart.getStyler().setLegendVisible(entries > 1);
        return contents.size() > 1 ? Figure.withLegendBeside(chart, contents.keySet()) : new Figure(chart);
    }

    private List<Dot> outline(double[] counts) {
        int last = 2 * bins.count() + 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> new Dot(bins.edge(i / 2), i == 0 || i == last ? 0 : counts[(i - 1) / 2]))
                .toList();
    }
}
