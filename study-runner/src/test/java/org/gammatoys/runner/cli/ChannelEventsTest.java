package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.api.FitResult;
import org.gammatoys.api.ToyStudy;
import org.gammatoys.input.InputFile;
import org.gammatoys.modelfile.Models;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.events.EventFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Event files of several modes and decays. */
class ChannelEventsTest {
    /** The second mode's name is one that CSV must quote, and that a spreadsheet would take for a formula. */
    private static final String STUDY = """
        seed: 3
        toys: 1
        truth: {gamma: 70, modes: {DK: {deltaB: 120, rB: 0.4}, '=D, "pi"': {deltaB: 290, rB: 0.1}}}
        decays:
          KSpipi: {events: {b: {DK: 600, '=D, "pi"': 1000}, cpEven: 300, cpOdd: 300}}
          KSKK: {model: babar-2008-kskk, events: {b: {DK: 200, '=D, "pi"': 400}}}
        estimators:
          - {name: joint, method: likelihood}
        """;

    @TempDir
    static Path folder;

    private static String events = "";

    @BeforeAll
    static void generate() throws IOException {
        events = Run.ok("generate", Run.write(folder, "s.yaml", STUDY), "--out", "-");
    }

    private static Object[] extract(String study, String table, Object... options) throws IOException {
        return Stream.concat(
                        Stream.of("extract", Run.write(folder, "s.yaml", study), Run.write(folder, "e.csv", table)),
                        Stream.of(options))
                .toArray();
    }

    @Test
    @Tag("slow")
    void aToysEventsGiveItsEstimate() throws IOException {
        assertThat(events)
                .startsWith("sample,s12,s13,decay,mode\n")
                .contains(",KSKK,\"'=D, \"\"pi\"\"\"\n", ",KSpipi,\n");
        JsonNode all = Run.json(Run.ok(extract(STUDY, events, "--json")));
        FitResult toy = ToyStudy.read(folder.resolve("s.yaml"))
                .run()
                .ensemble("joint")
                .toys()
                .get(0);
        for (String name : List.of("gamma", "rB", "rB.=D, \"pi\"")) {
            assertThat(all.get("estimators").get(0).get(name).asDouble()).isCloseTo(toy.get(name), within(1e-6));
        }
        assertThat(all.get("warnings")).isEmpty();
        JsonNode last = all.get("channels").get(3).get("events");
        assertThat(last.get("B+").asInt() + last.get("B-").asInt()).isEqualTo(400);
    }

    @Test
    void namesMustBeTheStudys() throws IOException {
        assertThat(Run.refused(extract(STUDY, events.replaceFirst(",DK\n", ",DKs\n"))))
                .contains("e.csv:2: the mode 'DKs' is not in the study");
        assertThat(Run.refused(extract(STUDY, events, "--columns", "decay=-")))
                .contains("e.csv:2: the decay is not given");
        assertThat(Run.refused(extract(
                        STUDY,
                        events.replace("KSKK", "?").replace("KSpipi", "KSKK").replace("?", "KSpipi"))))
                .contains("KSKK DK B+", "fit the plot of D -> KS pi pi");
        assertThat(Run.refused(extract(STUDY, events.replaceAll("(?m)^B-.*KSKK,DK\n", ""))))
                .contains("the KSKK DK B- sample is empty");
    }

    @Test
    void severalModesAreNotPooledSilently() throws IOException {
        InputFile file = InputFile.of(Run.write(folder, "pions.csv", events.replaceAll(".*KSKK.*\n", "")));
        assertThat(new EventFiles(Models.builtIn(), Columns.STANDARD)
                        .add(file.path().orElseThrow(), null, null)
                        .finish()
                        .pooled())
                .singleElement()
                .asString()
                .contains("the events are of several modes");
    }

    @Test
    @Tag("slow")
    void aChannelsFaultReachesTheEstimatorsThatFitIt() throws IOException {
        String study = STUDY + """
              - {name: corrected, method: likelihood, modes: [DK], decays: {KSpipi: {phaseCorrection: 1}}}
              - {name: second, method: likelihood, modes: ['=D, "pi"']}
            """;
        String faulty = events.replace("CP+", "?")
                .replace("CP-", "CP+")
                .replace("?", "CP-")
                .replaceAll("(?m)^B\\+,(.*?),(.*?),KSpipi,DK", "B+,$2,$1,KSpipi,DK");
        JsonNode fits = Run.json(Run.ok(extract(study, faulty, "--json", "--out", folder.resolve("out"))))
                .get("estimators");
        assertThat(fits.get(0).get("warnings").toString())
                .contains("KSpipi DK: The B+ and B- samples favour the same half")
                .doesNotContain("opposite CP");
        assertThat(fits.get(1).get("warnings").toString()).contains("KSpipi: The CP+ sample has the opposite CP");
        assertThat(fits.get(2).get("warnings").toString()).doesNotContain("favour", "opposite CP");
        assertThat(folder.resolve("out/plots"))
                .isDirectoryContaining("glob:**map-second.png")
                .isDirectoryContaining("glob:**dalitz-b-plus-DK-KSKK.png");
    }

    @Test
    @Tag("slow")
    void measuredPhasesOfTheOtherSignAreRefused() throws IOException {
        Run.write(
                folder,
                "p.yaml",
                Files.readString(Path.of("../examples/yields/phases-kspipi.yaml"))
                        .replaceAll("(s\\d: )", "$1-")
                        .replace("--", ""));
        assertThat(Run.refused(extract(
                        STUDY.replace(
                                "method: likelihood",
                                "method: moments, basis: bins, phases: measured, measured: p.yaml, decays: [KSpipi]"),
                        events)))
                .contains("opposite sign");
    }
}
