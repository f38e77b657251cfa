package org.gammatoys.runner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.modelfile.Models;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String HOSTILE = "<b>\"x\"; $(y) ../z";

    @TempDir
    private Path folder;

    @Test
    @Tag("slow")
    void usersWordsStayTextAndEveryPlotIsAPngAndAnSvg() throws Exception {
        Path study = Run.write(
                folder,
                "s.yaml",
                Run.SMALL.replace("name: small", "name: '" + HOSTILE + "'").replace("name: quick", "name: '=1+1'")
                        + "scan: {events.bPlus: [400, 8000]}\nsystematics: [{name: <i>, detector: {resolution: 0.01}}]\n");
        Run run = Run.process(new ProcessBuilder(Run.command(List.of(), "run", study)).directory(folder.toFile()));
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out()).doesNotContain("\r", "\u001b");
        Path out = folder.resolve("results/b_x_y_z");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("&lt;b&gt;&quot;x&quot;; $(y) ../z", "&lt;i&gt;", "data:image/png;base64,")
                .doesNotContain("<b>", "<i>", "<script", "http");
        assertThat(Files.readString(out.resolve("toys.csv")))
                .contains(",'=1+1/R,")
                .doesNotContain(",=");
        assertThat(Run.summary(out).at("/points/0/estimators/0/name").asText()).isEqualTo("=1+1/R");
        String[] plots = out.resolve("plots").toFile().list();
        assertThat(plots)
                .allMatch(name -> name.matches("\\w[\\w.-]*"))
                .contains(
                        "bias-gamma.png",
                        "minima-standardised.svg",
                        "dalitz-d.png",
                        "scan-coverage-gamma-events.bPlus.png",
                        "shift-_1_1_R.svg");
        for (String name : plots) {
            assertIsPicture(out.resolve("plots").resolve(name));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    @Tag("slow")
    void withoutFontsTheNumbersAreSafeAndReportDrawsLater() throws IOException {
        Path study = Run.write(
                folder, "s.yaml", Run.SMALL.replace("[R, Rbar]", "R").replace("bootstrap: 3", "bootstrap: 0"));
        Path out = folder.resolve("out");
        ProcessBuilder bare =
                new ProcessBuilder(Run.command(List.of("-Duser.home=" + folder), "run", study, "--out", out));
        bare.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Run.write(folder, "fonts.conf", "<fontconfig/>").toString());
        bare.environment().put("DISPLAY", "");
        Run run = Run.process(bare);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("install fontconfig", "The numbers are safe", "gammatoys report")
                .doesNotContain("\tat ");
        JsonNode gamma = Run.summary(out).at("/points/0/estimators/0/gamma");
        assertThat(gamma.get("sd").asDouble()).isPositive();
        assertThat(List.of(gamma.get("pullMean"), gamma.get("pullWidth"), gamma.get("coverage")))
                .allMatch(JsonNode::isNull);
        Run.ok("report", out);
        assertThat(out.resolve("report.html")).content(UTF_8).contains("has no pulls");
    }

    @Test
    void failedFitsGetTheirRowsAndAreCounted() throws IOException {
        Path study =
                Run.write(folder, "s.yaml", Run.SMALL.replace("d: 400", "d: 4") + "  - {name: fit, method: moments}\n");
        assertThat(Run.ok("run", study, "--out", folder.resolve("out"))).contains("fit: 6 of 6 fits failed");
        assertThat(Files.readAllLines(folder.resolve("out/toys.csv")))
                .filteredOn(line -> line.contains(",fit,failed,"))
                .hasSize(6);
        assertThat(Run.summary(folder.resolve("out"))
                        .at("/points/0/estimators/2/failed")
                        .asInt())
                .isEqualTo(6);
        assertThat(folder.resolve("out/report.html")).content(UTF_8).contains("No fit succeeded");
    }

    @Test
    void theModelIsPrintedEvaluatedAndDrawn() throws Exception {
        JsonNode model = Run.json(Run.ok("model", "--json", "--out", folder.resolve("out")));
        assertThat(model.get("cpEvenFraction").asDouble()).isCloseTo(0.5441, within(1e-4));
        assertThat(model.get("fitFractions").get("rho(770)").asDouble()).isCloseTo(0.20424, within(2e-5));
        assertIsPicture(folder.resolve("out/plots/phase.png"));
        Complex value = Models.builtIn().at(0.8, 1.5);
        assertThat(Run.ok("model", "--at", Run.write(folder, "p.csv", "s13,s12\n1.5,0.8\n")))
                .isEqualTo("s12,s13,re,im\n0.8,1.5," + value.getReal() + "," + value.getImaginary() + "\n");
        assertThat(Run.refused("model", "--at", Run.write(folder, "p.csv", "1 1\n3 3\n")))
                .contains("p.csv:2", "outside");
    }

    @Test
    void misuseGetsAHint() {
        assertThat(Run.refused("genrate")).contains("did you mean 'generate'");
        assertThat(Run.refused("run", "papr")).contains("did you mean 'paper'");
        assertThat(Run.refused("run", "paper", "--shard", "0/3")).contains("--shard", "from 1");
        assertThat(Run.refused("run", "paper", "--toys", "0")).contains("--toys");
        assertThat(Run.ok("--version")).matches("gammatoys \\d+\\.\\d+\\.\\d+\\R");
        assertThat(Run.ok("completion")).contains("complete -F", "--no-plots");
    }

    private static void assertIsPicture(Path file) throws Exception {
        if (file.toString().endsWith(".png")) {
            BufferedImage image = ImageIO.read(file.toFile());
            assertThat(image.getRGB(0, 0)).isEqualTo(Color.WHITE.getRGB());
            assertThat(IntStream.range(0, image.getWidth())
                            .anyMatch(x -> image.getRGB(x, image.getHeight() / 2) != Color.WHITE.getRGB()))
                    .as("ink in %s", file)
                    .isTrue();
        } else {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
            parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            assertThat(parsers.newDocumentBuilder()
                            .parse(file.toFile())
                            .getElementsByTagName("path")
                            .getLength())
                    .isGreaterThan(5);
        }
    }
}
