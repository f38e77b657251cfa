package org.gammatoys.runner.plot;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.intermediate.CommandSequence;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.Styler;

/** A finished plot. Use it on one thread. */
public final class Figure {
    static final int WIDTH = 640;
    static final int HEIGHT = 440;
    static final int MARGIN = 10;

    /** Pixels of the PNG to a unit of the layout, enough for a projector. */
    static final int SCALE = 2;

    /** Of a PDF: a unit of the layout is a pixel at 96 to the inch. */
    private static final double MILLIMETRES = 25.4 / 96;

    private static final int TITLE_LINE = 22;

    /** About the room that the y axis takes. */
    private static final int TITLE_INDENT = 50;

    private static final int LEGEND_SAMPLE = 50;
    private static final int LEGEND_ROW = 23;

    private final Dimension size;
    private final Consumer<Graphics2D> painter;

    private Figure(Dimension size, Consumer<Graphics2D> painter) {
        this.size = size;
        this.painter = painter;
    }

    /** The margins are kept free for what the chart's annotations draw beside it. A title of several lines makes the figure taller. */
    Figure(XYChart chart, Dimension wanted, Insets margins) {
        List<String> title = Style.wrapped(chart.getTitle(), wanted.width - TITLE_INDENT);
        int extra = TITLE_LINE * Math.max(0, title.size() - 1);
        int top = TITLE_LINE + MARGIN / 2 + extra;
        size = new Dimension(wanted.width, wanted.height + extra);
        painter = g -> {
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            int width = wanted.width - margins.left - margins.right;
            for (int k = 0; k < title.size(); k++) {
                int length = Style.width(title.get(k), Style.TITLE);
                double left =
                        Math.min(margins.left + (width + TITLE_INDENT - length) / 2.0, wanted.width - length - MARGIN);
                Style.write(g, title.get(k), Style.TITLE, left, TITLE_LINE * (k + 0.75));
            }
            g.translate(margins.left, top);
            chart.paint(g, width, wanted.height + extra - top);
        };
    }

    Figure(XYChart chart) {
        this(chart, new Dimension(WIDTH, HEIGHT), new Insets(0, 0, 0, MARGIN));
    }

    /** Widens the figure for a legend to the right of the axes. */
    static Figure withLegendBeside(XYChart chart, Collection<String> labels) {
        chart.getStyler().setLegendPosition(Styler.LegendPosition.OutsideE);
        int width = WIDTH + Math.max(0, Style.widest(labels.stream()) - LEGEND_SAMPLE);
        int height = Math.max(HEIGHT, LEGEND_ROW * (labels.size() + 4));
        return new Figure(chart, new Dimension(width, height), new Insets(0, 0, 0, 0));
    }

    /** Figures in rows of so many. */
    public static Figure tiled(List<Figure> panels, int columns) {
        List<Rectangle> places = new ArrayList<>();
        Rectangle all = new Rectangle();
        for (Figure panel : panels) {
            Rectangle last =
                    places.size() % columns == 0 ? new Rectangle(0, all.height, 0, 0) : places.get(places.size() - 1);
            places.add(new Rectangle(last.x + last.width, last.y, panel.size.width, panel.size.height));
            all.add(places.get(places.size() - 1));
        }
        return new Figure(all.getSize(), g -> {
            for (int k = 0; k < panels.size(); k++) {
                Graphics2D own = (Graphics2D) g.create();
                own.translate(places.get(k).x, places.get(k).y);
                panels.get(k).painter.accept(own);
                own.dispose();
            }
        });
    }

    /** In units of the layout, which a page shows as one pixel each. */
    public int width() {
        return size.width;
    }

    public int height() {
        return size.height;
    }

    public byte[] pdf() throws IOException {
        VectorGraphics2D g = new VectorGraphics2D();
        g.scale(MILLIMETRES, MILLIMETRES);
        paint(g);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new PDFProcessor(true)
                .getDocument(g.getCommands(), new PageSize(MILLIMETRES * size.width, MILLIMETRES * size.height))
                .writeTo(bytes);
        return bytes.toByteArray();
    }

    public byte[] png() throws IOException {
        BufferedImage image = new BufferedImage(SCALE * size.width, SCALE * size.height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(SCALE, SCALE);
        paint(g);
        g.dispose();
        return Png.of(image);
    }

    public byte[] svg() throws IOException {
        return Svg.of(commands(), size);
    }

    CommandSequence commands() {
        VectorGraphics2D g = new VectorGraphics2D();
        paint(g);
        return g.getCommands();
    }

    private void paint(Graphics2D g) {
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, size.width, size.height);
        painter.accept(g);
    }
}
