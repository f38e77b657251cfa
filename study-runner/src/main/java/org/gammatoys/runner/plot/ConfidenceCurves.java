package org.gammatoys.runner.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** 1 - CL against a parameter: shaded curves, the levels that intervals are quoted at, and points from toys on top. */
public final class ConfidenceCurves {
    private static final int DECADES = 3;
    private static final int FILL = 60;

    private final Titles titles;
    private final boolean logarithmic;
    private final List<Map.Entry<String, List<Dot>>> curves = new ArrayList<>();
    private final Map<String, Double> levels = new LinkedHashMap<>();

    public ConfidenceCurves(Titles titles, boolean logarithmic) {
        this.titles = titles;
        this.logarithmic = logarithmic;
    }

    /** The first curve sets the range of the x axis. Its dots are in order. */
    public void curve(String label, List<Dot> dots) {
        curves.add(Map.entry(label, dots));
    }

    public void level(String label, double oneMinusCL) {
        levels.put(label, oneMinusCL);
    }

    public Figure draw(String pointsLabel, List<Dot> points) {
        List<Dot> first = curves.get(0).getValue();
        Interval x = new Interval(first.get(0).x(), first.get(first.size() - 1).x());
        Interval y = new Interval(0, 1.05 * height(1));
        XYChart chart = Style.chart(titles, x, y);
        chart.getStyler().setMarkerSize(6);
        if (logarithmic) {
            chart.getStyler()
                    .setYAxisTickMarkSpacingHint(90)
                    .setYAxisTickLabelsFormattingFunction(
                            at -> at == Math.rint(at) ? Style.tick(FastMath.pow(10, at - DECADES)) : " ");
        }
        List<String> labels = new ArrayList<>();
        for (Map.Entry<String, List<Dot>> curve : curves) {
            Color colour = Style.colour(labels.size());

            XYSeries series = Style.line(chart, curve.getKey(), heights(curve.getValue()), colour, Style.SOLID);
            Style.fill(series, Style.faint(colour, FILL));
            labels.add(curve.getKey());
        }
        List<Dot> shown = points.stream()
                .filter(dot -> x.contains(dot.x()) && (!logarithmic || height(dot.y()) > 0))
                .toList();
        if (!shown.isEmpty()) {
            Style.line(chart, pointsLabel, heights(shown), Style.INK, SeriesLines.NONE)
                    .setMarker(SeriesMarkers.CIRCLE);
            labels.add(pointsLabel);
        }
        for (Map.Entry<String, Double> level : levels.entrySet()) {
            // They are named in the legend, since a curve may pass anywhere along them.
            List<Dot> ends = List.of(new Dot(x.low(), level.getValue()), new Dot(x.high(), level.getValue()));
            Style.line(
                    chart,
                    level.getKey(),
                    heights(ends),
                    Style.GUIDE,
                    level.getKey().equals(levels.keySet().iterator().next()) ? Style.DASHED : Style.DOTTED);
            labels.add(level.getKey());
        }
        chart.addAnnotation(new Layer((g, at) -> {
            Rectangle area = at.area();
            g.setStroke(Style.THIN);
            g.setColor(Style.INK);
            for (Dot dot : shown) {
                double across = area.x + area.width * (dot.x() - x.low()) / x.width();
                g.draw(new Line2D.Double(
                        across, pixel(dot.y() - dot.error(), y, area), across, pixel(dot.y() + dot.error(), y, area)));
            }
        }));
        return Figure.withLegendBeside(chart, labels);
    }

    /** XChart shades a curve down to 0, and up to 1 on its own logarithmic axis, so the logarithm is taken here. */
    private double height(double value) {
        return logarithmic ? Math.max(0, DECADES + FastMath.log10(Math.max(Double.MIN_NORMAL, value))) : value;
    }

    private List<Dot> heights(List<Dot> dots) {
        return dots.stream().map(dot -> new Dot(dot.x(), height(dot.y()))).toList();
    }

    private double pixel(double value, Interval y, Rectangle area) {
        return area.getMaxY() - area.height * y.clamp(height(value)) / y.width();
    }
}
