package org.gammatoys.runner.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Values with errors against a common variable, one curve for each label. */
public final class Curves {
    /** Positive values that span this factor go on a logarithmic axis. */
    private static final double LOG_SPAN = 15;

    private static final int MAX_LOG_POINTS = 20;
    private static final int MAX_MARKED = 10;

    /** Few, since XChart starts the dashes anew at each. */
    private static final int GUIDE_POINTS = 12;

    private final Titles titles;
    private final Map<String, List<Dot>> curves = new LinkedHashMap<>();
    private final Map<String, DoubleUnaryOperator> guides = new LinkedHashMap<>();
    private final Map<String, List<Dot>> bounds = new LinkedHashMap<>();
    private boolean logarithmicY;
    private boolean linear;
    private String note = "";

    public Curves(Titles titles) {
        this.titles = titles;
    }

    /** A dot without a finite value is left out. */
    public Curves add(String label, List<Dot> dots) {
        List<Dot> shown = dots.stream()
                .filter(dot -> Double.isFinite(dot.y()))
                .map(dot -> Double.isFinite(dot.error()) ? dot : new Dot(dot.x(), dot.y()))
                .sorted(Comparator.comparingDouble(Dot::x))
                .toList();
        if (!shown.isEmpty()) {
            curves.put(label, shown);
        }
        return this;
    }

    /** A dashed line to compare with. */
    public Curves guide(String label, DoubleUnaryOperator function) {
        guides.put(label, function);
        return this;
    }

    /** A dashed line through these points. */
    public Curves guide(String label, List<Dot> dots) {
        bounds.put(
                label, dots.stream().sorted(Comparator.comparingDouble(Dot::x)).toList());
        return this;
    }

    /** Words for the middle of the plot's top, which a curve with a minimum leaves free. */
    public Curves note(String text) {
        note = text;
        return this;
    }

    /** Makes the y axis logarithmic where the x axis is, so that a power law is a straight line. */
    public Curves asPowerLaw() {
        logarithmicY = true;
        return this;
    }

    /** Keeps the x axis linear whatever its span, as an angle's must be. */
    public Curves linear() {
        linear = true;
        return this;
    }

    public boolean isEmpty() {
        return curves.isEmpty();
    }

    public Figure draw() {
        DoubleSummaryStatistics xs = dots().mapToDouble(Dot::x).summaryStatistics();
        boolean logX = !linear
                && xs.getMin() > 0
                && xs.getMax() >= LOG_SPAN * xs.getMin()
                && dots().mapToDouble(Dot::x).distinct().count() < MAX_LOG_POINTS;
        boolean logY = logX && logarithmicY && dots().allMatch(dot -> dot.y() > dot.error());
        double[] along = IntStream.rangeClosed(0, GUIDE_POINTS)
                .mapToDouble(i -> logX
                        ? xs.getMin() * FastMath.pow(xs.getMax() / xs.getMin(), (double) i / GUIDE_POINTS)
                        : xs.getMin() + (xs.getMax() - xs.getMin()) * i / GUIDE_POINTS)
                .toArray();
        Map<String, List<Dot>> lines = new LinkedHashMap<>(bounds);
        guides.forEach((label, guide) -> lines.put(label, Dot.along(Arrays.stream(along), guide)));
        DoubleStream ys = Stream.concat(dots(), lines.values().stream().flatMap(List::stream))
                .flatMapToDouble(dot -> DoubleStream.of(dot.y() - dot.error(), dot.y() + dot.error()));
        XYChart chart = Style.chart(titles, range(Arrays.stream(along), logX), range(ys, logY));
        chart.getStyler()
                .setXAxisLogarithmic(logX)
                .setYAxisLogarithmic(logY)
                .setXAxisLogarithmicDecadeOnly(false)
                .setYAxisLogarithmicDecadeOnly(false)
                .setXAxisTickLabelsFormattingFunction(
                        logX ? x -> sparse(x, xs.getMax() < 1000 * xs.getMin() ? "13" : "1") : Style::tick)
                .setYAxisTickLabelsFormattingFunction(logY ? y -> sparse(y, "1235") : Style::tick);
        int index = 0;
        for (Map.Entry<String, List<Dot>> curve : curves.entrySet()) {
            List<Dot> dots = curve.getValue();
            Style.line(chart, curve.getKey(), dots, Style.colour(index), Style.SOLID)
                    .setMarker(
                            Style.hasErrors(dots) || dots.size() < MAX_MARKED
                                    ? Style.marker(index)
                                    : SeriesMarkers.NONE);
            index++;
        }
        boolean first = true;
        for (Map.Entry<String, List<Dot>> line : lines.entrySet()) {
            Style.line(chart, line.getKey(), line.getValue(), Style.GUIDE, first ? Style.DASHED : Style.DOTTED);
            first = false;
        }
        if (!note.isEmpty()) {
            chart.addAnnotation(new Layer((g, at) -> Style.write(
                    g,
                    note,
                    Style.TITLE,
                    at.area().getCenterX() - Style.width(note, Style.TITLE) / 2.0,
                    at.area().y + 14)));
        }
        List<String> labels = Stream.concat(curves.keySet().stream(), lines.keySet().stream())
                .filter(label -> !label.isEmpty())
                .toList();
        chart.getStyler().setLegendVisible(!labels.isEmpty());
        return labels.isEmpty() ? new Figure(chart) : Figure.withLegendBeside(chart, labels);
    }

    /** A logarithmic axis has room for labels only at these leading digits. */
    private static String sparse(double value, String digits) {
        return digits.indexOf(String.format(Locale.ROOT, "%.0e", value).charAt(0)) >= 0 ? Style.tick(value) : " ";
    }

    private static Interval range(DoubleStream values, boolean logarithmic) {
        Interval range = Style.around(logarithmic ? values.map(FastMath::log) : values);
        return logarithmic ? new Interval(FastMath.exp(range.low()), FastMath.exp(range.high())) : range;
    }

    private Stream<Dot> dots() {
        return curves.values().stream().flatMap(List::stream);
    }
}
