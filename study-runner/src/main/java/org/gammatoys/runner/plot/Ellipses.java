package org.gammatoys.runner.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Points in a plane with their 68% and 95% ellipses, each joined to the origin. Both axes have one scale, so angles are true. */
public final class Ellipses {
    /** sqrt(-2 ln(1 - p)), for p = 68.3% and 95.4% in two dimensions. */
    static final List<Double> RADII = List.of(1.515, 2.486);

    private static final int SIDE = 520;
    private static final int FILL = 70;

    /** A measured point. */
    public record Ellipse(String label, double x, double y, double xError, double yError, double correlation) {
        /** A circle, stretched by the Cholesky factor of the covariance. */
        private Shape at(double radius) {
            AffineTransform stretch = new AffineTransform(
                    xError, correlation * yError, 0, Math.sqrt(1 - correlation * correlation) * yError, x, y);
            return stretch.createTransformedShape(new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        }
    }

    private Ellipses() {}

    /** The angle from the second point to the first, anticlockwise, is marked with {@code angle}. */
    public static Figure draw(Titles titles, Ellipse first, Ellipse second, String angle) {
        List<Ellipse> both = List.of(first, second);
        double reach = 1.2
                * both.stream()
                        .flatMapToDouble(one -> DoubleStream.of(
                                Math.abs(one.x) + RADII.get(1) * one.xError,
                                Math.abs(one.y) + RADII.get(1) * one.yError))
                        .max()
                        .orElseThrow();
        Interval range = new Interval(-reach, reach);
        XYChart chart = Style.chart(titles, range, range);
        chart.getStyler()
                .setXAxisTickMarkSpacingHint(60)
                .setYAxisTickMarkSpacingHint(60)
                .setLegendVisible(false);
        chart.addAnnotation(new Layer((g, at) -> {
            Rectangle area = at.area();
            AffineTransform toScreen = at.toScreen(range, range);
            g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            g.setStroke(Style.THIN);
            g.setColor(Color.LIGHT_GRAY);
            g.draw(toScreen.createTransformedShape(new Line2D.Double(-reach, 0, reach, 0)));
            g.draw(toScreen.createTransformedShape(new Line2D.Double(0, -reach, 0, reach)));
            IntStream.range(0, 2).forEach(k -> paint(g, both.get(k), Style.colour(k), toScreen));
            arc(g, first, second, angle, toScreen);
            for (int k = 0; k < 2; k++) {
                g.setColor(Style.colour(k));
                g.fillRect(area.x + 12 + 62 * k, area.y + 11, 14, 14);
                Style.write(g, both.get(k).label, area.x + 32 + 62 * k, area.y + 18);
            }
            String levels = "68% and 95% CL";
            Style.write(g, levels, area.getMaxX() - 12 - Style.width(levels), area.y + 18);
        }));
        return new Figure(chart, new Dimension(SIDE + 26, SIDE), new Insets(0, 0, 0, 10));
    }

    private static void paint(Graphics2D g, Ellipse one, Color colour, AffineTransform toScreen) {
        for (double radius : RADII) {
            Shape outline = toScreen.createTransformedShape(one.at(radius));
            g.setColor(Style.faint(colour, FILL));
            g.fill(outline);
            g.setColor(colour);
            g.draw(outline);
        }
        g.setColor(Style.INK);
        g.draw(toScreen.createTransformedShape(new Line2D.Double(0, 0, one.x, one.y)));
        Point2D centre = toScreen.transform(new Point2D.Double(one.x, one.y), null);
        SeriesMarkers.CIRCLE.paint(g, centre.getX(), centre.getY(), 7);
    }

    private static void arc(Graphics2D g, Ellipse to, Ellipse from, String label, AffineTransform toScreen) {
        double start = FastMath.atan2(from.y, from.x);
        double sweep = (FastMath.atan2(to.y, to.x) - start + 2 * Math.PI) % (2 * Math.PI);
        double radius = 0.3 * Math.min(FastMath.hypot(to.x, to.y), FastMath.hypot(from.x, from.y));
        Arc2D arc = new Arc2D.Double();
        // Java's angles turn towards negative y.
        arc.setArcByCenter(0, 0, radius, -Math.toDegrees(start), -Math.toDegrees(sweep), Arc2D.OPEN);
        g.setStroke(Style.THIN);
        g.draw(toScreen.createTransformedShape(arc));
        double pixels = radius * toScreen.getScaleX() + 16;
        double middle = start + sweep / 2;
        Style.write(
                g,
                label,
                toScreen.getTranslateX() + pixels * FastMath.cos(middle) - Style.width(label) / 2.0,
                toScreen.getTranslateY() - pixels * FastMath.sin(middle));
    }
}
