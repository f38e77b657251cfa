package org.gammatoys.runner.data.events;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.modelfile.Models;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.CutFlow;
import org.gammatoys.runner.data.Source;
import org.gammatoys.runner.studyfile.StudyFile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a study's data make of their files. */
class DataTest {
    private static final Path TREES = Path.of("src/test/resources/root").toAbsolutePath();
    private static final String TABLE = """
        q,a (MeV^2),B.b,sw,bdt,ok,A2,a2
        521,750000,2.5,0.5,0.9,True,1,2
        -521,1250000,1,2,0.8,True,1,2
        0,oops,,nan,0.1,False,1,2
        521,2000000,0.875,0.25,0.7,False,1,2
        """;
    private static final String KEYS = "charge: q; s12: a / 1e6; s13: B.b; weight: sw; ";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeTable() throws IOException {
        Run.write(folder, "t.csv", TABLE);
    }

    @Test
    void anEntryThatFailsTheCutMayHoldAnything() throws IOException {
        EventFiles.Loaded loaded = read("file: t.csv; " + KEYS + "cut: bdt > 0.3");
        assertThat(loaded.warnings()).isEmpty();
        assertThat(s12(loaded, Sample.B_PLUS)).containsExactly(0.75, 2);
        assertThat(s12(loaded, Sample.B_MINUS)).containsExactly(1.25);
        Channel none = new Channel("", "");
        assertThat(loaded.sources().get(0).cutFlow())
                .contains(new CutFlow(
                        4,
                        3,
                        List.of(
                                new CutFlow.Share(none, Sample.B_PLUS, 2, 0.75),
                                new CutFlow.Share(none, Sample.B_MINUS, 1, 2))));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            ok @ 2 @
            ok == true && BDT < pi @ 2 @
            "!ok && q != 0" @ 1 @
            "`a (MeV^2)` > 1e6 && A2 < a2 && bdt > 0.3" @ 2 @
            isfinite(sw) && sw > 0.3 @ 2 @
            sw > 0.3 @ 2 @ t.csv:4: 1 entries are left out because a value in their cut is not a number
            sw * (bdt > 0.3 && 1) @ 3 @ t.csv:2: 3 entries have a cut that is neither 0 nor 1
            """)
    void aCutTakesItsEntriesAndWarnsOfWhatItCannotDecide(String cut, long passing, @Nullable String warning)
            throws IOException {
        EventFiles.Loaded loaded = read("file: t.csv; " + KEYS + "cut: " + cut);
        assertThat(loaded.sources().get(0).cutFlow().orElseThrow().passing()).isEqualTo(passing);
        if (warning == null) {
            assertThat(loaded.warnings()).isEmpty();
        } else {
            assertThat(loaded.warnings()).anyMatch(sentence -> sentence.contains(warning));
        }
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            file: t.csv; KEYS cut: 1 @ t.csv:4: the charge is 0
            file: t.csv; sample: B+; s12: a / 1e6; s13: B.b @ t.csv:4: s12 must be a finite number, but 'a / 1e6' is NaN, and a is 'oops'
            file: t.csv; sample: B+; s12: 1 / (q - 521); s13: B.b @ t.csv:2: s12 must be a finite number, but '1 / (q - 521)' is Infinity
            file: t.csv; KEYS cut: btd > 0 @ s.yaml:8: data.cut: FOLDER/t.csv has no column 'btd'; the nearest are
            file: t.csv; KEYS cut: bdt > 1 @ s.yaml:3: data: this gives no events: 4 entries were read, and 0 pass
            file: t.csv; KEYS cut: bdt = 1 @ s.yaml:8: data.cut: in 'bdt = 1', at character 5: write ==
            file: t.csv; KEYS sample: D @ s.yaml:4: data.charge: its sign picks B+ or B-
            file: t.csv; KEYS cuts: ok @ s.yaml:8: unknown key 'cuts' in data; did you mean 'cut'
            file: t.csv; s12: a; s13: a @ s.yaml:5: data.s13: this is the same as s12
            file: t.csv; s12: a; s13: 0.5 @ s.yaml:5: data.s13: '0.5' uses none of the file's columns
            file: t.csv; weight: 4 @ s.yaml:4: data.weight: write column4
            file: t.csv; sample: Dplus @ s.yaml:4: data.sample: must be B+, B-, D
            file: t.csv; sample: D @ s.yaml:3, with 's12: NAME'
            file: t.csv; s12: a / 1e6; s13: B.b @ s.yaml:3, add 'charge: NAME'
            file: t.csv; sample: DD; s12: a / 1e6; s13: B.b @ t.csv:2: a DD event needs the columns tag12
            file: t.csv; charge: q; s12: a; s13: 1e6 * B.b; cut: ok @ seem to be in MeV^2
            sample: D @ s.yaml:3: the key 'file' is missing
            file: none.csv @ s.yaml:3: data.file: there is no file 'none.csv'
            file: none*.csv @ s.yaml:3: data.file: no file matches 'none*.csv'
            file: t[.csv @ neither a path nor a pattern
            file: root://host//t.root @ only local files
            file: [t.csv, ./t.*] @ t.csv is given twice
            file: t.csv; KEYS cut: ok | file: ./t.csv; KEYS cut: q < 0 @ t.csv:3 is also taken at FOLDER/s.yaml:3
            file: TREES/kinds.root @ name one at FOLDER/s.yaml:3, with 'tree: NAME'
            file: TREES/tree-lz4.root; tree: DecayTre @ 'DecayTree'
            file: TREES/tree-lz4.root; s12: m2Mins @ tree-lz4.root:DecayTree has no column 'm2Mins'; choose from 'm2Minus'
            file: TREES/fields.root; s12: f32; s13: f64 * vector @ 'vector'
            file: TREES/tree-lz4.root; charge: bdt; s12: m2Minus; s13: m2Plus @ tree-lz4.root:DecayTree, entry 0: the charge is 0
            file: TREES/blocks.root; sample: D; s12: x; s13: 2 * x; cut: x / x > 1 @ blocks.root:tree, entry 0: 314286 entries are left out
            """)
    void aMistakeIsNamedWithItsPlace(String data, String message) {
        assertThatThrownBy(() -> read(data.replace("KEYS ", KEYS).replace("TREES", TREES.toString())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message.replace("FOLDER", folder.toString()));
    }

    @Test
    void aNameThatCouldBeEitherOfTwoColumnsIsRefused() throws IOException {
        Run.write(folder, "t.csv", TABLE.replace("A2,a2", "B_M,B_m"));
        assertThatThrownBy(() -> read("file: t.csv; " + KEYS + "cut: b_m > 1")).hasMessageContaining("'B_M' or 'B_m'");
    }

    @Test
    void aPatternsFilesComeInTheOrderOfTheirNamesAndMayBeEmpty() throws IOException {
        Files.createDirectories(folder.resolve("jobs/b/deep"));
        Files.createDirectories(folder.resolve("jobs/a"));
        Run.write(folder, "jobs/b/deep/e.csv", "1.3 1\n");
        Run.write(folder, "jobs/b/e.csv", "1.4 1\n");
        Run.write(folder, "jobs/a/f.csv", "9 1\n");
        Run.write(folder, "jobs/a/e.csv", "1.2 1\n");
        Run.write(folder, "jobs/a/._e.csv", "not events");
        Run.write(folder, "first[1].csv", "1.5 1\n");
        String keys = "; sample: B-; cut: column1 < 3";
        assertThat(s12(read("file: ['first[1].csv', 'jobs/**/*.csv']" + keys), Sample.B_MINUS))
                .containsExactly(1.5, 1.2, 1.3, 1.4);
        assertThat(s12(read("file: " + folder + "/jobs/?/e.csv" + keys), Sample.B_MINUS))
                .containsExactly(1.2, 1.4);
    }

    @Test
    void oneFileGivesDAndDbarThroughTwoCuts() throws IOException {
        String keys = "file: t.csv; s12: a / 1e6; s13: B.b; weight: 1; ";
        EventFiles.Loaded loaded = read(keys + "sample: D; cut: q > 0 | " + keys + "sample: Dbar; cut: q < 0");
        assertThat(s12(loaded, Sample.D)).containsExactly(0.75, 2, 1);
        assertThat(loaded.sources()).noneMatch(Source::isWeighted);
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void formulasAndCutsWorkOnArraysAndLists() throws IOException {
        Run.write(folder, "lists.m", "validPointsPlus = {{750, 2.5}, {1250, 1}}; validPointsD = {{2000, 0.875}};");
        assertThat(s12(read("file: lists.m; s12: s12 / 1000; cut: s13 < 2"), Sample.B_PLUS))
                .containsExactly(1.25);
        assertThat(s12(read("file: " + TREES.resolveSibling("npy/compressed.npz") + "; cut: ok"), Sample.B_PLUS))
                .containsExactly(0.75, 2);
        assertThat(s12(
                        read("file: " + TREES.resolveSibling("npy/samples.npz:minus")
                                + "; sample: B-; s12: column2; s13: column1"),
                        Sample.B_MINUS))
                .containsExactly(2.5, 1);
    }

    @Test
    void aFilesOwnLabelsAreNeverOverruledInSilence() throws IOException {
        Run.write(folder, "t.csv", "sample,kind,mode,q,s12,s13\nB+,B-,DK,1,1,1\nB+,B-,Dpi,1,1.2,1\nD,B-,,1,1,2\n");
        assertThat(s12(read("file: t.csv; sample: kind"), Sample.B_MINUS)).hasSize(3);
        assertThatThrownBy(() -> read("file: t.csv; charge: q"))
                .hasMessageContaining("t.csv:4: this row's sample is D");
        assertThatThrownBy(() -> read("file: t.csv; sample: Dbar")).hasMessageContaining("makes it Dbar");
        assertThat(read("file: t.csv; sample: B+; mode: DK").warnings())
                .anyMatch(sentence -> sentence.contains("its 1 D events are left out"))
                .anyMatch(sentence -> sentence.contains("t.csv:3: 1 rows have another mode"));
    }

    @Test
    void ofManyColumnsThatLookLikeWeightsTheSignalsIsNamedFirst() throws IOException {
        String others = IntStream.range(0, 300).mapToObj(k -> "weight_" + k).collect(joining(","));
        Run.write(folder, "t.csv", "s12,s13," + others + ",nBkg_sw,nSig_sw\n1,1" + ",1".repeat(302) + "\n");
        assertThat(read("file: t.csv; sample: B+; cut: isfinite(nSig_sw)").warnings())
                .singleElement()
                .asString()
                .contains("s.yaml:3: the column 'nSig_sw'", "299 more", "add 'weight: nSig_sw'")
                .hasSizeLessThan(300);
    }

    private static double[] s12(EventFiles.Loaded loaded, Sample sample) {
        Events events = loaded.data().get(sample);
        return IntStream.range(0, events.size()).mapToDouble(events::s12).toArray();
    }

    /** Items are parted by " | " and keys by "; ". The first key is on line 3. */
    private EventFiles.Loaded read(String data) throws IOException {
        return read(folder, data);
    }

    static EventFiles.Loaded read(Path folder, String data) throws IOException {
        Path study = Run.write(
                folder,
                "s.yaml",
                "estimators: [{method: likelihood}]\ndata:\n  - "
                        + data.replace(" | ", "\n  - ").replace("; ", "\n    "));
        EventFiles files = new EventFiles(Models.builtIn(), Columns.STANDARD);
        StudyFile.of(InputFile.of(study)).forFits().read().data().forEach(files::add);
        return files.finish();
    }
}
