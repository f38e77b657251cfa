package org.gammatoys.runner.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MassTest {
    private static final String PEAK = "{shape: gaussian, mean: 5.279, sigma: 0.014}";

    static final String STUDY = """
            seed: 3
            toys: 4
            truth: {gamma: 70, deltaB: 130, rB: 0.3}
            events: {b: 3000, d: exact}
            detector:
              mass:
                range: [5.2, 5.8]
                signal: {shape: gaussian, mean: 5.279, sigma: 0.014}
                backgrounds:
                  misID: {shape: gaussian, mean: 5.324, sigma: 0.022, dalitz: favoured, perSignal: 0.4}
                  comb: {shape: exponential, slope: -3.5, dalitz: {flat: 0.5, d-mix: 0.5}, perSignal: 0.5}
            estimators:
              - {name: bins, method: moments, basis: bins, bins: 4, phases: known}
              - {name: optimal, method: moments, phases: known}
            """;

    @TempDir
    private Path folder;

    /** The figures are from an independent calculation. */
    @Test
    void theForecastOfTheShippedStudyIsThatExpected() throws IOException {
        String study = Files.readString(Path.of("../studies/lhcb-mass.yaml"))
                .replace("tagged}", "known}")
                .replace("tagged,", "known,")
                .replaceAll(".*optimised.*\n", "");
        JsonNode fits = json("forecast", study).at("/points/0/estimators");

        assertThat(fits.at("/0/gamma/error").asDouble()).isCloseTo(5.64, withinPercentage(1.5));
        assertThat(fits.at("/1/gamma/error").asDouble()).isCloseTo(4.63, withinPercentage(1.5));
        assertThat(fits.at("/1/gamma/bias").asDouble(1)).isCloseTo(0, within(0.01));
    }

    /** A width from N toys is good to 1 / sqrt(2 N). */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"", "sampling: sums\nluminosity: {b: 100}\n"})
    void toysHaveTheForecastWidthAndHonestPulls(String keys) throws IOException {
        int toys = 150;
        String study = STUDY.replace("toys: 4", "toys: " + toys) + keys;
        JsonNode expected = json("forecast", study).at("/points/0/estimators");
        JsonNode found = run(study).at("/points/0/estimators");

        for (int k = 0; k < 2; k++) {
            JsonNode gamma = found.get(k).get("gamma");
            assertThat(gamma.get("sd").asDouble()
                            / expected.get(k).at("/gamma/error").asDouble())
                    .isCloseTo(1, within(3.5 / Math.sqrt(2 * toys)));
            assertThat(gamma.get("pullWidth").asDouble()).isCloseTo(1, within(3.5 / Math.sqrt(2 * toys)));
            assertThat(gamma.get("pullMean").asDouble()).isCloseTo(0, within(3.5 / Math.sqrt(toys)));
        }
    }

    @Test
    @Tag("slow")
    void withLhcbsBackgroundsAndTagsOptimalWeightsBeatBinsAndStayHonest() throws IOException {
        int toys = 400;
        JsonNode found = run(Files.readString(Path.of("../studies/lhcb-mass.yaml"))
                        .replace("toys: 1000", "toys: " + toys)
                        .replaceAll(".*optimised.*\n", ""))
                .at("/points/0/estimators");

        assertThat(found.at("/1/gamma/sd").asDouble())
                .isLessThan(0.9 * found.at("/0/gamma/sd").asDouble());
        assertThat(found.at("/1/gamma/pullWidth").asDouble()).isCloseTo(1, within(3.5 / Math.sqrt(2 * toys)));
        assertThat(found.at("/1/gamma/pullMean").asDouble()).isCloseTo(0, within(3.5 / Math.sqrt(toys)));
    }

    @Tag("slow")
    @Test
    void aWrongShapeShiftsToysAsItIsForecastTo() throws IOException {
        String study = STUDY.replace("toys: 4", "toys: 16").replace("b: 3000", "b: 12000")
                + "systematics: [{name: no misID, assume.mass.backgrounds.misID: none}]\n";
        double expected =
                json("forecast", study).at("/points/1/estimators/1/rB/shift").asDouble();
        JsonNode toys = run(study).at("/points/1/estimators/1/rB");

        assertThat(expected).isLessThan(-8 * toys.get("shiftError").asDouble());
        assertThat(toys.get("shift").asDouble())
                .isCloseTo(expected, within(4 * toys.get("shiftError").asDouble()));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{shape: formula, formula: 'exp(-((m - mu) / s)^2 / 2)', parameters: {mu: 5.279, s: 0.014}}",
                "{shape: crystal-ball, mean: 5.279, sigma: 0.014, alphaLow: 9, nLow: 3, alphaHigh: 9, nHigh: 3}",
                "{shape: template, template: peak.csv}"
            })
    void everyKindOfShapeCanBeTheSameGaussian(String shape) throws IOException {
        Run.write(
                folder,
                "peak.csv",
                IntStream.range(0, 1200)
                        .mapToDouble(k -> 5.20025 + k / 2000.0)
                        .mapToObj(m -> String.format(
                                Locale.ROOT, "%.5f,%s\n", m, Math.exp(-Math.pow((m - 5.279) / 0.014, 2) / 2)))
                        .collect(joining("", "m,n\n", "")));
        Path events = events(STUDY);
        JsonNode expected = json("extract", STUDY, events);
        JsonNode found = json("extract", STUDY.replace(PEAK, shape), events);

        assertThat(found.at("/massFits/0/components/0/yield").asDouble())
                .isCloseTo(expected.at("/massFits/0/components/0/yield").asDouble(), within(1.5));
        assertThat(found.at("/estimators/1/gamma").asDouble())
                .isCloseTo(expected.at("/estimators/1/gamma").asDouble(-9), within(0.05));
    }

    @Test
    @Tag("slow")
    void aToysFileGivesItsResultAndSoDoItsWrittenWeights() throws IOException {
        String all = STUDY + "  - {name: likelihood, method: likelihood}\n";
        Path weights = folder.resolve("weights.csv");
        JsonNode fitted = json("extract", all, events(all), "--weights", weights, "--out", folder.resolve("fit"));
        List<String> toys = Run.toys(Run.write(folder, "s.yaml", all), folder.resolve("out"), "--toys", 1)
                .lines()
                .toList();
        JsonNode weighted = json("extract", all.replaceFirst("(?s)detector:.*estimators:", "estimators:"), weights);

        assertThat(fitted.get("warnings")).isEmpty();
        assertThat(fitted.at("/massFits/0/components"))
                .map(own -> own.get("name").asText())
                .containsExactly("signal", "misID", "comb");
        assertThat(fitted.at("/massFits/0/components/0/yield").asDouble())
                .isCloseTo(
                        3000,
                        within(3 * fitted.at("/massFits/0/components/0/error").asDouble()));
        int column = List.of(toys.get(0).split(",", -1)).indexOf("gamma");
        for (int k = 0; k < 3; k++) {
            double gamma = fitted.at("/estimators/" + k + "/gamma").asDouble();
            assertThat(Double.parseDouble(toys.get(k + 1).split(",", -1)[column]))
                    .isCloseTo(gamma, within(1e-3));
            assertThat(weighted.at("/estimators/" + k + "/gamma").asDouble()).isCloseTo(gamma, within(1e-3));
        }
        assertThat(Files.readString(folder.resolve("fit/report.html"))).contains("The mass fits");
    }

    @Test
    void massesOutsideTheRangeAreCountedAndAPoorFitIsWarnedOf() throws IOException {
        Path events = events(STUDY);
        long beyond = Files.readAllLines(events).stream()
                .filter(row -> row.startsWith("B") && Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)) > 5.6)
                .count();

        assertThat(json("extract", STUDY.replace("5.8]", "5.6]"), events)
                        .at("/massFits/0/outside")
                        .asLong())
                .isPositive()
                .isEqualTo(beyond);
        assertThat(json("extract", STUDY.replace("sigma: 0.014", "sigma: 0.02"), events)
                        .at("/estimators/0/warnings")
                        .toString())
                .contains("does not describe the masses");
        assertThat(json("extract", STUDY.replace("sigma: 0.014", "sigma: 0.02, float: [sigma]"), events)
                        .at("/estimators/0/warnings"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"mass: mass * 1000 | They are in MeV", "mass: mass, weight: s12 | weight"})
    void badMassesInTheDataAreRefused(String keys, String cause) throws IOException {
        events(STUDY);

        assertThat(Run.refused(
                        "extract", Run.write(folder, "s.yaml", STUDY + "data: {file: events.csv, " + keys + "}\n")))
                .contains("s.yaml:", cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[5.2, 5.8] | [5200, 5800] | s.yaml:7: detector.mass.range: masses are in GeV",
                "sigma: 0.014 | sigma: 14 | s.yaml:8: detector.mass.signal.sigma: masses are in GeV",
                "mean: 5.324, sigma: 0.022 | mean: 5.279, sigma: 0.014 | cannot be told from that of 'signal'",
                ", perSignal: 0.4 | '' | toys need the yield of 'misID'",
                "d-mix: 0.5 | d-mix: 0.2 | must add up to 1",
                "slope: -3.5 | slope: -3.5, float: [mean] | slope",
                "'  mass:' | '  background: {fraction: 0.1}\n  mass:' | background"
            })
    void aBadModelNamesItsCause(String good, String bad, String cause) throws IOException {
        assertThat(Run.refused(
                        "run", Run.write(folder, "s.yaml", STUDY.replace(good, bad)), "--out", folder.resolve("out")))
                .contains(cause);
    }

    private Path events(String study) throws IOException {
        Path events = folder.resolve("events.csv");
        Run.ok("generate", Run.write(folder, "s.yaml", study), "--out", events);
        return events;
    }

    private JsonNode run(String study) throws IOException {
        return json("run", study, "--out", folder.resolve("out"), "--no-plots");
    }

    private JsonNode json(String command, String study, Object... more) throws IOException {
        return Run.json(Run.ok(
                Stream.concat(Stream.of(command, Run.write(folder, "s.yaml", study), "--json"), Stream.of(more))
                        .toArray()));
    }
}
