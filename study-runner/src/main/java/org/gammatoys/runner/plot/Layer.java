package org.gammatoys.runner.plot;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.function.BiConsumer;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.AnnotationLine;

/** Draws over a chart, in its coordinates, what XChart has no series for. Its public annotations are all concrete. */
final class Layer extends AnnotationLine {
    private final BiConsumer<Graphics2D, Layer> painter;

    Layer(BiConsumer<Graphics2D, Layer> painter) {
        super(0, false, false);
        this.painter = painter;
    }

    @Override
    public void paint(Graphics2D g) {
        painter.accept(g, this);
    }

    int x(double value) {
        return getXAxisScreenValue(value);
    }

    int y(double value) {
        return getYAxisScreenValue(value);
    }

    /** The area within the axes. */
    Rectangle area() {
        int left = getXAxisScreenValueForMin();
        // XChart gives these two the other way round.
        int top = Math.min(getYAxisScreenValueForMin(), getYAxisScreenValueForMax());
        int bottom = Math.max(getYAxisScreenValueForMin(), getYAxisScreenValueForMax());
        return new Rectangle(left, top, getXAxisScreenValueForMax() - left, bottom - top);
    }

    /** From the values on two linear axes, with these ranges, to the screen. Unlike {@link #x} and {@link #y}, it does not round. */
    AffineTransform toScreen(Interval x, Interval y) {
        Rectangle area = area();
        AffineTransform toScreen = AffineTransform.getTranslateInstance(area.x, area.getMaxY());
        toScreen.scale(area.width / x.width(), -area.height / y.width());
        toScreen.translate(-x.low(), -y.low());
        return toScreen;
    }
}
