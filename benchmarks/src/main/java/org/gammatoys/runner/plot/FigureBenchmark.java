package org.gammatoys.runner.plot;

import de.erichseifert.vectorgraphics2d.intermediate.CommandSequence;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Encodes one histogram. */
@State(Scope.Thread)
public class FigureBenchmark {
    private final BufferedImage image =
            new BufferedImage(Figure.SCALE * Figure.WIDTH, Figure.SCALE * Figure.HEIGHT, BufferedImage.TYPE_INT_RGB);

    private final Figure figure = new Histogram(new Titles("title", "x", "y"), new Bins(0, 1, 5))
            .add("toys", new double[] {1, 4, 6, 4, 1})
            .draw();
    private final CommandSequence commands = figure.commands();

    @Setup
    public void draw() throws IOException {
        byte[] png = figure.png();
        image.createGraphics().drawImage(ImageIO.read(new ByteArrayInputStream(png)), 0, 0, null);
    }

    @Benchmark
    public byte[] ownPng() throws IOException {
        return Png.of(image);
    }

    @Benchmark
    public byte[] imageIoPng() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    @Benchmark
    public byte[] ownSvg() throws IOException {
        return Svg.of(commands, new Dimension(Figure.WIDTH, Figure.HEIGHT));
    }

    @Benchmark
    public byte[] librarySvg() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new SVGProcessor()
                .getDocument(commands, new PageSize(Figure.WIDTH, Figure.HEIGHT))
                .writeTo(bytes);
        return bytes.toByteArray();
    }
}
