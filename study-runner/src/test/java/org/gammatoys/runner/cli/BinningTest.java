package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.api.ToyStudy;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.modelfile.Models;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinningTest {
    private static final String STUDY = """
seed: 2
toys: 400
sampling: sums
truth: {gamma: 68.7, deltaB: 118.3, rB: 0.1}
events: {b: 50000, d: exact}
estimators:
  - {name: bins, method: moments, basis: bins, bins: 4, binning: BINNING, phases: known}
""";

    @TempDir
    private Path folder;

    @Tag("slow")
    @Test
    void anExportedMapHasTheEstimatorsBins() throws IOException {
        Path study = study("equal-phase");
        double direct = forecast(study);
        assertThat(printedError(Run.ok("binning", study, "--estimator", "bins", "--out", folder.resolve("b"))))
                .isCloseTo(direct, withinPercentage(0.5));

        List<double[]> bins = Files.readAllLines(folder.resolve("b/bins.csv")).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        assertThat(bins.stream().mapToDouble(bin -> bin[1] + bin[2]).sum()).isCloseTo(1, within(1e-6));
        Measurement model = Moments.measured(Basis.equalPhaseBins(4))
                .binPhases(Assumptions.of(Models.builtIn()), Models.builtIn(), Efficiency.UNIFORM);
        assertThat(bins)
                .hasSize(4)
                .allSatisfy(bin -> assertThat(new double[] {bin[3], bin[4]})
                        .containsExactly(
                                new double[] {model.value("c" + (int) bin[0]), model.value("s" + (int) bin[0])},
                                within(0.005)));
    }

    @Test
    @Tag("slow")
    void aTunedMapGivesThePrintedErrorInAForecastAndInToys() throws IOException {
        double rival = forecast(study("optimised"));
        double printed =
                printedError(Run.ok("binning", study("equal-phase"), "--bins", 4, "--out", folder.resolve("b")));
        assertThat(printed).isLessThan(rival);

        Path tuned = study("b/map.txt");
        assertThat(forecast(tuned)).isCloseTo(printed, within(1e-3));
        JsonNode toys = Run.json(Run.ok("run", tuned, "--out", folder.resolve("toys"), "--no-plots", "--json"));
        assertThat(toys.at("/points/0/estimators/0/gamma/sd").asDouble() / printed)
                .isCloseTo(1, within(3.5 / Math.sqrt(2 * 400)));
    }

    @Test
    void badInputNamesItsCauseAndWritesNothing() throws IOException {
        Path study = Run.write(
                folder,
                "s.yaml",
                STUDY.replace("BINNING", "optimised").replace("50000", "300")
                        + "  - {name: smooth, method: moments}\n");
        Path out = folder.resolve("b");
        assertThat(Run.refused("binning", study, "--out", out)).contains("either --estimator NAME");
        assertThat(Run.refused("binning", study, "--out", out, "--bins", 20))
                .contains("cannot fill 40 bins", "at most 7");
        assertThat(Run.refused("binning", study, "--out", out, "--estimator", "smooth"))
                .contains("'smooth' has no bins");
        assertThat(Run.refused("binning", "lhcb", "--out", out, "--bins", 8)).contains("--decay", "KSpipi, KSKK");
        assertThat(out).doesNotExist();

        Run.write(folder, "map.txt", "mine");
        assertThat(Run.refused("binning", study, "--out", folder, "--estimator", "bins"))
                .contains("map.txt", "left as it is");
    }

    private Path study(String binning) throws IOException {
        return Run.write(folder, "s.yaml", STUDY.replace("BINNING", binning));
    }

    private static double forecast(Path study) {
        return ToyStudy.read(study).forecast().expectation("bins").get("gamma", "error");
    }

    private static double printedError(String text) {
        return Double.parseDouble(text.lines()
                .filter(line -> line.startsWith("gamma "))
                .findFirst()
                .orElseThrow()
                .split(" +", -1)[1]);
    }
}
