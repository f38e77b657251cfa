package org.gammatoys.runner.plot;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.XYChart;

/** Named values with errors, one to a row, beside a reference line. */
public final class Forest {
    private static final int ROW_HEIGHT = 28;
    private static final int FRAME_HEIGHT = 120;
    private static final int MIN_HEIGHT = 240;
    private static final int MAX_ROWS = 120;
    private static final int CAP = 4;

    /** A row, coloured by its group. */
    public record Row(String label, double value, double error, int group) {
        double reach() {
            return Double.isFinite(error) ? error : 0;
        }
    }

    private Forest() {}

    /** Draws the first {@value #MAX_ROWS} rows. One without a value keeps its label. */
    public static Figure draw(Titles titles, List<Row> all, double reference) {
        List<Row> rows = all.subList(0, Math.min(MAX_ROWS, all.size()));
        String cut = rows.size() < all.size() ? " (" + rows.size() + " of " + all.size() + " rows)" : "";
        Interval ys = new Interval(0.5 - rows.size() - 0.2, 0.7);
        DoubleStream ends = rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(reference, row.value - row.reach(), row.value + row.reach()));
        XYChart chart = Style.chart(new Titles(titles.top() + cut, titles.x(), titles.y()), Style.around(ends), ys);
        chart.getStyler()
                .setYAxisTicksVisible(false)
                .setYAxisTitleVisible(false)
                .setLegendVisible(false);
        List<Dot> guide = List.of(new Dot(reference, ys.low()), new Dot(reference, ys.high()));
        Style.line(chart, "", guide, Style.GUIDE, Style.DASHED);
        chart.addAnnotation(new Layer(
                (g, at) -> IntStream.range(0, rows.size()).forEach(k -> paint(g, at, rows.get(k), at.y(-k)))));
        int labels = Style.widest(rows.stream().map(Row::label));
        return new Figure(
                chart,
                new Dimension(
                        Math.max(Figure.WIDTH, labels + Figure.WIDTH * 3 / 4),
                        Math.max(MIN_HEIGHT, FRAME_HEIGHT + ROW_HEIGHT * rows.size())),
                new Insets(0, labels + 10, 0, 10));
    }

    private static void paint(Graphics2D g, Layer at, Row row, int y) {
        String label = Style.label(row.label);
        Style.write(g, label, at.area().x - 8.0 - Style.width(label), y);
        if (Double.isFinite(row.value)) {
            g.setColor(Style.colour(row.group));
            g.setStroke(Style.SOLID);
            int from = at.x(row.value - row.reach());
            int to = at.x(row.value + row.reach());
            g.drawLine(from, y, to, y);
            g.drawLine(from, y - CAP, from, y + CAP);
            g.drawLine(to, y - CAP, to, y + CAP);
            Style.marker(row.group).paint(g, at.x(row.value), y, 10);
        }
    }
}
