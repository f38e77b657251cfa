package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CombineTest {
    private static final String EXAMPLE = "../examples/measurements/lhcb-2021.yaml";
    private static final String TWO_BODY = "src/test/resources/two-body.yaml";
    private static final Path PUBLISHED = Path.of("../../shared/outside/measurements");

    @TempDir
    Path folder;

    /** The values are those of an independent fit. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lhcb-2021            | 68.739 | 63.588 | 73.894 | 118.34 | 0.09039 | 0.214
            lhcb-besiii-2026     | 71.323 | 66.322 | 76.293 | 121.63 | 0.09486 | 0.421
            belle-2022           | 78.442 | 66.788 | 89.964 | 124.75 | 0.12914 | 0.087
            lhcb-2014            | 62.140 | 48.116 | 77.191 | 133.80 | 0.07964 | 0.001
            lhcb-2021 belle-2022 | 70.180 | 65.503 | 74.855 | 118.83 | 0.09513 | 9.223
            lhcb-2021 two-body   | 62.001 | 57.821 | 66.095 | 124.41 | 0.09876 | 9.066
            """)
    void publishedMeasurementsGiveTheirGamma(
            String files, double gamma, double low, double high, double deltaB, double rB, double chiSquare)
            throws IOException {
        JsonNode result = combine(
                Stream.of(files.split(" ", -1)).map(CombineTest::published).toArray());
        assertInterval(result.at("/parameters/gamma"), gamma, low, high, 0.01);
        assertThat(result.at("/parameters/deltaB/value").asDouble()).isCloseTo(deltaB, within(0.01));
        assertThat(result.at("/parameters/rB/value").asDouble()).isCloseTo(rB, within(1e-5));
        assertThat(result.get("chiSquare").asDouble()).isCloseTo(chiSquare, within(1e-3));
        assertThat(result.get("warnings")).isEmpty();
        if (files.equals("lhcb-2021")) {
            assertInterval(result.at("/parameters/deltaB.Dpi"), 290.95, 264.91, 315.13, 0.01);
            assertInterval(result.at("/parameters/rB.Dpi"), 0.004967, 0.003208, 0.006763, 2e-6);
        }
    }

    @Test
    void pluginAgreesWithAnIndependentOne() throws IOException {
        JsonNode scan = combine(published("lhcb-2014"), "--toys", 6000, "--at", "30,48,77,95")
                .get("scan");
        double[] profile = {0.0239, 0.3133, 0.3231, 0.0436};
        double[] plugin = {0.028, 0.338, 0.348, 0.057};
        for (int k = 0; k < plugin.length; k++) {
            assertThat(scan.get(k).get("profile").asDouble()).isCloseTo(profile[k], within(1e-4));
            assertThat(scan.get(k).get("plugin").asDouble())
                    .isCloseTo(
                            plugin[k],
                            within(3
                                    * Math.sqrt(2)
                                    * scan.get(k).get("pluginError").asDouble()));
        }
    }

    @Test
    void theExampleIsNearItsPapersResult() throws IOException {
        JsonNode result = combine(EXAMPLE);
        // Without the correlations, it can be off by a tenth of the error.
        assertInterval(result.at("/parameters/gamma"), 68.7, 63.6, 73.9, 0.5);
        assertThat(result.get("ndf").asInt()).isEqualTo(1);
        double squares = 0;
        for (JsonNode observable : result.get("observables")) {
            squares +=
                    observable.get("pull").asDouble() * observable.get("pull").asDouble();
        }
        assertThat(squares).isCloseTo(result.get("chiSquare").asDouble(), within(1e-6));
    }

    @Test
    void toysDependOnTheSeedAndGammaAlone() throws IOException {
        String one = Run.ok("combine", EXAMPLE, "--json", "--toys", 250, "--at", "60:70:5", "--threads", 1);
        assertThat(Run.ok("combine", EXAMPLE, "--json", "--toys", 250, "--at", "60, 65, 70", "--threads", 3))
                .isEqualTo(one);
        assertThat(combine(EXAMPLE, "--toys", 250, "--at", 65).at("/scan/0"))
                .isEqualTo(Run.json(one).at("/scan/1"));
        assertThat(combine(EXAMPLE, "--toys", 250, "--at", "60:70:5", "--seed", 2)
                        .get("scan"))
                .isNotEqualTo(Run.json(one).get("scan"));
    }

    @Test
    void severalSolutionsAreListedAndWarnedOf() throws IOException {
        JsonNode result = combine(TWO_BODY);
        assertThat(result.get("solutions")).hasSize(3);
        assertThat(result.at("/parameters/gamma/intervals95")).hasSize(2);
        assertThat(result.at("/warnings/0").asText()).contains("several pieces");
    }

    @Test
    void measurementsThatDisagreeAreWarnedOf() throws IOException {
        Run run = Run.of(
                "combine", EXAMPLE, file("swapped", "xPlus: 0.0568, yPlus: 0.0655, xMinus: -0.093, yMinus: -0.0125"));
        assertThat(run.err()).contains("warning: No values of the parameters describe these measurements");
    }

    @Test
    void theReportDrawsEachFileThatFixesGamma() throws IOException {
        Path out = folder.resolve("out");
        String text = Run.ok("combine", EXAMPLE, file("<b>GLW", "rCP: 0.95, aCP: 0.136"), "--toys", 20, "--out", out);
        assertThat(text).contains("gamma, Plugin");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("no curve of their own: &lt;b&gt;GLW")
                .doesNotContain("<b>");
        assertThat(out.resolve("plots").toFile().list())
                .contains("gamma-linear.png", "gamma-logarithmic.svg", "gamma-rB.png", "gamma-deltaB.png");
        assertThat(Run.json(Files.readString(out.resolve("combination.json")))
                        .at("/plugin/toys")
                        .asInt())
                .isEqualTo(20);
    }

    @Test
    void badInputNamesItsCause() throws IOException {
        assertThat(Run.refused("combine", file("glw", "rCP: 0.95, aCP: 0.136")))
                .contains("measured.yaml", "too few observables");
        assertThat(Run.refused(
                        "combine", file("plus", "xPlus: -0.09, yPlus: 0, adsPlus: 0.025, rD: 0.06, deltaD: 190")))
                .contains("all of one charge");
        assertThat(Run.refused("combine", EXAMPLE, EXAMPLE)).contains("given twice");
        assertThat(Run.refused("combine", "nowhere.yaml")).contains("nowhere.yaml");
        assertThat(Run.refused("combine", EXAMPLE, "--toys", 0)).contains("--toys");
        for (String at : List.of("sixty", "70:60:1", "1:2", "0:100:0", "0:100:0.001", "")) {
            assertThat(Run.refused("combine", EXAMPLE, "--at", at)).contains("--at");
        }
    }

    private Path file(String name, String values) throws IOException {
        String errors = String.join(", ", Collections.nCopies(values.split(",", -1).length, "0.01"));
        return Run.write(
                folder,
                "measured.yaml",
                "name: " + name + "\nvalues: {" + values + "}\nuncertainties: [{errors: [" + errors + "]}]\n");
    }

    private static String published(String name) {
        assumeTrue(Files.isDirectory(PUBLISHED), "the experiments' measurements are not ours to ship");
        return name.equals("two-body")
                ? TWO_BODY
                : PUBLISHED.resolve(name + ".yaml").toString();
    }

    private static JsonNode combine(Object... arguments) throws IOException {
        return Run.json(Run.ok(Stream.concat(Stream.of("combine", "--json"), Stream.of(arguments))
                .toArray()));
    }

    private static void assertInterval(JsonNode parameter, double value, double low, double high, double tolerance) {
        assertThat(Stream.of("value", "low", "high")
                        .mapToDouble(key -> parameter.get(key).asDouble())
                        .toArray())
                .containsExactly(new double[] {value, low, high}, within(tolerance));
    }
}
