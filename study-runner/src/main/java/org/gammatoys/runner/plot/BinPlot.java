package org.gammatoys.runner.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.XYChart;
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
    private final Map<String, List<Dot>> predictions = new LinkedHashMap<>();
    private boolean fromZero;

    public BinPlot(Titles titles, int pairs, IntToDoubleFunction value, IntToDoubleFunction error) {
        this.titles = titles;
        this.pairs = pairs;
        dots = IntStream.range(0, 2 * pairs)
                .mapToObj(k -> new Dot(k, value.applyAsDouble(bin(k)), error.applyAsDouble(bin(k))))
                .filter(dot -> Double.isFinite(dot.y() + dot.error()))
                .toList();
    }

    /** The first is drawn solid, and any other dashed. */
    public BinPlot prediction(String label, IntToDoubleFunction byBin) {
        List<Dot> steps = new ArrayList<>();
        for (int k = 0; k < 2 * pairs; k++) {
            double value = byBin.applyAsDouble(bin(k));
            double height = Double.isFinite(value) ? value : 0;
            steps.addAll(List.of(new Dot(k - 0.5, height), new Dot(k + 0.5, height)));
        }
        predictions.put(label, steps);
        return this;
    }

    /** Starts the axis just below zero, so that this has a label, unless a value reaches below it. */
    public BinPlot fromZero() {
        fromZero = true;
        return this;
    }

    public Figure draw() {
        double[] reach = Stream.concat(
                        dots.stream(), predictions.values().stream().flatMap(List::stream))
                .flatMapToDouble(dot -> DoubleStream.of(dot.y() - dot.error(), dot.y() + dot.error(), 0))
                .toArray();
        Interval ys = Style.around(Arrays.stream(reach));
        double low = fromZero && Arrays.stream(reach).allMatch(y -> y >= 0) ? -1e-3 * ys.high() : ys.low();
        XYChart chart = Style.chart(
                titles, new Interval(-0.5, 2 * pairs - 0.5), new Interval(low, ys.high() + HEADROOM * ys.width()));
        // There is no bin 0, so XChart's own labels would not do. Blank ones keep the room for ours.
        chart.getStyler()
                .setXAxisTickLabelsFormattingFunction(x -> " ")
                .setAxisTitlePadding(22)
                .setXAxisTickMarksColor(new Color(0, 0, 0, 0));

        predictions.forEach((label, steps) -> {
            boolean first = label.equals(predictions.keySet().iterator().next());
            Style.line(chart, label, steps, first ? Style.colour(0) : Style.GUIDE, first ? Style.SOLID : Style.DASHED);
        });
        if (!dots.isEmpty()) {
            Style.line(chart, "data", dots, Style.INK, SeriesLines.NONE).setMarker(SeriesMarkers.CIRCLE);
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
            if (bin(k) % every == 0) {
                String text = Style.tick(bin(k));
                Style.write(g, text, at.x(k) - Style.width(text) / 2.0, area.getMaxY() + 15);
                g.drawLine(at.x(k), area.y + area.height, at.x(k), area.y + area.height + 4);
            }
        }
    }

    private int bin(int position) {
        return position - pairs + (position < pairs ? 0 : 1);
    }
}
