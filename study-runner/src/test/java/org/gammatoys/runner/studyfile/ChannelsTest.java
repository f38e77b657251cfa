package org.gammatoys.runner.studyfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gammatoys.events.Channel;
import org.gammatoys.generator.Detector;
import org.gammatoys.generator.Yields;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads studies of several modes and decays. Nothing here is run. */
class ChannelsTest {
    private static final String STUDY = """
        seed: 1
        toys: 2
        truth:
          gamma: 70
          modes: {DK: {deltaB: 120, rB: 0.1}, Dpi: {deltaB: 290, rB: 0.005}}
        decays:
          KSpipi: {events: {b: {DK: 100, Dpi: 900}}, detector: {productionAsymmetry: 0.1}}
          KSKK: {model: babar-2008-kskk, events: {b: {DK: 50}, d: 70}}
        estimators:
        """;

    private static final String BINNED =
            "  - {name: a, method: moments, basis: bins, phases: measured, decays: {KSKK: {measured: two.yaml}}}\n";

    @TempDir
    private Path folder;

    @BeforeEach
    void writePhases() throws IOException {
        Run.write(
                folder,
                "two.yaml",
                "name: two\nvalues: {c1: 0.7, c2: -0.6, s1: 0.2, s2: 0.4}\nuncertainties: [{name: all, errors: [0.1, 0.1, 0.1, 0.1]}]\n");
    }

    @Test
    void anEstimatorHasTheChannelsThatItPicksAndThatHaveEvents() throws IOException {
        List<EstimatorEntry> entries = read(STUDY + """
          - {name: all, method: moments}
          - {name: reversed, method: likelihood, modes: [dpi, DK], decays: kspipi}
          - {name: second, method: likelihood, modes: Dpi}
        """).points().get(0).setup().entries();
        Channel kaon = new Channel("KSpipi", "DK");
        Channel pion = new Channel("KSpipi", "Dpi");
        assertThat(entries)
                .map(EstimatorEntry::channels)
                .containsExactly(List.of(kaon, pion, new Channel("KSKK", "DK")), List.of(kaon, pion), List.of(pion));
    }

    @Test
    void scansReachTheNewNumbersAndSurviveBeingStored() throws IOException {
        Study study = read(STUDY + """
          - {name: a, method: moments, basis: bins, decays: {KSpipi: {}, KSKK: {bins: 2}}, search: {rB.Dpi: {from: 0, to: 1}}}
        scan:
          truth.modes.dpi.rB: [0.01, 0.02]
          decays.KSpipi.events.b.DK: 300
          decays.KSpipi.detector.productionAsymmetry.DK: 0.3
          estimators.a.bins: [4, 6]
          estimators.a.search.rB.Dpi.to: 0.5
        """);
        Study stored = read(study.stored());
        assertThat(stored.difference(study)).isEmpty();
        // A default under the decay would hide the scan of the estimator's own bins.
        assertThat(study.stored()).contains("KSpipi: {}");
        for (Study each : List.of(study, stored)) {
            StudyPoint last = each.points().get(3);
            assertThat(last.scanned()).containsKey("truth.modes.Dpi.rB");
            assertThat(last.truth("Dpi").rB()).isEqualTo(0.02);
            assertThat(last.yields().values()).map(Yields::b).containsExactly(300, 900, 50);
            assertThat(last.setup().decay("KSpipi").detectors().values())
                    .map(Detector::productionAsymmetry)
                    .containsExactly(0.3, 0.1);
            assertThat(last.setup()
                            .entries()
                            .get(0)
                            .search()
                            .bounds(last.setup().modes(), "Dpi")
                            .rB()
                            .high())
                    .isEqualTo(0.5);
            assertThat(last.setup()
                            .entries()
                            .get(0)
                            .search()
                            .bounds(last.setup().modes(), "DK")
                            .rB()
                            .high())
                    .isEqualTo(5);
        }
    }

    @Test
    void aVariationOfOneDecayLeavesTheEstimatorItsOthers() throws IOException {
        Study study = read(STUDY + """
          - {name: all, method: moments}
          - {name: listed, method: moments, decays: [KSpipi, KSKK]}
        systematics:
          pinned: {estimators.all.decays.KSKK.assume.efficiency: uniform, estimators.listed.decays.KSKK.assume.efficiency: uniform}
        """);
        assertThat(study.points().get(1).setup().entries())
                .hasSize(2)
                .allSatisfy(entry -> assertThat(entry.decays())
                        .map(fit -> fit.assumed().pinsEfficiency())
                        .containsExactly(false, true));
    }

