package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.api.ForecastResult;
import org.gammatoys.api.ToyStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastTest {
    /** LHCb's yields. It has no seed and no toys. */
    static final String LHCB = """
name: forecast
truth:
  gamma: 68.7
  modes:
    DK: {deltaB: 118.3, rB: 0.0904}
    Dpi: {deltaB: 291, rB: 0.005}
decays:
  KSpipi: {model: belle-babar-2018, events: {b: {DK: 12500, Dpi: 175000}, cpEven: 8000, cpOdd: 8000, dd: 4000}}
  KSKK: {model: babar-2008-kskk, events: {b: {DK: 1900, Dpi: 26600}, cpEven: 800, cpOdd: 800, dd: 100}}
estimators:
  - {name: equal, method: moments, basis: bins, phases: known, decays: {KSpipi: {bins: 8}, KSKK: {bins: 2}}}
  - {name: optimal, method: moments, basis: optimal, phases: known}
""";

    private static final String MIXING = "{x: 0.004, y: 0.0061}";

    private static final String ONE = """
seed: 5
toys: 60
truth: {gamma: 70, deltaB: 130, rB: 0.3}
events: {b: 8000, d: 20000, cpEven: 6000, cpOdd: 6000, dd: 6000}
estimators:
  - {name: bins, method: moments, basis: bins, bins: 4, phases: tagged}
  - {name: optimal, method: moments, phases: known}
""";

    @TempDir
    private Path folder;

    /** The figures are from an independent calculation. */
    @Test
    void errorsAndTheBiasFromMixingAreThoseExpected() throws IOException {
        JsonNode points = forecast(LHCB
                + "systematics:\n  - {name: ignored, truth.mixing: %s}\n  - {name: assumed, truth.mixing: %s, assume.mixing: %s}\n"
                        .formatted(MIXING, MIXING, MIXING));
        double[][] expected = {{5.065, 5.299, 0.00764, -0.081}, {3.903, 4.090, 0.00605, -0.230}};
        assertThat(points.at("/0/variation").isNull()).isTrue();
        for (int k = 0; k < expected.length; k++) {
            JsonNode nominal = points.at("/0/estimators/" + k);
            for (Parameter parameter : Parameter.values()) {
                assertThat(nominal.get(parameter.key()).get("error").asDouble())
                        .isCloseTo(expected[k][parameter.ordinal()], withinPercentage(1));
            }
            assertThat(nominal.at("/gamma/bias").asDouble(1)).isCloseTo(0, within(1e-3));
            assertThat(nominal.at("/gamma/shift").isNull()).isTrue();
            assertThat(nominal.get("cautions")).isEmpty();
            assertThat(points.at("/1/estimators/" + k + "/gamma/shift").asDouble())
                    .isCloseTo(expected[k][3], within(0.03));
            assertThat(points.at("/2/estimators/" + k + "/gamma/bias").asDouble(1))
                    .isCloseTo(0, within(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "20000"})
    void everyFitAllowsForMixingIfItIsTold(String d) throws IOException {
        String large = "{x: 0.03, y: 0.04, alpha: 1.2}";
        JsonNode points = forecast(ONE.replace("d: 20000", "d: " + d).replace("rB: 0.3", "rB: 0.3, mixing: " + large)
                + """
  - {name: free, method: moments, phases: free}
  - {name: tagged, method: moments, phases: tagged}
  - {name: likelihood, method: likelihood}
""" + "systematics: [{name: told, assume: {mixing: " + large + "}}]\n");
        assertThat(points.at("/0/estimators"))
                .allSatisfy(own ->
                        assertThat(Math.abs(own.at("/gamma/bias").asDouble())).isGreaterThan(0.03));
        assertThat(points.at("/1/estimators"))
                .allSatisfy(own -> assertThat(own.at("/gamma/bias").asDouble(1))
                        .as(own.toString())
                        .isCloseTo(0, within(0.01)));
    }

    @Tag("slow")
    @Test
    void toysWithMixingHaveTheForecastShift() throws IOException {
        String study = ONE.replace("toys: 60", "toys: 12").replace("b: 8000", "b: 20000")
                + "systematics: [{name: mixed, truth.mixing: {x: 0.05, y: 0.05, alpha: 2}}]\n";
        JsonNode expected = forecast(study).at("/1/estimators/1/gamma");
        JsonNode toys = run(study).at("/1/estimators/1/gamma");
        assertThat(Math.abs(expected.get("shift").asDouble()))
                .isGreaterThan(8 * toys.get("shiftError").asDouble());
        assertThat(toys.get("shift").asDouble())
                .isCloseTo(
                        expected.get("shift").asDouble(),
                        within(4 * toys.get("shiftError").asDouble()));
    }

    @Test
    void errorsFallAsTheRootOfTheLuminosityFromATenthToAMillionTimes() throws IOException {
        ForecastResult result = ToyStudy.read(
                        Run.write(folder, "s.yaml", ONE + "scan: {luminosity.b: [0.1, 100, 1e6]}\n"))
                .forecast();
        double[] errors = result.expectations().stream()
                .filter(one -> one.estimator().equals("optimal"))
                .mapToDouble(
                        one -> one.get("gamma", "error") * Math.sqrt(one.scan().get("luminosity.b")))
                .toArray();
        assertThat(errors).hasSize(3);
        assertThat(errors[0]).isCloseTo(errors[1], withinPercentage(2));
        assertThat(errors[2]).isCloseTo(errors[1], withinPercentage(0.1));
    }

    @Test
    void theCharmErrorIsWhatKnownPhasesRemove() throws IOException {
        JsonNode fits = forecast(ONE.replace("d: 20000", "d: exact")
                        + "  - {name: known, method: moments, basis: bins, bins: 4, phases: known}\n")
                .at("/0/estimators");
        double known = fits.at("/2/gamma/error").asDouble();
        assertThat(Math.hypot(known, fits.at("/0/gamma/charmError").asDouble()))
                .isCloseTo(fits.at("/0/gamma/error").asDouble(), withinPercentage(0.05));
        assertThat(fits.at("/0/gamma/error").asDouble()).isGreaterThan(1.005 * known);
        assertThat(fits.at("/2/gamma/charmError").asDouble(1)).isZero();
        // Here the tags also measure the flavour terms, and so beat known phases without tags.
        assertThat(forecast(ONE).at("/0/estimators/0/gamma/charmError").asDouble())
                .isGreaterThan(0.3);
    }

    @Test
    void itSaysWhatItCannotTell() throws IOException {
        Path study = Run.write(folder, "s.yaml", """
truth: {gamma: 71, deltaB: 131, rB: 0.1}
events: {b: 1500, d: exact, cpEven: 100, cpOdd: 100, dd: 60}
estimators:
  - {name: lattice, method: cumulative, spacing: 0.1, bootstrap: 25}
  - {name: corrected, method: likelihood, phaseCorrection: 2}
  - {name: tagged, method: moments, basis: bins, phases: tagged}
""");
        assertThat(Run.ok("forecast", study, "--out", folder.resolve("out")))
                .contains(
                        "lattice: Its width needs toys",
                        "corrected: A likelihood with a phase correction has no forecast",
                        "errors from 0",
                        "so few charm data");
        JsonNode lattice =
                Run.json(Files.readString(folder.resolve("out/forecast.json"))).at("/points/0/estimators/0/gamma");
        assertThat(lattice.get("error").isNull()).isTrue();
        assertThat(lattice.get("bias").asDouble(9)).isCloseTo(0, within(2.0));
    }

    /** A width from N toys is good to 1 / sqrt(2 N). */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "luminosity: {b: 2}",
                "luminosity: {b: 100, charm: 100}",
                "luminosity: {b: 10}\ndetector: {background: {fraction: 0.2, subtract: true}}"
            })
    void toysOfSumsHaveTheForecastWidthAndShareTheirNoise(String keys) throws IOException {
        int toys = 200;
        String study = ONE.replace("toys: 60", "toys: " + toys) + keys + "\nsampling: sums\n";
        JsonNode expected = forecast(study).at("/0/estimators");
        JsonNode found = run(study).at("/0/estimators");
        double[] errors = new double[2];
        for (int k = 0; k < errors.length; k++) {
            errors[k] = expected.get(k).at("/gamma/error").asDouble();
            JsonNode gamma = found.get(k).get("gamma");
            assertThat(gamma.get("sd").asDouble() / errors[k]).isCloseTo(1, within(3.5 / Math.sqrt(2 * toys)));
            assertThat(gamma.get("pullWidth").asDouble()).isCloseTo(1, within(3.5 / Math.sqrt(2 * toys)));
            assertThat(gamma.get("pullMean").asDouble()).isCloseTo(0, within(3.5 / Math.sqrt(toys)));
        }

        // An efficient estimator's covariance with any other is its own variance.
        List<String> rows = Files.readAllLines(folder.resolve("out/residuals.csv"));
        Function<String, double[]> gammas = name -> rows.stream()
                .filter(row -> row.contains("," + name + ",gamma,"))
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[7]))
                .toArray();
        assertThat(new PearsonsCorrelation().correlation(gammas.apply("bins"), gammas.apply("optimal")))
                .isCloseTo(errors[1] / errors[0], within(3.5 / Math.sqrt(toys)));
    }

    @Test
    void toysOfSumsDoNotDependOnThreads() throws IOException {
        Path study = Run.write(folder, "s.yaml", ONE.replace("toys: 60", "toys: 4") + "sampling: sums\n");
        assertThat(Run.toys(study, folder.resolve("one"), "--threads", 1))
                .isEqualTo(Run.toys(study, folder.resolve("three"), "--threads", 3));
        assertThat(Run.refused("generate", study, "--out", "-")).contains("have no events");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "luminosity: {b: 0} | s.yaml:8: luminosity.b: must be positive",
                "scan: {luminosity.charm: [1, -1]} | luminosity.charm: must be positive",
                "luminosity: 5 | as in {b: 5.6, charm: 1}",
                "luminosity: {b: 1e5} | Neither 'forecast' nor 'sampling: sums' has that limit",
                "assume: {mixing: {x: 0.4, y: 0.61}} | s.yaml:8: assume.mixing.x: '0.4' looks like a value in per cent",
                "assume: {mixing: {x: 0.004, y: 0.61%}} | looks like a value in per cent",
                "'  - {name: mine, method: likelihood}\nsampling: sums' | s.yaml:8: estimators: 'mine' needs events"
            })
    void badInputNamesItsCause(String keys, String cause) throws IOException {
        assertThat(Run.refused("run", Run.write(folder, "s.yaml", ONE + keys + "\n"), "--out", folder.resolve("out")))
                .contains(cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private JsonNode forecast(String study) throws IOException {
        return Run.json(Run.ok("forecast", Run.write(folder, "s.yaml", study), "--json"))
                .get("points");
    }

    private JsonNode run(String study) throws IOException {
        return Run.json(Run.ok(
                        "run",
                        Run.write(folder, "s.yaml", study),
                        "--out",
                        folder.resolve("out"),
                        "--no-plots",
                        "--json"))
                .get("points");
    }
}
