package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Events, yields and {@code check} read a study alike, and the data say what it leaves open. */
class OneReaderTest {
    private static final Path EXAMPLE = Path.of("../examples/yields");
    private static final Path TABLE = EXAMPLE.resolve("yields.csv");
    private static final String BINNED =
            "estimators:\n  - {name: fit, method: moments, basis: bins, phases: measured, %s}\n";
    private static final String PIONS = "decays: {KSpipi: {measured: phases-kspipi.yaml}}";
    private static final String TRUTH =
            "truth: {gamma: 70, modes: {DK: {deltaB: 120, rB: 0.4}, Dpi: {deltaB: 290, rB: 0.1}}}\n";
    private static final String KNOWN = "estimators: [{method: moments, basis: optimal, phases: known}]\n";

    @TempDir
    static Path folder;

    private static String events = "";

    @BeforeAll
    static void writeFiles() throws IOException {
        Files.copy(EXAMPLE.resolve("phases-kspipi.yaml"), folder.resolve("phases-kspipi.yaml"));
        Run.ok(
                "generate",
                study("seed: 3\ntoys: 1\nevents: {b: {DK: 600, Dpi: 2000}}\n" + TRUTH + KNOWN),
                "--out",
                folder.resolve("all.csv"));
        events = Files.readString(folder.resolve("all.csv"));
        for (String mode : List.of("DK", "Dpi")) {
            Run.write(
                    folder,
                    mode + ".csv",
                    rows(mode)
                            .replace("mode,", "")
                            .replace(mode + ",", "")
                            .replace(",mode", "")
                            .replace("," + mode, ""));
        }
    }

    private static String rows(String mode) {
        return events.lines()
                .filter(row -> row.contains("s12") || row.contains(mode))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static Path study(String text) throws IOException {
        return Run.write(folder, "s.yaml", text);
    }

    private static JsonNode fit(String study, Object... arguments) throws IOException {
        return Run.json(Run.ok(Stream.concat(Stream.of("extract", study(study), "--json"), Stream.of(arguments))
                .toArray()));
    }

    @Test
    void modesComeFromTheFilesOrFromDataWithDkFirst() throws IOException {
        JsonNode declared = fit(TRUTH + KNOWN, folder.resolve("all.csv"));
        String data = "data: [{file: Dpi.csv, mode: Dpi}, {file: DK.csv, mode: DK}]\n";
        for (JsonNode open : List.of(
                fit(KNOWN, Run.write(folder, "a.csv", rows("Dpi")), Run.write(folder, "b.csv", rows("DK"))),
                fit(data + KNOWN))) {
            assertThat(open.get("modes")).isEqualTo(declared.get("modes"));
            assertThat(open.get("estimators")).isEqualTo(declared.get("estimators"));
            assertThat(open.get("warnings")).isEmpty();
        }
        assertThat(Run.of("check", study(data + KNOWN)).out()).contains("rB.Dpi");
    }

    @Test
    void anEstimatorMayNameTheEventsModes() throws IOException {
        String study = KNOWN.replace("known", "known, search: {rB.Dpi: {from: 0.5, to: 1}}");
        assertThat(Run.of("check", study(study)).status()).isZero();
        assertThat(fit(study, folder.resolve("all.csv"))
                        .at("/estimators/0/rB.Dpi")
                        .asDouble())
                .isBetween(0.5, 1.0);
    }

    @Test
    void eventsWithNoModeAreNotMergedSilently() throws IOException {
        Path bare = folder.resolve("Dpi.csv");
        Path all = folder.resolve("all.csv");
        assertThat(Run.refused("extract", study(KNOWN), bare, all)).contains("Dpi.csv:", "the mode is not given");
        assertThat(Run.refused("extract", study(KNOWN), all, bare)).contains("Dpi.csv:", "the mode is not given");
        assertThat(fit("events: {d: exact}\n" + KNOWN, Run.write(folder, "b.csv", rows("DK")), bare)
                        .get("warnings")
                        .toString())
                .contains("fitted as one sample with those of 'DK'");
    }

    @Test
    void decaysFromTheDataAreKeptApartAndShareTheModel() throws IOException {
        JsonNode fit =
                fit("events: {d: exact}\ndata: [{file: DK.csv, decay: LL}, {file: Dpi.csv, decay: DD}]\n" + KNOWN);
        assertThat(fit.get("channels").findValuesAsText("decay")).containsExactly("LL", "DD");
        assertThat(fit.get("warnings").toString()).contains("all are fitted with one model");
    }

    @Test
    void aResultsFolderFindsItsInputsForYields() throws IOException {
        String study = "seed: 1\ntoys: 1\n" + TRUTH
                + "decays: {KSpipi: {events: {b: {DK: 600, Dpi: 2000}}}, KSKK: {events: {b: {DK: 1, Dpi: 1}}}}\n"
                + BINNED.formatted(PIONS);
        Path results = folder.resolve("results");
        Run.toys(study(study), results);
        assertThat(Run.json(Run.ok("extract", results.resolve("study.yaml"), "--yields", TABLE, "--json"))
                        .at("/estimators/0/gamma"))
                .isEqualTo(fit(study, "--yields", TABLE).at("/estimators/0/gamma"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "decays: [KSpipi, KSpipi], measured: phases-kspipi.yaml|each only once",
                PIONS + ", modes: [DK, Dpi, dk]|each only once",
                PIONS + ", measured: phases-kspipi.yaml|has no effect",
                PIONS + ", binning: absent.txt|there is no file 'absent.txt'",
                PIONS + ", search: {rB.Dpi: {from: 1, to: 0}}|must be above",
                PIONS + "}\\n  - {method: likelihood, serach: 1|unknown key 'serach'",
                "decays: {KSpipi: {measured: phases-kspipi.yaml, name: x}}|the same for all"
            })
    void checkAndYieldsRefuseTheSame(String keys, String cause) throws IOException {
        Path study = study(BINNED.formatted(keys.replace("\\n", "\n")));
        assertThat(Run.refused("extract", study, "--yields", TABLE))
                .contains(cause)
                .isEqualTo(Run.refused("check", study));
    }

    @Test
    void checkAcceptsWhatYieldsDo() throws IOException {
        String study = TRUTH + BINNED.formatted(PIONS);
        assertThat(fit(study, "--yields", TABLE).at("/estimators/0/status").asText())
                .isEqualTo("ok");
        assertThat(Run.of("check", study(study)).status()).isZero();
    }

    @Test
    void aTableTakesANormalisationBesideMeasuredPhasesWithAWarning() throws IOException {
        JsonNode plain = fit(BINNED.formatted(PIONS), "--yields", TABLE);
        JsonNode with = fit(BINNED.formatted(PIONS + ", normalisation: {cpEvenFraction: 0.55}"), "--yields", TABLE);
        assertThat(with.at("/estimators/0/gamma")).isEqualTo(plain.at("/estimators/0/gamma"));
        assertThat(with.at("/estimators/0/warnings").toString()).contains("'normalisation' is not used");
        assertThat(Run.of("check", folder.resolve("s.yaml")).err())
                .contains("warning: ", "'normalisation' is not used");
    }
}
