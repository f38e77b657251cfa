package org.gammatoys.runner.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.runner.plot.Curves.Dot;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Values with errors in the bins -N to N of a Dalitz plot, against predictions that are drawn as steps. */
public final class BinPlot {
    /** The share of the height that is kept free for the legend. */
    private static final double HEADROOM = 0.3;

    private static final int MAX_LABELS = 16;

    private final Titles titles;
    private final int pairs;
    private final List<Dot> dots;
    private final Map<String, IntToDoubleFunction> predictions = new LinkedHashMap<>();
    private boolean fromZero;

    public BinPlot(Titles titles, int pairs, IntToDoubleFunction value, IntToDoubleFunction error) {
        this.titles = titles;
        this.pairs = pairs;
        dots = IntStream.range(0, 2 * pairs)
                .mapToObj(k -> new Dot(k, value.applyAsDouble(bin(k, pairs)), error.applyAsDouble(bin(k, pairs))))
                .filter(dot -> Double.isFinite(dot.y() + dot.error()))
                .toList();
    }

    /** The first is drawn solid, and any other dashed. */
    public BinPlot prediction(String label, IntToDoubleFunction byBin) {
        predictions.put(label, bin -> Double.isFinite(byBin.applyAsDouble(bin)) ? byBin.applyAsDouble(bin) : 0);
        return this;
    }

    /** Starts the axis just below zero, so that this has a label, unless a value reaches below it. */
    public BinPlot fromZero() {
        fromZero = true;
        return this;
    }

    public Figure draw() {
        XYChart chart = Style.chart(titles);
        double[] edges = IntStream.range(0, 4 * pairs)
                .mapToDouble(k -> Math.floorDiv(k + 1, 2) - 0.5)
                .toArray();
        double[] reach = DoubleStream.concat(
                        dots.stream()
                                .flatMapToDouble(
                                        dot -> DoubleStream.of(dot.y() - dot.error(), dot.y() + dot.error(), 0)),
                        predictions.values().stream().flatMapToDouble(prediction -> Arrays.stream(steps(prediction))))
                .toArray();
        Interval ys = Style.around(Arrays.stream(reach));
        double low = fromZero && Arrays.stream(reach).allMatch(y -> y >= 0) ? -1e-3 * ys.high() : ys.low();
        Style.frame(chart, new Interval(-0.5, 2 * pairs - 0.5), new Interval(low, ys.high() + HEADROOM * ys.width()));
        // There is no bin 0, so XChart's own labels would not do. Blank ones keep the room for ours.
        chart.getStyler()
                .setXAxisTickLabelsFormattingFunction(x -> " ")
                .setAxisTitlePadding(22)
                .setXAxisTickMarksColor(new Color(0, 0, 0, 0));

        boolean first = true;
        for (Map.Entry<String, IntToDoubleFunction> prediction : predictions.entrySet()) {
            Style.line(
                    chart,
                    prediction.getKey(),
                    edges,
                    steps(prediction.getValue()),
                    first ? Style.colour(0) : Style.GUIDE,
                    first ? Style.SOLID : Style.DASHED);
            first = false;
        }
        if (!dots.isEmpty()) {
            XYSeries data = chart.addSeries(Style.key(chart), column(Dot::x), column(Dot::y), column(Dot::error));
            Style.dress(data, "data", Style.INK, SeriesLines.NONE).setMarker(SeriesMarkers.CIRCLE);
        }
        chart.addAnnotation(new Layer(this::label));
        return new Figure(chart);
    }

    private void label(Graphics2D g, Layer at) {
        int every = (2 * pairs + MAX_LABELS - 1) / MAX_LABELS;
        Rectangle area = at.area();
        g.setStroke(Style.THIN);
        g.setClip(null);
        for (int k = 0; k < 2 * pairs; k++) {
            if (bin(k, pairs) % every == 0) {
                String text = Style.tick(bin(k, pairs));
                Style.write(g, text, at.x(k) - Style.width(text) / 2.0, area.getMaxY() + 15);
                g.drawLine(at.x(k), area.y + area.height, at.x(k), area.y + area.height + 4);
            }
        }
    }

    private double[] steps(IntToDoubleFunction prediction) {
        return IntStream.range(0, 4 * pairs)
                .mapToDouble(k -> prediction.applyAsDouble(bin(k / 2, pairs)))
                .toArray();
    }

    private double[] column(ToDoubleFunction<Dot> part) {
        return dots.stream().mapToDouble(part).toArray();
    }

    private static int bin(int position, int pairs) {
        return position - pairs + (position < pairs ? 0 : 1);
    }
}
