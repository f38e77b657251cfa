package org.gammatoys.runner.data.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.modelfile.Models;
import org.gammatoys.runner.data.Columns;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every row and column of a file is used, or named in a warning. */
class DroppedInputTest {
    private static final AmplitudeModel MODEL = Models.builtIn();
    private static final Path ARRAYS = Path.of("src/test/resources/npy");
    private static final double[] S12 = {0.75, 1.25, 2};
    private static final double[] S13 = {2.5, 1, 0.875};

    @TempDir
    private Path folder;

    @ParameterizedTest(name = "{index}")
    @ValueSource(
            strings = {
                "name,s12,s13\n#1,0.75,2.5\nb,1.25,1\n#3,2,0.875\n",
                "name,s12,s13\n#1,0.75,2.5\n#2,1.25,1\n\"#3\",2,0.875\n",
                "name\ts12\ts13\n#1\t0.75\t2.5\n#2\t1.25\t1\n#3\t2\t0.875\n",
                "name,s12,s13\nrun #1,0.75,2.5\nrun #2,1.25,1 # a remark, with a comma\nrun #3,2,0.875\n",
                "#,s12,Run #,s13\n1,0.75,a #1,2.5\n2,1.25,b #2,1\n3,2,c,0.875\n",
                "s12,note,s13\n0.75,\"two\nlines\",2.5\n1.25,\"a \"\"b\"\",\n\n# c\n\",1\n2,5\" disk,0.875\n",
                "note,s12,s13\r\n\"#a\r\nb\",0.75,2.5\r\n5\" a,1.25,1\r\n6\" b,2,0.875\r\n",
                "s12,s13,note\n0.75,2.5,\"open\n1.25,1,\"b\"\n2,0.875,\"\n\"\n",
                "\"s12\n[GeV2]\",s13\n0.75,2.5\n1.25,1\n2,0.875\n",
                "note,s12,s13\n,GeV^2,GeV^2\na,0.75,2.5\nb,1.25,1\nnote,s12,s13\n,GeV^2,GeV^2\nc,2,0.875\n",
                "s12 s13 n\n[GeV2] [GeV2]\n--- --- -\n0.75 2.5 1\n1.25 1 2\n2 0.875 3\n",
                "n s12 [GeV2] s13 (GeV2)\n7 0.75 2.5\n8 1.25 1\n9 2 0.875\n",
                "# say \"hello\n# s12 s13\n0.75 2.5\n# a \"remark\n1.25 1\n2 0.875\n",
                "Données; µ; é\ns12;s13\nGeV²;GeV²\n0,75;2,5\n1,25;1\n2;0,875\n"
            })
    void aTableIsReadWholeAndQuietly(String text) throws IOException {
        EventFiles.Loaded loaded = read(text.getBytes(Charset.forName("windows-1252")), Columns.STANDARD);
        assertAllThree(loaded);
        assertThat(loaded.warnings()).isEmpty();
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                Arguments.of("s12,s13\n#1,1\n0.75,2.5\n# 1,1.1\n2,1\n", ":2: 2 lines start with #"),
                Arguments.of("#1 1\n0.75 2.5\n", ":1: 1 lines start with #"),
                Arguments.of("n s12 s13\n1 1 1\n# 2 1 1.1\n", ":3: 1 lines start with #"),
                Arguments.of("n,s12,s13\n1,1,1\n#2,1,1.1\n", ":3: 1 rows start with # where the others have a number"),
                Arguments.of("s12,s13,n\n1,1,\"a\n1,1.1,b\n1,1.2,c\"\n", ":2: 2 lines look like data but lie inside"),
                Arguments.of("n s12 s13 m\n1 1 1.1 1.2\n1 1.1 1.2\n", ":3: 1 rows have fewer cells"),
                Arguments.of("sample,s12,s13\nB+,1,1\nB-,1,1\nB-,1,2\n", "its 2 B- events are left out"),
                Arguments.of("validPointsPlus = {{1, 1}}; validPointsD = {{1, 1}};", "its 1 D events are left out"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("doubts")
    void whatCouldBeDataIsCounted(String text, String warning) throws IOException {
        assertThat(read(text.getBytes(UTF_8), Columns.STANDARD).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sWeight", "sw", "nSig_sw", "W", "event_wgt", "sweights", "w_sig", "wt"})
    void anUnusedWeightIsNamedUntilTheUserChooses(String name) throws IOException {
        byte[] table = ("s12,s13,row,width," + name + "\n1,1,1,1,0.5\n").getBytes(UTF_8);
        EventFiles.Loaded unasked = read(table, Columns.STANDARD);
        assertThat(unasked.warnings()).singleElement().asString().contains("--columns weight=" + name);
        assertThat(unasked.sources().get(0).describe()).contains("unweighted events, from s12, s13; not used: 'row'");
        assertThat(read(table, Columns.parse("weight=-")).warnings()).isEmpty();
        EventFiles.Loaded asked = read(table, Columns.parse("weight=" + name));
        assertThat(asked.warnings()).isEmpty();
        assertThat(asked.sources().get(0).describe()).contains(": weighted events", "weight = '" + name + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"subarray", "types", "padded", "nested", "labelled", "bytes"})
    void anArraysOtherFieldsAreSkippedWhateverTheirType(String name) throws IOException {
        byte[] array = Files.readAllBytes(ARRAYS.resolve(name + ".npy"));
        assertAllThree(read(array, Columns.STANDARD));
        assertThatThrownBy(() -> read(Arrays.copyOf(array, array.length + 8), Columns.STANDARD))
                .hasMessageContaining("more bytes");
        assertThatThrownBy(() -> read(Arrays.copyOf(array, array.length - 1), Columns.STANDARD))
                .hasMessageContaining("truncated");
    }

    @ParameterizedTest
    @CsvSource({"objects, Python objects", "vectors, s12 must be one float32"})
    void anArrayThatCannotBeReadIsRefused(String name, String cause) {
        assertThatThrownBy(() -> read(Files.readAllBytes(ARRAYS.resolve(name + ".npy")), Columns.STANDARD))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"plus = {{1, 1}}; minus = {{1, 2}};|second list", "a = {{1, 1}}; (* b = {{1, 2}};|never closed"})
    void mathematicaListsAreNotJoinedOrLostByAccident(String text, String cause) {
        assertThatThrownBy(() -> read(text.getBytes(UTF_8), Columns.STANDARD)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s12,s13,charge | -
            s12,s13,q | charge=q
            a/1e6,a-b,a | s12=a/1e6,s13=a-b
            m(K,a-b,a | s12=m(K,s13=2
            a,b c,one | s12=max(a, min(0,one)),s13=`b c`*one
            M_b,M_B,one | s12=M_b,s13=M_B
            """)
    void aColumnsOwnNameComesBeforeAFormula(String header, String columns) throws IOException {
        assertAllThree(read((header + "\n0.75,2.5,1\n1.25,1,1\n2,0.875,1\n").getBytes(UTF_8), Columns.parse(columns)));
    }

    private static void assertAllThree(EventFiles.Loaded loaded) {
        Events events = loaded.data().get(Sample.B_PLUS);
        assertThat(IntStream.range(0, events.size()).mapToDouble(events::s12).toArray())
                .containsExactly(S12);
        assertThat(IntStream.range(0, events.size()).mapToDouble(events::s13).toArray())
                .containsExactly(S13);
    }

    private EventFiles.Loaded read(byte[] bytes, Columns columns) throws IOException {
        return new EventFiles(MODEL, columns)
                .add(Files.write(folder.resolve("events"), bytes), null, Sample.B_PLUS)
                .finish();
    }
}
