package org.gammatoys.runner.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SvgTest {
    private final VectorGraphics2D g = new VectorGraphics2D();

    @Test
    void aShapeLandsWhereItsTransformsPutIt() throws IOException {
        g.translate(10, 20);
        g.rotate(Math.PI / 2);
        g.setColor(Style.faint(Style.colour(0), 51));
        g.setStroke(Style.DASHED);
        g.draw(new Line2D.Double(0, 0, 1.057, 10.5));
        assertThat(svg())
                .contains(
                        "d=\"M10.00 20.00L-0.50 21.06\" stroke=\"#0072b2\" stroke-opacity=\"0.20\" fill=\"none\"",
                        "stroke-width=\"2.00\"",
                        "stroke-dasharray=\"7.00 5.00\"");
    }

    @Test
    void aClipAndAColourEndWithTheGraphicsThatSetThem() throws IOException {
        Graphics2D inner = (Graphics2D) g.create();
        inner.setClip(0, 0, 5, 5);
        inner.setColor(Color.RED);
        inner.fillRect(1, 1, 9, 9);
        inner.dispose();
        g.fillRect(2, 2, 9, 9);
        assertThat(svg())
                .containsSubsequence(
                        "<clipPath id=\"clip1\"><path d=\"M0.00 0.00L5.00 0.00",
                        "fill=\"#ff0000\" clip-path=\"url(#clip1)\"/>",
                        "M2.00 2.00",
                        "fill=\"#000000\"/>");
    }

    @Test
    void anImageKeepsItsPixelsAndItsPlace() throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(1, 0, 0x123456);
        g.translate(1, 2);
        g.drawImage(image, 3, 4, 20, 10, null);
        assertThat(svg()).contains("x=\"4.00\" y=\"6.00\" width=\"20.00\" height=\"10.00\"");
        byte[] png = Base64.getDecoder().decode(svg().replaceFirst("(?s).*base64,([^\"]*).*", "$1"));
        assertThat(ImageIO.read(new ByteArrayInputStream(png)).getRGB(1, 0)).isEqualTo(0xFF123456);
    }

    @Test
    void whatItCannotDrawIsNotLeftOutInSilence() {
        g.setPaint(new GradientPaint(0, 0, Color.RED, 1, 1, Color.BLUE));
        assertThatThrownBy(this::svg).isInstanceOf(IllegalStateException.class);
    }

    private String svg() throws IOException {
        return new String(Svg.of(g.getCommands(), new Dimension(40, 30)), UTF_8);
    }
}