    @Test
    void theFileGivesTheNumberOfBinsAndIsStored() throws IOException {
        Study study = read(STUDY + BINNED);
        assertThat(study.stored()).contains("bins: 2").doesNotContain("normalisation");
        assertThat(study.inputs()).containsOnlyKeys("two.yaml");
    }

    @Test
    void doubtfulStudiesAreWarnedOf() throws IOException {
        assertThat(read(STUDY + """
          - {name: a, method: likelihood, search: {rB.Dpi: {from: 0.1, to: 1}}}
          - {name: b, method: moments, basis: bins, phases: measured, measured: two.yaml}
          - {name: c, method: moments, normalisation: {cpEvenFraction: 0.55}}
        """).warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains(":11: KSpipi and KSKK have one file of phases"),
                        warning -> assertThat(warning).contains(":12: KSpipi and KSKK have one measured normalisation"),
                        warning -> assertThat(warning).contains(":10: a: The true rB.Dpi is outside"));
    }

    @Test
    void aStudyOfEstimatorsAloneIsCheckedAsFarAsItCanBe() throws IOException {
        assertThat(Run.of("check", Run.write(folder, "study.yaml", "estimators:\n" + BINNED))
                        .err())
                .contains("only 'extract --yields'");
        assertThat(Run.refused(
                        "check",
                        Run.write(
                                folder,
                                "study.yaml",
                                "estimators:\n" + BINNED.replace("two.yaml", "two.yaml, bins: 3"))))
                .contains(":2:", "gives 3 bins");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        method: cumulative | 'modes: [DK], decays: [KSpipi]'
        method: moments, modes: DK | needs D events; give 'd' a positive number. It fits DK alone
        method: moments, modes: Dpion | 'Dpion' is unknown
        method: likelihood, modes: Dpi, decays: [KSpipi, KSKK] | 'KSKK' has no events
        method: likelihood, modes: Dpi, search: {rB: {from: 0, to: 1}} | unknown key 'rB'
        method: moments, normalisation: truth | ratios of one mode
        method: moments, normalisation: {rPlus: 1, rMinus: 1} | ratios of one mode
        method: moments, decays: {KSKK: {method: likelihood}} | 'method' is the same for all
        method: moments, phases: known, decays: {KSKK: {phases: free}} | has no effect
        method: moments, phases: measured, measured: two.yaml | needs 'basis: bins'
        method: moments, basis: bins, measured: two.yaml | belongs to 'phases: measured'
        method: moments, basis: bins, phases: measured | 'measured' is missing
        method: moments, basis: bins, bins: 8, phases: measured, measured: two.yaml | has the phases of 2
        """)
    void aBadEstimatorIsRefused(String keys, String cause) {
        assertThatThrownBy(() -> read(STUDY + "  - {" + keys + "}\n"))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("(?s).*study.yaml:(7|10): .*")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        Dpi: {deltaB | DKError: {deltaB | :5: truth.modes: 'DK' and 'DKError' would both
        Dpi: {deltaB | D.pi: {deltaB | :5: truth.modes: the name 'D.pi'
        Dpi: {deltaB | dk: {deltaB | :5:
        gamma: 70 | rB: 1 | 'gamma' is missing
        {DK: 100, Dpi: 900} | 1000 | :7: decays.KSpipi.events.b: give each mode its own
        {DK: 100, Dpi: 900} | {DK: 100} | no events of the mode 'Dpi'
        {DK: 100, Dpi: 900} | {DK: 100, Dp: 900} | :7: unknown key 'Dp'
        toys: 2 | toys: 2\\nmodel: babar-2008 | :3: model: in a study with 'decays' each has its own
        toys: 2 | toys: 2\\nscan: {decays.KSpipi.events.b.DK: 1e8} | and the limit is 100000000
        toys: 2 | toys: 2\\nsystematics: {more: {decays.Third.events.b.DK: 5}} | cannot change which modes and decays
        """)
    void aBadStudyIsRefused(String good, String bad, String cause) {
        assertThatThrownBy(() -> read(STUDY.replace(good, bad.replace("\\n", "\n")) + "  - {method: likelihood}\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private Study read(String text) throws IOException {
        return StudyFile.of(InputFile.of(Run.write(folder, "study.yaml", text))).study();
    }
}
