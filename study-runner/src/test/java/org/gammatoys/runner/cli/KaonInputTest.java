package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checks on users' events, maps and settings, for D to KS K K. */
class KaonInputTest {
    private static final String KAONS = """
            name: kaons
            model: babar-2008-kskk
            seed: 3
            toys: 1
            truth: {gamma: 65.9, deltaB: 127.7, rB: 0.0984}
            events: {bPlus: 1000, bMinus: 1000, d: 1000, cpEven: 300, cpOdd: 300}
            estimators:
              - {name: fit, method: likelihood}
            """;

    @TempDir
    private static Path folder;

    private static Path kaons;
    private static Path pions;
    private static String events;

    @BeforeAll
    static void generate() throws IOException {
        kaons = Run.write(folder, "kaons.yaml", KAONS);
        pions = Run.write(folder, "pions.yaml", KAONS.replace("model: babar-2008-kskk\n", ""));
        Run.ok("generate", kaons, "--out", folder.resolve("kaons.csv"));
        events = Files.readString(folder.resolve("kaons.csv"));
    }

    @Test
    void soundEventsPassWithoutAWord() throws IOException {
        Run run = Run.of("extract", kaons, file(events));
        assertThat(run.status()).isZero();
        assertThat(run.err()).doesNotContain("warning");
    }

    @Test
    void eventsOfTheOtherDecayAreRefused() throws IOException {
        assertThat(Run.refused("extract", pions, file(events))).contains("events.csv:2", "seems to be of D -> KS K K");
        Run.ok("generate", pions, "--out", folder.resolve("pions.csv"));
        assertThat(Run.refused("extract", kaons, folder.resolve("pions.csv")))
                .contains("s12 = m^2(KS K-)", "fit the plot of D -> KS pi pi");
    }

    @Test
    void wrongUnitsAreNamed() throws IOException {
        assertThat(Run.refused("extract", kaons, file(converted(events, s -> 1e6 * s))))
                .contains("in MeV^2");
        assertThat(Run.refused("extract", kaons, file(converted(events, s -> 1e3 * Math.sqrt(s)))))
                .contains("masses in MeV");
    }

    @Test
    void aFewMassesAreKnownFromSquaresThoughTheyLieOnThePlot() throws IOException {
        String few = events.lines().limit(11).collect(Collectors.joining("\n", "", "\n"));
        assertThat(Run.refused("extract", kaons, file(converted(few, Math::sqrt))))
                .contains("masses in GeV");
    }

    @Test
    void mirroredAndMislabelledSamplesAreNamedInTermsOfKaons() throws IOException {
        assertThat(Run.refused("extract", kaons, file(events.replaceAll("(?m)^D,(.*),(.*)", "D,$2,$1"))))
                .contains("axes swapped", "m^2(KS K-)")
                .doesNotContain("K*");
        String muddled = events.replaceAll("(?m)^B\\+,(.*),(.*)", "B+,$2,$1")
                .replace("CP+", "even")
                .replace("CP-", "CP+")
                .replace("even", "CP-");
        assertThat(Run.of("extract", kaons, file(muddled)).err())
                .contains("B+ events are already mirrored: give s12 = m^2(KS K-)", "decays to KS K K")
                .doesNotContain("KS pi");
    }

    @Test
    void aMapOfTheLargerPlotIsDoubted() throws IOException {
        Run.write(folder, "map.txt", Run.map((s12, s13) -> s12 + s13));
        String detector = "detector: {efficiency: {map: map.txt}}\n";
        assertThat(check(KAONS + detector).err()).contains("map.txt", "Was it made for another decay?");
        assertThat(check(Files.readString(pions) + detector).err()).doesNotContain("another decay");
    }

    @Test
    void limitsFollowThePlotsSize() throws IOException {
        assertThat(check(KAONS + "detector: {resolution: 1}\n").err()).contains("resolution", "0.9");
        String coarse = "  - {name: coarse, method: cumulative, spacing: 0.5}\n";
        assertThat(check(KAONS + coarse).err()).contains("study.yaml:9", "too coarse for this Dalitz plot");
        assertThat(check(Files.readString(pions) + coarse + "detector: {resolution: 1}\n")
                        .status())
                .isZero();
    }

    private static Run check(String study) throws IOException {
        return Run.of("check", Run.write(folder, "study.yaml", study));
    }

    private static Path file(String text) throws IOException {
        return Run.write(folder, "events.csv", text);
    }

    private static String converted(String text, DoubleUnaryOperator conversion) {
        return Pattern.compile("\\d\\.\\d+")
                .matcher(text)
                .replaceAll(number -> Double.toString(conversion.applyAsDouble(Double.parseDouble(number.group()))));
    }
}
