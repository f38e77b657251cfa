package org.gammatoys.runner.plot;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.Styler;

/** Named values with intervals, one to a row, beside a dashed line to compare them with. */
public final class Forest {
    private static final int ROW_HEIGHT = 28;

    /** Between the values of one row. */
    private static final int SPACING = 9;

    private static final int FRAME_HEIGHT = 120;
    private static final int MIN_HEIGHT = 240;
    private static final int MAX_ROWS = 120;
    private static final int PANEL_WIDTH = 310;
    private static final int CAP = 4;

    private final Titles titles;
    private final List<Row> rows;
    private final double reference;
    private final int omitted;

    /** A value and the ends of its bar. */
    public record Bar(double value, double low, double high) {
        public static Bar around(double value, double error) {
            double reach = Double.isFinite(error) ? error : 0;
            return new Bar(value, value - reach, value + reach);
        }
    }

    /** A row has one bar, or one for each entry of the legend. One without a value keeps its place. */
    public record Row(String label, List<Bar> bars) {}

    /** It takes the first {@value #MAX_ROWS} rows. A reference of NaN is not drawn. */
    public Forest(Titles titles, List<Row> all, double reference) {
        this.titles = titles;
        this.reference = reference;
        rows = all.subList(0, Math.min(MAX_ROWS, all.size()));
        omitted = all.size() - rows.size();
    }

    public Figure draw() {
        return draw(List.of());
    }

    public Figure draw(List<String> legend) {
        return draw(true, Figure.WIDTH * 3 / 4, legend);
    }

    /** With another of the same rows to its right. */
    public Figure beside(Forest other) {
        return Figure.tiled(List.of(draw(true, PANEL_WIDTH, List.of()), other.draw(false, PANEL_WIDTH, List.of())), 2);
    }

    private Figure draw(boolean labelled, int axisWidth, List<String> legend) {
        Interval ys = new Interval(0.3 - rows.size(), 0.7);
        Interval xs = Style.around(rows.stream()
                .flatMap(row -> row.bars.stream())
                .flatMapToDouble(bar -> DoubleStream.of(reference, bar.low, bar.high)));
        String cut = omitted > 0 ? " (" + rows.size() + " of " + (rows.size() + omitted) + " rows)" : "";
        XYChart chart = Style.chart(new Titles(titles.top() + cut, titles.x(), titles.y()), xs, ys);
        chart.getStyler()
                .setYAxisTicksVisible(false)
                .setYAxisTitleVisible(false)
                .setLegendVisible(legend.size() > 1)
                .setLegendPosition(Styler.LegendPosition.OutsideE);
        if (Double.isFinite(reference)) {
            Style.line(
                    chart,
                    "",
                    List.of(new Dot(reference, ys.low()), new Dot(reference, ys.high())),
                    Style.GUIDE,
                    Style.DASHED);
        }
        for (int k = 0; k < legend.size(); k++) {
            // Off the plot, for the legend alone.
            Style.line(
                            chart,
                            legend.get(k),
                            List.of(new Dot(xs.low(), 2 * rows.size() + 2)),
                            Style.colour(k),
                            Style.SOLID)
                    .setMarker(Style.marker(k));
        }
        chart.addAnnotation(new Layer((g, at) ->
                IntStream.range(0, rows.size()).forEach(k -> paint(g, at, rows.get(k), at.y(-k), labelled))));
        int labels = labelled ? Style.widest(rows.stream().map(Row::label)) + Figure.MARGIN : 0;
        int beside = legend.size() > 1 ? Style.widest(legend.stream()) + 50 : 0;
        int height = FRAME_HEIGHT + Math.max(ROW_HEIGHT, SPACING * (legend.size() + 1)) * Math.max(rows.size(), 1);
        return new Figure(
                chart,
                new Dimension(
                        labels + axisWidth + beside,
                        Math.max(Math.max(MIN_HEIGHT, height), ROW_HEIGHT * (legend.size() + 2))),
                new Insets(0, labels, 0, Figure.MARGIN));
    }

    private static void paint(Graphics2D g, Layer at, Row row, int middle, boolean labelled) {
        if (labelled) {
            Style.write(g, row.label, at.area().x - 8.0 - Style.width(row.label), middle);
        }
        for (int k = 0; k < row.bars.size(); k++) {
            Bar bar = row.bars.get(k);
            int y = middle + SPACING * (2 * k + 1 - row.bars.size()) / 2;
            g.setColor(Style.colour(k));
            g.setStroke(Style.SOLID);
            if (bar.high > bar.low) {
                g.drawLine(at.x(bar.low), y, at.x(bar.high), y);
                g.drawLine(at.x(bar.low), y - CAP, at.x(bar.low), y + CAP);
                g.drawLine(at.x(bar.high), y - CAP, at.x(bar.high), y + CAP);
            }
            if (Double.isFinite(bar.value)) {
                Style.marker(k).paint(g, at.x(bar.value), y, row.bars.size() > 1 ? 8 : 10);
            }
        }
    }
}
