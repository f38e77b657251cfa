package org.gammatoys.runner.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.XYChart;

/** A function of two variables in colour, with a colour bar. It is white where the function is NaN. */
public final class HeatMap {
    private static final int PIXELS = 720;
    private static final int BAR_WIDTH = 16;
    private static final int BAR_MARGIN = 100;

    private final XYChart chart;
    private final Interval xs;
    private final Interval ys;
    private final List<Layer> marks = new ArrayList<>();

    public HeatMap(Titles titles, Interval xs, Interval ys) {
        this.xs = xs;
        this.ys = ys;
        chart = Style.chart(titles, xs, ys);
        chart.getStyler().setLegendVisible(false);
    }

    public HeatMap outline(Shape boundary) {
        marks.add(new Layer((g, at) -> {
            g.setColor(Style.INK);
            g.setStroke(Style.THIN);
            g.draw(at.toScreen(xs, ys).createTransformedShape(boundary));
        }));
        return this;
    }

    public HeatMap cross(double x, double y) {
        marks.add(new Layer((g, at) -> {
            g.setColor(Color.WHITE);
            g.setStroke(Style.SOLID);
            g.drawLine(at.x(x) - 7, at.y(y), at.x(x) + 7, at.y(y));
            g.drawLine(at.x(x), at.y(y) - 7, at.x(x), at.y(y) + 7);
        }));
        return this;
    }

    public Figure draw(String quantity, ColourScale scale, DoubleBinaryOperator function) {
        BufferedImage image = image(
                PIXELS,
                (x, y) -> scale.position(function.applyAsDouble(xs.low() + x * xs.width(), ys.low() + y * ys.width())),
                scale);
        BufferedImage bar = image(1, (x, y) -> y, scale);
        chart.addAnnotation(new Layer((g, at) -> {
            Rectangle area = at.area();
            Rectangle beside = new Rectangle(area.x + area.width + BAR_WIDTH, area.y, BAR_WIDTH, area.height);
            framed(g, image, area);
            framed(g, bar, beside);
            label(g, beside, quantity, scale);
        }));
        marks.forEach(chart::addAnnotation);
        return new Figure(
                chart, new Dimension(Figure.WIDTH, Figure.WIDTH - BAR_MARGIN + 15), new Insets(0, 0, 0, BAR_MARGIN));
    }

    private static BufferedImage image(int columns, DoubleBinaryOperator position, ColourScale scale) {
        BufferedImage image = new BufferedImage(columns, PIXELS, BufferedImage.TYPE_INT_RGB);
        int[] pixels = new int[columns];
        for (int row = 0; row < PIXELS; row++) {
            for (int column = 0; column < columns; column++) {
                double value = position.applyAsDouble((column + 0.5) / columns, 1 - (row + 0.5) / PIXELS);
                pixels[column] = Double.isNaN(value) ? 0xFFFFFF : scale.rgbAt(value);
            }
            image.getRaster().setDataElements(0, row, columns, 1, pixels);
        }
        return image;
    }

    private static void framed(Graphics2D g, BufferedImage image, Rectangle area) {
        g.drawImage(image, area.x, area.y, area.width, area.height, null);
        g.setColor(Style.INK);
        g.setStroke(Style.THIN);
        g.draw(area);
    }

    private static void label(Graphics2D g, Rectangle bar, String quantity, ColourScale scale) {
        for (double tick : scale.ticks()) {
            int y = (int) Math.rint(bar.getMaxY() - scale.position(tick) * bar.height);
            g.drawLine(bar.x + bar.width, y, bar.x + bar.width + 4, y);
            Style.write(g, Style.tick(tick), bar.getMaxX() + 7, y);
        }
        AffineTransform upright = g.getTransform();
        g.translate(bar.x + BAR_MARGIN - BAR_WIDTH - 4, bar.y + bar.height / 2);
        g.rotate(-Math.PI / 2);
        Style.write(g, quantity, -Style.width(quantity) / 2.0, 0);
        g.setTransform(upright);
    }
}
