package org.gammatoys.runner.plot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import de.erichseifert.vectorgraphics2d.intermediate.CommandSequence;
import de.erichseifert.vectorgraphics2d.intermediate.commands.AffineTransformCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.Command;
import de.erichseifert.vectorgraphics2d.intermediate.commands.CreateCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.DisposeCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.DrawImageCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.DrawShapeCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.FillShapeCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetBackgroundCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetClipCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetFontCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetHintCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetStrokeCommand;
import de.erichseifert.vectorgraphics2d.intermediate.commands.SetTransformCommand;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Writes recorded drawing commands as SVG. VectorGraphics2D's own writer, which goes through a DOM, adds a tenth to a short study. */
final class Svg {
    private static final List<String> CAPS = List.of("butt", "round", "square");
    private static final List<String> JOINS = List.of("miter", "round", "bevel");

    /** By the segment types of {@link PathIterator}: the letter, and how many coordinates follow it. */
    private static final String SEGMENTS = "MLQCZ";

    private static final int[] COORDINATES = {2, 2, 4, 6, 0};

    private final StringBuilder text = new StringBuilder();
    private final Deque<Pen> saved = new ArrayDeque<>();
    private Pen pen = new Pen(new AffineTransform(), Color.BLACK, new BasicStroke(), 0);
    private int clips;

    /** The clip is the number of its path, or 0. */
    private record Pen(AffineTransform transform, Color colour, BasicStroke stroke, int clip) {}

    private Svg() {}

    /** Text must have been drawn as outlines. */
    static byte[] of(CommandSequence commands, Dimension size) throws IOException {
        Svg svg = new Svg();
        svg.text.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\""
                + " xmlns:xlink=\"http://www.w3.org/1999/xlink\" version=\"1.1\" width=\"" + size.width
                + "px\" height=\"" + size.height
                + "px\" viewBox=\"0 0 " + size.width + " " + size.height + "\">\n");
        for (Command<?> command : commands) {
            svg.obey(command);
        }
        return svg.text.append("</svg>\n").toString().getBytes(US_ASCII);
    }

    private void obey(Command<?> command) throws IOException {
        if (command instanceof FillShapeCommand fill) {
            fill(fill.getValue());
        } else if (command instanceof DrawShapeCommand draw) {
            stroke(draw.getValue());
        } else if (command instanceof DrawImageCommand image) {
            image(image);
        } else if (command instanceof CreateCommand) {
            saved.push(pen);
        } else if (command instanceof DisposeCommand) {
            pen = saved.pop();
        } else if (!(command instanceof SetHintCommand
                || command instanceof SetFontCommand
                || command instanceof SetBackgroundCommand)) {
            pen = changedBy(command);
        }
    }

    private Pen changedBy(Command<?> command) {
        if (command instanceof SetTransformCommand set) {
            return new Pen(set.getValue(), pen.colour, pen.stroke, pen.clip);
        }
        if (command instanceof AffineTransformCommand move) {
            AffineTransform moved = new AffineTransform(pen.transform);
            moved.concatenate(move.getValue());
            return new Pen(moved, pen.colour, pen.stroke, pen.clip);
        }
        if (command instanceof SetClipCommand clip) {
            return new Pen(
                    pen.transform, pen.colour, pen.stroke, clip.getValue() == null ? 0 : define(clip.getValue()));
        }
        if (command instanceof SetStrokeCommand set && set.getValue() instanceof BasicStroke stroke) {
            return new Pen(pen.transform, pen.colour, stroke, pen.clip);
        }
        if (command.getValue() instanceof Color colour) {
            return new Pen(pen.transform, colour, pen.stroke, pen.clip);
        }
        throw new IllegalStateException("a plot cannot use " + command);
    }

    private int define(Shape clip) {
        text.append("<clipPath id=\"clip").append(++clips).append("\">");
        path(clip);
        text.append("/></clipPath>\n");
        return clips;
    }

    private void fill(Shape shape) {
        path(shape);
        paint("fill");
        if (shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD) {
            text.append(" fill-rule=\"evenodd\"");
        }
        close();
    }

    /** Plots are moved and turned but never scaled, so a stroke keeps its width. */
    private void stroke(Shape shape) {
        BasicStroke stroke = pen.stroke;
        path(shape);
        paint("stroke");
        text.append(" fill=\"none\" stroke-linecap=\"" + CAPS.get(stroke.getEndCap()) + "\" stroke-linejoin=\""
                + JOINS.get(stroke.getLineJoin()) + "\"");
        attribute("stroke-width", stroke.getLineWidth());
        attribute("stroke-miterlimit", Math.max(1, stroke.getMiterLimit()));
        float[] dashes = stroke.getDashArray();
        if (dashes != null) {
            attribute(
                    "stroke-dasharray",
                    IntStream.range(0, dashes.length)
                            .mapToDouble(k -> dashes[k])
                            .toArray());
            attribute("stroke-dashoffset", stroke.getDashPhase());
        }
        close();
    }

    private void image(DrawImageCommand image) throws IOException {
        Rectangle2D place = pen.transform
                .createTransformedShape(
                        new Rectangle2D.Double(image.getX(), image.getY(), image.getWidth(), image.getHeight()))
                .getBounds2D();
        text.append("<image preserveAspectRatio=\"none\"");
        attribute("x", place.getX());
        attribute("y", place.getY());
        attribute("width", place.getWidth());
        attribute("height", place.getHeight());
        text.append(" xlink:href=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(Png.of((BufferedImage) image.getValue())))
                .append('"');
        close();
    }

    /** Opens an element, in the coordinates of the page. */
    private void path(Shape shape) {
        text.append("<path d=\"");
        double[] at = new double[6];
        for (PathIterator path = shape.getPathIterator(pen.transform); !path.isDone(); path.next()) {
            int segment = path.currentSegment(at);
            text.append(SEGMENTS.charAt(segment));
            numbers(at, COORDINATES[segment]);
        }
        text.append('"');
    }

    private void paint(String part) {
        text.append(" " + part + "=\"#")
                .append(Integer.toHexString(pen.colour.getRGB() | 0xFF000000), 2, 8)
                .append('"');
        if (pen.colour.getAlpha() < 255) {
            attribute(part + "-opacity", pen.colour.getAlpha() / 255.0);
        }
    }

    private void close() {
        text.append(pen.clip == 0 ? "/>\n" : " clip-path=\"url(#clip" + pen.clip + ")\"/>\n");
    }

    private void attribute(String name, double... values) {
        text.append(' ').append(name).append("=\"");
        numbers(values, values.length);
        text.append('"');
    }

    /** To a hundredth of a pixel. */
    private void numbers(double[] values, int count) {
        for (int k = 0; k < count; k++) {
            long hundredths = Math.round(100 * Math.abs(values[k]));
            text.append(k == 0 ? "" : " ").append(values[k] < 0 ? "-" : "").append(hundredths / 100);
            text.append('.').append((char) ('0' + hundredths / 10 % 10)).append((char) ('0' + hundredths % 10));
        }
    }
}
