package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.input.Location;
import org.gammatoys.runner.checks.PhaseCheck;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A map that is numbered backwards, with the phases and the yields of the same bins numbered either way. */
@Tag("slow")
class BinNumberingTest {
    private static final String STUDY =
            "model: belle-babar-2018\nestimators:\n  - {method: moments, basis: bins, %s}\n";
    private static final String MEASURED = "phases: measured, measured: p.yaml, binning: ";
    private static final String BACKWARDS = "renumber: [4, 3, 2, 1]";

    @TempDir
    Path folder;

    /** Strips in the lesser squared mass, around the K*. */
    private static int strip(double s12, double s13) {
        double lesser = Math.min(s12, s13);
        return lesser < 0.7 ? 1 : lesser < 0.8 ? 3 : lesser < 1.4 ? 2 : 4;
    }

    @BeforeEach
    void writeTheMapsAndThePhases() throws IOException {
        StringBuilder forwards = new StringBuilder();
        StringBuilder backwards = new StringBuilder();
        for (int k = 0; k < 900; k++) {
            double s12 = (3.5 + Math.floorDiv(k, 30)) / 10;
            double s13 = (3.5 + k % 30) / 10;
            forwards.append(s12 + " " + s13 + " " + strip(s12, s13) + "\n");
            backwards.append(s12 + " " + s13 + " " + (5 - strip(s12, s13)) + "\n");
        }
        Run.write(folder, "forwards.txt", forwards.toString());
        Run.write(folder, "backwards.txt", backwards.toString());
        Measurement phases = PhaseCheck.modelPhases(
                StudyFile.find(study("phases: known, binning: forwards.txt").toString())
                        .forFits()
                        .read()
                        .setup()
                        .entries()
                        .get(0)
                        .decays()
                        .get(0),
                new Location("s.yaml", 0));
        Run.write(
                folder,
                "p.yaml",
                phases.names().stream()
                        .map(name -> name + ": " + phases.value(name))
                        .collect(Collectors.joining(
                                ", ",
                                "values: {",
                                "}\nuncertainties: [{name: total, errors: " + Collections.nCopies(8, 0.02) + "}]\n")));
        Run.ok(
                "generate",
                Run.write(
                        folder,
                        "toy.yaml",
                        "seed: 1\ntoys: 1\ntruth: {gamma: 70, deltaB: 130, rB: 0.1}\nevents: {b: 20000, d: 20000}\n"
                                + STUDY.formatted("phases: known")),
                "--out",
                folder.resolve("events.csv"));
    }

    private Path study(String keys) throws IOException {
        return Run.write(folder, "s.yaml", STUDY.formatted(keys));
    }

    private Object[] onEvents(String keys) throws IOException {
        return new Object[] {"extract", study(keys), folder.resolve("events.csv"), "--json"};
    }

    private Object[] onYields(String keys, boolean backwards) throws IOException {
        Map<String, Integer> counts = new TreeMap<>();
        Files.readAllLines(folder.resolve("events.csv")).stream()
                .filter(line -> line.matches("[BD].*"))
                .map(line -> line.split(",", -1))
                .forEach(cells -> {
                    double s12 = Double.parseDouble(cells[1]);
                    double s13 = Double.parseDouble(cells[2]);
                    int pair = backwards ? 5 - strip(s12, s13) : strip(s12, s13);
                    counts.merge(cells[0] + "," + (s12 < s13 ? pair : -pair), 1, Integer::sum);
                });
        String table = counts.entrySet().stream()
                .map(row -> row.getKey() + "," + row.getValue())
                .collect(Collectors.joining("\n", "sample,bin,yield\n", "\n"));
        return new Object[] {"extract", study(keys), "--yields", Run.write(folder, "y.csv", table), "--json"};
    }

    private static JsonNode fit(Object[] command) throws IOException {
        return Run.json(Run.ok(command)).get("estimators").get(0);
    }

    private static void assertSame(JsonNode fit, JsonNode right) {
        assertThat(fit.get("warnings")).isEmpty();
        for (String name : List.of("gamma", "gammaError")) {
            assertThat(fit.get(name).asDouble()).isCloseTo(right.get(name).asDouble(), within(0.01));
        }
    }

    @Test
    void withEventsTheAdviceGivesTheResultOfTheRightMap() throws IOException {
        assertThat(Run.refused(onEvents(MEASURED + "backwards.txt")))
                .contains("backwards, k as 5 - k", BACKWARDS)
                .doesNotContain("opposite");
        assertSame(fit(onEvents(MEASURED + "backwards.txt, " + BACKWARDS)), fit(onEvents(MEASURED + "forwards.txt")));
    }

    @Test
    void yieldsShowByTheirSizesWhichNumberingTheyHave() throws IOException {
        JsonNode right = fit(onYields(MEASURED + "forwards.txt", false));
        assertSame(fit(onYields(MEASURED + "backwards.txt", false)), right);
        assertThat(Run.refused(onYields(MEASURED + "backwards.txt", true))).contains(BACKWARDS);
        assertSame(fit(onYields(MEASURED + "backwards.txt, " + BACKWARDS, true)), right);
        assertThat(fit(onYields("phases: known, binning: backwards.txt", false))
                        .get("warnings")
                        .toString())
                .contains("the map's [4, 3, 2, 1]");
    }
}
