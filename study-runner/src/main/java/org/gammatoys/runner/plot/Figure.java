package org.gammatoys.runner.plot;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.intermediate.CommandSequence;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.io.IOException;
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

    private static final int LEGEND_SAMPLE = 50;
    private static final int LEGEND_ROW = 23;

    private final Dimension size;
    private final Consumer<Graphics2D> painter;

    private Figure(Dimension size, Consumer<Graphics2D> painter) {
        this.size = size;
        this.painter = painter;
    }

    /** The margins are kept free for what the chart's annotations draw beside it. */
    Figure(XYChart chart, Dimension size, Insets margins) {
        this(size, g -> {
            g.translate(margins.left, margins.top);
            chart.paint(g, size.width - margins.left - margins.right, size.height - margins.top - margins.bottom);
        });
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

    /** Figures of one size, in rows of so many. */
    public static Figure tiled(List<Figure> panels, int columns) {
        Dimension one = panels.get(0).size;
        return new Figure(
                new Dimension(
                        one.width * Math.min(columns, panels.size()),
                        one.height * ((panels.size() + columns - 1) / columns)),
                g -> {
                    for (int k = 0; k < panels.size(); k++) {
                        Graphics2D own = (Graphics2D) g.create();
                        own.translate(one.width * (k % columns), one.height * Math.floorDiv(k, columns));
                        panels.get(k).painter.accept(own);
                        own.dispose();
                    }
                });
    }

    /** In units of the layout, which a page shows as one pixel each. */
    public int width() {
        return size.width;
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
