package org.gammatoys.runner.data.yields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.data.Columns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class YieldTableTest {
    private static final String CLEAN = """
        decay,mode,sample,bin,yield
        KSpipi,DK,B+,1,10
        KSpipi,DK,B+,-1,30
        KSpipi,DK,B-,1,40
        KSpipi,DK,B-,-1,20
        """;

    @TempDir
    Path folder;

    private YieldTable read(String text, Columns columns, List<String> modes) throws IOException {
        return YieldTable.read(
                InputFile.of(Files.writeString(folder.resolve("y.csv"), text)), columns, modes, List.of());
    }

    private YieldTable read(String text) throws IOException {
        return read(text, Columns.STANDARD, List.of());
    }

    private static String withErrors(String name) {
        return CLEAN.replace("0\n", "0,7.5\n").replace("yield", "yield," + name);
    }

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN.replace(',', ';').replace("\n", "\r\n"),
                CLEAN.replace(",", "  "),
                "\uFEFFRun 2 yields\n\n" + CLEAN.replace(',', '\t'),
                CLEAN.substring(CLEAN.indexOf('\n') + 1),
                CLEAN.replace("yield", "Counts")
                        .replace("-1", "\u22121")
                        .replace(",1,", ",+1,")
                        .strip(),
                CLEAN.replace("DK,B-,1", "dk,Bminus,1.0"),
                CLEAN.replace("KSpipi,DK,B-,1", "decay,mode,sample,bin,yield\nKSpipi,DK,B-,1"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("spellings")
    void everySpellingGivesTheSameYields(String text) throws IOException {
        YieldTable table = read(text);
        Channel channel = new Channel("KSpipi", "DK");
        assertThat(table.samples())
                .containsExactly(
                        new BinYields(channel, Sample.B_PLUS, Map.of(1, 10.0, -1, 30.0), Map.of()),
                        new BinYields(channel, Sample.B_MINUS, Map.of(1, 40.0, -1, 20.0), Map.of()));
        assertThat(table.warnings()).isEmpty();
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(
                        CLEAN.replace("KSpipi,DK,B-,-1,20\n", ""), ":4: KSpipi DK B-, which starts here, lacks bin -1"),
                Arguments.of(CLEAN.replace("B-,-1", "B-,1"), ":5: bin 1 of KSpipi DK B- is repeated"),
                Arguments.of(CLEAN.replace("B-,-1", "B-,0"), ":5: there is no bin 0"),
                Arguments.of(CLEAN.replace("B-,-1", "B-,1.5"), ":5: the bin must be a whole number"),
                Arguments.of(CLEAN.replace("20", "-2"), ":5: a count cannot be negative"),
                Arguments.of(CLEAN.replace("20", "\"2,000\""), ":5: the comma in '2,000' could mark thousands"),
                Arguments.of(CLEAN.replace("20", "2.000"), ":5: the point in '2.000' could mark thousands"),
                Arguments.of(CLEAN.replace("B-,1", "CP+,1"), ":4: the sample must be B+, B-, D or Dbar"),
                Arguments.of(
                        CLEAN.replace("DK,B-", "Dpi,B-"), ":2: KSpipi DK B+ starts here, but there are no B- rows"),
                Arguments.of(CLEAN.replace("DK,B-,1", ",B-,1"), ":4: the mode is missing"),
                Arguments.of(withErrors("error").replace("40,7.5", "40,0"), ":4: an error must be positive"),
                Arguments.of(withErrors("error").replace("40,7.5", "40"), ":4: the error is missing"),
                Arguments.of(CLEAN.replace("yield", "nSig"), ":1: there is no column 'yield'"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void aMistakeIsNamedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining("y.csv" + message);
    }

    @Test
    void aModeThatTheStudyLacksIsRefused() {
        assertThatThrownBy(() -> read(CLEAN, Columns.STANDARD, List.of("DKstar", "Dpi")))
                .hasMessageContaining("y.csv:2: the mode 'DK' is not in the study");
    }

    @Test
    void yieldsThatPassForCountsGetAWarning() throws IOException {
        assertThat(read(CLEAN.replace("30", "30.4")).warnings())
                .singleElement()
                .asString()
                .contains(":3: 1 yields have no error");
        assertThat(read(withErrors("nSig_err")).warnings())
                .singleElement()
                .asString()
                .contains("'nSig_err' looks like an error");
        YieldTable named =
                read(withErrors("nSig_err").replace("20", "-2.5"), Columns.parseForYields("error=nSig_err"), List.of());
        assertThat(named.warnings()).isEmpty();
        assertThat(named.samples().get(1).errors()).containsEntry(-1, 7.5);
    }

    @Test
    void dbarRowsAreMirroredIntoTheDSample() throws IOException {
        assertThat(read(CLEAN + "KSpipi,,D,1,70\nKSpipi,,D,-1,20\nKSpipi,-,Dbar,1,3\nKSpipi,-,Dbar,-1,8\n")
                        .samples()
                        .get(2))
                .isEqualTo(new BinYields(new Channel("KSpipi", ""), Sample.D, Map.of(1, 78.0, -1, 23.0), Map.of()));
    }
}
