package org.gammatoys.runner.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.gammatoys.kinematics.Interval;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Values with errors in equal bins, against predictions that are drawn as steps, with the pulls of the first beneath. */
public final class DataPlot {
    /** As shares of the data's height: the room for a line of the legend, and for the pulls. */
    private static final double LEGEND_ROW = 0.12;

    private static final double PULL_HEIGHT = 0.34;
    private static final double PULL_REACH = 4.5;
    private static final int MAX_LABELS = 16;

    private final Titles titles;
    private final Bins bins;
    private final List<Dot> dots;
    private final Map<String, IntToDoubleFunction> predictions = new LinkedHashMap<>();
    private @Nullable IntToDoubleFunction pulls;
    private @Nullable IntUnaryOperator numbers;
    private int width = Figure.WIDTH;

    /** The functions take a bin's place, from 0. */
    public DataPlot(Titles titles, Bins bins, IntToDoubleFunction value, IntToDoubleFunction error) {
        this.titles = titles;
        this.bins = bins;
        dots = IntStream.range(0, bins.count())
                .mapToObj(k -> new Dot(bins.edge(k) + bins.width() / 2, value.applyAsDouble(k), error.applyAsDouble(k)))
                .filter(dot -> Double.isFinite(dot.y() + dot.error()))
                .toList();
    }

    /** The first is drawn solid, and any other dashed. */
    public DataPlot prediction(String label, IntToDoubleFunction inBin) {
        predictions.put(label, inBin);
        return this;
    }

    public DataPlot pulls(IntToDoubleFunction inBin) {
        pulls = inBin;
        return this;
    }

    /** Labels each bin with a number of its own, in the place of the axis's values. */
    public DataPlot numbered(IntUnaryOperator ofPlace) {
        numbers = ofPlace;
        return this;
    }

    /** Makes it narrow enough to stand beside others. */
    public DataPlot asPanel() {
        width = Figure.WIDTH * 3 / 4;
        return this;
    }

    public Figure draw() {
        double[] reach = Stream.concat(
                        dots.stream(), predictions.values().stream().flatMap(own -> steps(own).stream()))
                .flatMapToDouble(dot -> DoubleStream.of(dot.y() - dot.error(), dot.y() + dot.error(), 0))
                .toArray();
        Interval ys = Style.around(Arrays.stream(reach));
        double floor = StatUtils.min(reach) >= 0 ? 0 : ys.low();
        XYChart chart = Style.chart(
                titles,
                bins.range(),
                new Interval(
                        floor - (pulls == null ? 0 : PULL_HEIGHT * ys.width()),
                        ys.high() + LEGEND_ROW * (predictions.size() + 1) * ys.width()));
        chart.getStyler().setMarkerSize(bins.count() > 30 ? 5 : 9);
        chart.getStyler().setYAxisTickLabelsFormattingFunction(y -> y < floor - 1e-9 ? " " : Style.tick(y));
        int index = 0;
        for (Map.Entry<String, IntToDoubleFunction> prediction : predictions.entrySet()) {
            Style.line(
                    chart,
                    prediction.getKey(),
                    steps(prediction.getValue()),
                    Style.colour(index),
                    index++ == 0 ? Style.SOLID : Style.DASHED);
        }
        if (!dots.isEmpty()) {
            Style.line(chart, "data", dots, Style.INK, SeriesLines.NONE).setMarker(SeriesMarkers.CIRCLE);
        }
        Optional.ofNullable(pulls)
                .ifPresent(own -> chart.addAnnotation(new Layer((g, at) -> paintPulls(g, at, own, at.y(floor)))));
        Optional.ofNullable(numbers).ifPresent(own -> {
            // Blank labels keep the room for ours.
            chart.getStyler()
                    .setXAxisTickLabelsFormattingFunction(x -> " ")
                    .setAxisTitlePadding(22)
                    .setXAxisTickMarksColor(new Color(0, 0, 0, 0));
            chart.addAnnotation(new Layer((g, at) -> label(g, at, own)));
        });
        return new Figure(
                chart,
                new Dimension(width, Figure.HEIGHT + (pulls == null ? 0 : 60)),
                new Insets(0, 0, 0, Figure.MARGIN));
    }

    private List<Dot> steps(IntToDoubleFunction inBin) {
        return IntStream.range(0, 2 * bins.count())
                .mapToObj(i -> {
                    double height = inBin.applyAsDouble(i / 2);
                    return new Dot(bins.edge((i + 1) / 2), Double.isFinite(height) ? height : 0);
                })
                .toList();
    }

    /** The panel is the foot of the same chart, so the bins line up. A pull beyond its range is drawn to the edge, in another colour. */
    private void paintPulls(Graphics2D g, Layer at, IntToDoubleFunction inBin, int top) {
        Rectangle area = at.area();
        Rectangle panel = new Rectangle(area.x, top, area.width, area.y + area.height - top);
        double unit = panel.height / (2 * PULL_REACH);
        g.setClip(null);
        g.setColor(Color.WHITE);
        g.fillRect(area.x - 7, top + 2, 7, panel.height);
        for (int k = 0; k < bins.count(); k++) {
            double pull = inBin.applyAsDouble(k);
            double height = Double.isNaN(pull) ? 0 : unit * Math.min(PULL_REACH, Math.abs(pull));
            g.setColor(Style.colour(Math.abs(pull) > PULL_REACH ? 1 : 0));
            g.fill(new Rectangle2D.Double(
                    at.x(bins.edge(k)) + 1,
                    panel.getCenterY() - (pull > 0 ? height : 0),
                    at.x(bins.edge(k + 1)) - at.x(bins.edge(k)) - 1,
                    height));
        }
        for (int level : new int[] {-2, 0, 2}) {
            double y = panel.getCenterY() - level * unit;
            g.setColor(Style.GUIDE);
            g.setStroke(level == 0 ? Style.THIN : Style.DOTTED);
            g.draw(new Line2D.Double(panel.x, y, panel.getMaxX(), y));
            String text = level == 0 ? "pull" : Style.tick(level);
            Style.write(g, text, panel.x - 6.0 - Style.width(text), y);
        }
        g.setStroke(Style.THIN);
        g.draw(panel);
    }

    private void label(Graphics2D g, Layer at, IntUnaryOperator ofPlace) {
        int every = (bins.count() + MAX_LABELS - 1) / MAX_LABELS;
        Rectangle area = at.area();
        g.setStroke(Style.THIN);
        g.setClip(null);
        for (int k = 0; k < bins.count(); k++) {
            if (ofPlace.applyAsInt(k) % every == 0) {
                String text = Style.tick(ofPlace.applyAsInt(k));
                int x = at.x(bins.edge(k) + bins.width() / 2);
                Style.write(g, text, x - Style.width(text) / 2.0, area.getMaxY() + 15);
                g.drawLine(x, area.y + area.height, x, area.y + area.height + 4);
            }
        }
    }
}
