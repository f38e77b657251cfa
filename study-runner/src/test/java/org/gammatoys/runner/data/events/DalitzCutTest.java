package org.gammatoys.runner.data.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.runner.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which terms of a cut are cuts on the Dalitz plot. */
class DalitzCutTest {
    private static final String KEYS = "file: t.csv; s12: a / 1e6; s13: m^2; ";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeTable() throws IOException {
        Run.write(folder, "t.csv", """
                a,m,bdt,u,v
                750000,1.5,1,1,2
                1250000,1,1,2,1
                2000000,0.9,1,1,1.5
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            B+ @ s12 < 1.5 && bdt > 0 @ 2
            Dbar @ s12 < 1.5 && bdt > 0 @ 2
            B- @ (bdt > 0 && (a < 1.5e6)) @ 2
            B+ @ m > 1.2 || a > 1.9e6 @ 2
            Dbar @ s23 > 1.2 @ 1
            """)
    void theTermsPassJustThePointsThatTheCutPasses(String sample, String text, int passing) throws IOException {
        String item = KEYS + "sample: " + sample;
        EventFiles.Loaded loaded = DataTest.read(folder, item + "; cut: " + text);
        DalitzCut cut = loaded.cuts().get(0);
        assertThat(cut.terms()).hasSize(1);
        assertThat(cut.others()).isEmpty();
        assertThat(cut.label().mirrored()).isEqualTo(sample.equals("Dbar"));
        Events kept = loaded.data().get(cut.label().sample());
        assertThat(kept.size()).isEqualTo(passing);
        assertThat(inside(cut, kept)).isEqualTo(passing);
        assertThat(inside(
                        cut, DataTest.read(folder, item).data().get(cut.label().sample())))
                .isEqualTo(passing);
    }

    @Test
    void termsAreSortedByWhatTheyRead() throws IOException {
        DalitzCut cut = DataTest.read(
                        folder,
                        KEYS
                                + "tag12: u; tag13: v; sample: DD; cut: s13 > 0.9 && tag12 < 1.5 && bdt > 0 && a > bdt && s12 < v")
                .cuts()
                .get(0);
        assertThat(cut.terms()).extracting(DalitzCut.Term::text).containsExactly("s13 > 0.9");
        assertThat(cut.tagTerms()).extracting(DalitzCut.Term::text).containsExactly("tag12 < 1.5");
        assertThat(DalitzCut.inside(cut.tagTerms(), 1.6, 1)).isZero();
        assertThat(cut.others()).containsExactly("a > bdt", "s12 < v");
    }

    @Test
    void aFileWithoutACutIsListedToo() throws IOException {
        assertThat(DataTest.read(folder, KEYS + "charge: u - 1.5").cuts())
                .allMatch(cut -> cut.terms().isEmpty())
                .extracting(each -> each.label().sample())
                .containsExactlyInAnyOrder(Sample.B_PLUS, Sample.B_MINUS);
    }

    @Test
    void aCoordinatesNameIsTakenInTheUnitThatMakesSense() throws IOException {
        Run.write(folder, "n.csv", "s12,s13\n750000,2.25\n2000000,0.81\n");
        String item = "file: n.csv; sample: B+; s12: s12 / 1e6; cut: ";
        for (String text :
                new String[] {"s12 > 1e6", "s12 > 1", "file.s12 > 1e6", "dalitz.s12 > 1", "s12 > 0 && s13 < 1"}) {
            EventFiles.Loaded loaded = DataTest.read(folder, item + text);
            assertThat(loaded.data().get(Sample.B_PLUS).size()).isOne();
            assertThat(DalitzCut.inside(loaded.cuts().get(0).terms(), 0.75, 2.25))
                    .isZero();
            assertThat(DalitzCut.inside(loaded.cuts().get(0).terms(), 2, 0.81)).isOne();
            assertThat(loaded.warnings()).isEmpty();
        }
    }

    @Test
    void whereBothMeaningsMakeSenseTheFilesColumnIsTakenWithAWarning() throws IOException {
        Run.write(folder, "n.csv", "s12,s13\n2.25,0.75\n0.81,2\n");
        EventFiles.Loaded loaded = DataTest.read(folder, "file: n.csv; sample: B+; s12: s13; s13: s12; cut: s12 > 1");
        assertThat(loaded.data().get(Sample.B_PLUS).s13(0)).isEqualTo(2.25);
        assertThat(DalitzCut.inside(loaded.cuts().get(0).terms(), 0.75, 2.25)).isOne();
        assertThat(loaded.warnings()).singleElement().asString().contains("file.s12", "dalitz.s12");
    }

    private static int inside(DalitzCut cut, Events events) {
        int count = 0;
        for (int k = 0; k < events.size(); k++) {
            count += (int) DalitzCut.inside(cut.terms(), events.s12(k), events.s13(k));
        }
        return count;
    }
}
