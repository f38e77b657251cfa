package org.gammatoys.runner.plot;

import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.XYChart;

/** The 68% and 95% regions of two parameters, of any shape, from the rise of a chi-square on a grid. */
public final class Regions {
    private static final int FILL = 45;

    /** The last surface is the result, and stands out. */
    private static final int LAST_FILL = 130;

    /** The rises are by x and then by y, at even steps from end to end of each range. */
    @SuppressWarnings("ArrayRecordComponent") // It is drawn, and never compared.
    public record Surface(String label, Interval x, Interval y, double[][] rises) {}

    private Regions() {}

    public static Figure draw(Titles titles, List<Surface> surfaces) {
        Interval x = span(surfaces, Surface::x);
        Interval y = span(surfaces, Surface::y);
        XYChart chart = Style.chart(titles, x, y);
        for (int k = 0; k < surfaces.size(); k++) {
            // A line of no length, for the legend.
            Style.line(chart, surfaces.get(k).label, List.of(new Dot(x.low(), y.low())), Style.colour(k), Style.SOLID);
        }
        chart.addAnnotation(new Layer((g, at) -> {
            g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            for (int k = 0; k < surfaces.size(); k++) {
                Surface surface = surfaces.get(k);
                AffineTransform toScreen = at.toScreen(x, y);
                toScreen.translate(surface.x.low(), surface.y.low());
                toScreen.scale(
                        surface.x.width() / (surface.rises.length - 1),
                        surface.y.width() / (surface.rises[0].length - 1));
                for (double radius : Ellipses.RADII) {
                    Path2D inside = new Path2D.Double();
                    Path2D outline = new Path2D.Double();
                    trace(surface.rises, radius, inside, outline);
                    g.setColor(Style.faint(Style.colour(k), k + 1 < surfaces.size() ? FILL : LAST_FILL));
                    g.fill(toScreen.createTransformedShape(inside));
                    g.setColor(Style.colour(k));
                    g.setStroke(Style.SOLID);
                    g.draw(toScreen.createTransformedShape(outline));
                }
            }
        }));
        return Figure.withLegendBeside(
                chart, surfaces.stream().map(Surface::label).toList());
    }

    /** Marching squares, in units of the grid. It interpolates the root of the rise, which is linear across a valley. */
    static void trace(double[][] rises, double radius, Path2D inside, Path2D outline) {
        int[][] corners = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
        for (int i = 0; i + 1 < rises.length; i++) {
            for (int j = 0; j + 1 < rises[i].length; j++) {
                List<Point2D> polygon = new ArrayList<>();
                List<Integer> exits = new ArrayList<>();
                for (int k = 0; k < 4; k++) {
                    int[] from = corners[k];
                    int[] to = corners[k + 1];
                    double here = Math.sqrt(rises[i + from[0]][j + from[1]]) - radius;
                    double there = Math.sqrt(rises[i + to[0]][j + to[1]]) - radius;
                    if (here < 0) {
                        polygon.add(new Point2D.Double(i + from[0], j + from[1]));
                    }
                    if ((here < 0) != (there < 0)) {
                        double share = here / (here - there);
                        if (here < 0) {
                            exits.add(polygon.size());
                        }
                        polygon.add(new Point2D.Double(
                                i + from[0] + share * (to[0] - from[0]), j + from[1] + share * (to[1] - from[1])));
                    }
                }
                for (int k = 0; k < polygon.size(); k++) {
                    Line2D side = new Line2D.Double(polygon.get(k), polygon.get((k + 1) % polygon.size()));
                    inside.append(side, k > 0);
                    if (exits.contains(k)) {
                        outline.append(side, false);
                    }
                }
            }
        }
    }

    private static Interval span(List<Surface> surfaces, Function<Surface, Interval> axis) {
        return new Interval(
                surfaces.stream().map(axis).mapToDouble(Interval::low).min().orElseThrow(),
                surfaces.stream().map(axis).mapToDouble(Interval::high).max().orElseThrow());
    }
}
