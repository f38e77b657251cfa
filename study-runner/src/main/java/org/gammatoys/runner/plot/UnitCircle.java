package org.gammatoys.runner.plot;

import java.awt.Dimension;
import java.awt.Insets;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Points that are numbered from 1, beside a circle of radius 1. */
public final class UnitCircle {
    private static final int SIDE = 500;
    private static final Interval RANGE = new Interval(-1.15, 1.15);

    private UnitCircle() {}

    public static Figure draw(Titles titles, List<Dot> points) {
        XYChart chart = Style.chart(titles, RANGE, RANGE);
        chart.getStyler().setLegendVisible(false);
        chart.addAnnotation(new Layer((g, at) -> {
            g.setColor(Style.GUIDE);
            g.setStroke(Style.THIN);
            g.draw(at.toScreen(RANGE, RANGE).createTransformedShape(new Ellipse2D.Double(-1, -1, 2, 2)));
            for (int k = 0; k < points.size(); k++) {
                Dot point = points.get(k);
                g.setColor(Style.colour(0));
                SeriesMarkers.CIRCLE.paint(g, at.x(point.x()), at.y(point.y()), 10);
                Style.write(g, Integer.toString(k + 1), at.x(point.x()) + 8.0, at.y(point.y()) - 8.0);
            }
        }));
        return new Figure(chart, new Dimension(SIDE + 26, SIDE), new Insets(0, 0, 0, Figure.MARGIN));
    }
}
