package org.gammatoys.runner.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.XYChart;

/** A function of two variables in colour, with a colour bar. It is white where the function is NaN. */
public final class HeatMap {
    private static final int PANEL_WIDTH = 450;
    private static final int BAR_WIDTH = 16;
    private static final int BAR_MARGIN = 100;

    private final XYChart chart;
    private final Interval xs;
    private final Interval ys;
    private final List<Layer> marks = new ArrayList<>();
    private int width = Figure.WIDTH;
    private int pixels = 720;

    public HeatMap(Titles titles, Interval xs, Interval ys) {
        this.xs = xs;
        this.ys = ys;
        chart = Style.chart(titles, xs, ys);
        chart.getStyler().setLegendVisible(false);
    }

    /** Makes it small enough to stand beside others. */
    public HeatMap asPanel() {
        width = PANEL_WIDTH;
        pixels = 260;
        return this;
    }

    /** Marks a point, even one on the edge, in a way that shows on any colour. */
    public HeatMap ring(double x, double y) {
        marks.add(new Layer((g, at) -> {
            Shape ring = new Ellipse2D.Double(at.x(x) - 8, at.y(y) - 8, 16, 16);
            g.setClip(null);
            g.setColor(Color.WHITE);
            g.setStroke(new BasicStroke(5));
            g.draw(ring);
            g.setColor(Color.BLACK);
            g.setStroke(Style.SOLID);
            g.draw(ring);
        }));
        return this;
    }

    public HeatMap outline(Shape boundary) {
        marks.add(new Layer((g, at) -> {
            g.setColor(Style.INK);
            g.setStroke(Style.THIN);
            g.draw(at.toScreen(xs, ys).createTransformedShape(boundary));
        }));
        return this;
    }

    /** Outlines the 68% and 95% regions of a chi-square, whose rises are given at the centres of equal cells. */
    public HeatMap contours(double[][] rises) {
        marks.add(new Layer((g, at) -> {
            AffineTransform toScreen =
                    at.toScreen(new Interval(-0.5, rises.length - 0.5), new Interval(-0.5, rises[0].length - 0.5));
            g.setColor(Color.WHITE);
            g.setStroke(Style.SOLID);
            for (double radius : Ellipses.RADII) {
                Path2D outline = new Path2D.Double();
                Regions.trace(rises, radius, new Path2D.Double(), outline);
                g.draw(toScreen.createTransformedShape(outline));
            }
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
        BufferedImage bar = image(1, (x, y) -> y, y -> y, scale);
        chart.addAnnotation(new Layer((g, at) -> {
            Rectangle area = at.area();
            Rectangle beside = new Rectangle(area.x + area.width + BAR_WIDTH, area.y, BAR_WIDTH, area.height);
            framed(g, bar, beside);
            label(g, beside, quantity, scale);
        }));
        return figure(scale, function, BAR_MARGIN);
    }

    /** Shades where the function is 1, and draws where it is 0 in grey. */
    public Figure shade(DoubleBinaryOperator function) {
        return figure(ColourScale.shaded(), function, Figure.MARGIN);
    }

    private Figure figure(ColourScale scale, DoubleBinaryOperator function, int margin) {
        BufferedImage image = image(
                pixels,
                (x, y) -> function.applyAsDouble(xs.low() + x * xs.width(), ys.low() + y * ys.width()),
                scale::position,
                scale);
        chart.addAnnotation(new Layer((g, at) -> framed(g, image, at.area())));
        marks.forEach(chart::addAnnotation);
        return new Figure(
                chart,
                new Dimension(width - BAR_MARGIN + margin, width - BAR_MARGIN + 15),
                new Insets(0, 0, 0, margin));
    }

    private BufferedImage image(
            int columns, DoubleBinaryOperator function, DoubleUnaryOperator position, ColourScale scale) {
        BufferedImage image = new BufferedImage(columns, pixels, BufferedImage.TYPE_INT_RGB);
        int[] line = new int[columns];
        for (int row = 0; row < pixels; row++) {
            // Most maps are histograms, whose neighbouring pixels share a value.
            double last = Double.NaN;
            for (int column = 0; column < columns; column++) {
                double value = function.applyAsDouble((column + 0.5) / columns, 1 - (row + 0.5) / pixels);
                line[column] = Double.isNaN(value)
                        ? 0xFFFFFF
                        : value == last ? line[column - 1] : scale.rgbAt(position.applyAsDouble(value));
                last = value;
            }
            image.getRaster().setDataElements(0, row, columns, 1, line);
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
