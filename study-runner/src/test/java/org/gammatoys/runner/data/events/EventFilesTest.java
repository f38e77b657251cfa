package org.gammatoys.runner.data.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.generator.Detector;
import org.gammatoys.generator.Envelope;
import org.gammatoys.generator.ToyGenerator;
import org.gammatoys.generator.ToyId;
import org.gammatoys.generator.Yields;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.modelfile.Models;
import org.gammatoys.runner.data.Columns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventFilesTest {
    private static final AmplitudeModel MODEL = Models.builtIn();
    private static final DataSet TOY = ToyGenerator.of(
                    Envelope.of(MODEL), new Parameters(150, 60, 0.9), Yields.of(60, 60, 200), Detector.PERFECT)
            .generate(new ToyId(1, 0, 0))
            .data();
    private static final String CLEAN = csv(TOY);
    private static final String ROW = "(?m)^([^,\n]*),([^,\n]*),([^,\n]*)$";

    @TempDir
    private Path folder;

    static Stream<String> ordinaryFiles() {
        String rows = CLEAN.substring(CLEAN.indexOf('\n') + 1);
        return Stream.of(
                CLEAN,
                rows,
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', '\t'),
                rows.replace(",", "   "),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.toUpperCase(Locale.ROOT),
                CLEAN.toLowerCase(Locale.ROOT),
                "Run 3 selection, 2026,,\n\n" + CLEAN.replace("\nD,", "\n,,\n# a remark\nD,"),
                CLEAN.replaceAll(ROW, "$3,\"a, b\",$1,$2"),
                CLEAN.replaceAll(ROW, "\"$1\", $2 ,$3,"),
                CLEAN.replaceAll("(?m)^D,(.*),(.*)$", "Dbar,$2,$1"),
                "(* a toy *)\n" + list("validPointsPlus", Sample.B_PLUS) + list("validPointsMinus", Sample.B_MINUS)
                        + list("validPointsD", Sample.D));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("ordinaryFiles")
    void anOrdinaryFileGivesTheCleanOnesEvents(String text) throws IOException {
        assertThat(csv(read(text.getBytes(UTF_8), null))).isEqualTo(CLEAN);
    }

    @Test
    void utf16AndOwnColumnNamesAreRead() throws IOException {
        Path file = Files.write(
                folder.resolve("e.txt"),
                CLEAN.replace("sample,s12,s13", "kind,minus,plus").getBytes(StandardCharsets.UTF_16));
        assertThat(csv(new EventFiles(MODEL, Columns.parse("sample=kind,s12=minus,s13=3"))
                        .add(file, null, null)
                        .finish()
                        .data()))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void numpyArraysAreReadInEitherOrder(boolean byColumns) throws IOException {
        byte[] array = npy(TOY.get(Sample.D), byColumns);
        assertThat(csv(read(array, Sample.D))).isEqualTo(CLEAN.replaceAll("(?m)^B.*\n", ""));
        assertThatThrownBy(() -> read(Arrays.copyOf(array, array.length - 3), Sample.D))
                .hasMessageContaining("truncated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1.2", "1.2345678901234567"})
    void aWholeFileNeedsNoLastLineBreak(String end) throws IOException {
        String whole = CLEAN + "D,1.1," + end;
        assertThat(csv(read(whole.getBytes(UTF_8), null))).isEqualTo(csv(read((whole + "\n").getBytes(UTF_8), null)));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 30})
    void aFileThatStopsAnywhereInsideARowIsNotReadInSilence(int rows) throws IOException {
        String table = "s12,s13,weight,mode\n" + "0.79,1.5,1,DK\n0.8,2.25,0.125,Dpi\n".repeat(rows);
        for (String columns : List.of(table, table.replaceAll(",\\w+\n", "\n"), table.replace(',', ' '))) {
            String last = columns.lines().toList().get(2);
            for (int length = 1; length < last.length(); length++) {
                InputFile file =
                        InputFile.of(Files.writeString(folder.resolve("cut.csv"), columns + last.substring(0, length)));
                String said;
                try {
                    said = new EventFiles(MODEL, Columns.STANDARD)
                            .add(file.path().orElseThrow(), null, Sample.D)
                            .finish()
                            .warnings()
                            .toString();
                } catch (InputException refusal) {
                    said = refusal.getMessage();
                }
                assertThat(said).as(last.substring(0, length)).contains("cut.csv:" + (2 * rows + 2), "truncated");
            }
        }
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(changed(s -> s * 1e6), ":2: .*MeV\\^2.*"),
                Arguments.of(changed(Math::sqrt), ":2: .*not squared masses.*"),
                Arguments.of(changed(s -> 1000 * Math.sqrt(s)), ":2: .*masses in MeV.*"),
                Arguments.of(CLEAN.replace("s12,s13", "s13,s12"), ":122: .*axes swapped.*"),
                Arguments.of(CLEAN + "D,NaN,1\n", ":322: s12 must be a finite number.*"),
                Arguments.of(CLEAN.replaceAll(ROW, "$2,$3,$1") + "#N/A,1,D\n", ":322: s12 must be a finite number.*"),
                Arguments.of(CLEAN + "D,1.2", ":322: .*truncated.*"),
                Arguments.of(CLEAN + "D,1.2,\"1.1", ":322: .*truncated.*"),
                Arguments.of(CLEAN + "K,1,1\n", ":322: the sample must be.*"),
                Arguments.of(CLEAN + "DD,1,1\n", ":322: .*tag12.*"),
                Arguments.of("validPointsD = {};", ":1: the D sample is empty"),
                Arguments.of("validPointsD = {{1, 1},\n{1, ", ":2: .*truncated.*"),
                Arguments.of("root\0\0\0", ": .*truncated.*"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void aMistakeIsNamedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text.getBytes(UTF_8), null))
                .isInstanceOf(InputException.class)
                .hasMessageMatching(".*events" + message);
    }

    static byte[] npy(Events events, boolean byColumns) {
        String header = "{'descr': '<f8', 'fortran_order': " + (byColumns ? "True" : "False") + ", 'shape': ("
                + events.size() + ", 2), }\n";
        ByteBuffer bytes =
                ByteBuffer.allocate(10 + header.length() + 16 * events.size()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(UTF_8));
        for (int k = 0; k < 2 * events.size(); k++) {
            int i = byColumns ? k % events.size() : k / 2;
            bytes.putDouble((byColumns ? k < events.size() : k % 2 == 0) ? events.s12(i) : events.s13(i));
        }
        return bytes.array();
    }

    private DataSet read(byte[] bytes, Sample only) throws IOException {
        return new EventFiles(MODEL, Columns.STANDARD)
                .add(Files.write(folder.resolve("events"), bytes), null, only)
                .finish()
                .data();
    }

    private static String list(String name, Sample sample) {
        Events events = TOY.get(sample);
        return IntStream.range(0, events.size())
                .mapToObj(i ->
                        "{" + BigDecimal.valueOf(events.s12(i)).movePointRight(2) + "*^-2,\n " + events.s13(i) + "`}")
                .collect(joining(", ", name + " = {", "};\n"));
    }

    private static String changed(DoubleUnaryOperator change) {
        return Pattern.compile("\\d\\.\\d+")
                .matcher(CLEAN)
                .replaceAll(number -> Double.toString(change.applyAsDouble(Double.parseDouble(number.group()))));
    }

    private static String csv(DataSet data) {
        StringWriter text = new StringWriter();
        try {
            EventWriter.write(Map.of(new Channel("", ""), data), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
