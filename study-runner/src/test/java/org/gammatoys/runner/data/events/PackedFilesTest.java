package org.gammatoys.runner.data.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.modelfile.Models;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.yields.YieldTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files in gzip and .npz give all their events, or an error. */
class PackedFilesTest {
    private static final AmplitudeModel MODEL = Models.builtIn();
    private static final Path ARRAYS = Path.of("src/test/resources/npy");
    private static final String FIRST = "s12,s13\n0.75,2.5\n";
    private static final String REST = "1.25,1\n2,0.875\n";
    private static final List<Double> THREE = List.of(0.75, 2.5, 1.25, 1.0, 2.0, 0.875);

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"columns.npz", "compressed.npz", "unnamed.npz", "table.npz", "structured.npz", "samples.npz:plus"
            })
    void anArchiveIsReadHoweverItWasSaved(String name) {
        assertThat(read(ARRAYS.resolve(name), "-")).isEqualTo(THREE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            samples.npz | - | as in 'samples.npz:plus'
            samples.npz:plsu | - | there is no array 'plsu'; choose from 'plus'
            uneven.npz | - | uneven.npz:s13: this array has 2 values
            columns.npz | weight=note | Python objects
            columns.npz | weight=cov | the shape [3, 2, 2]
            compressed.npz | weight=2*sample | must be one float32
            """)
    void anArchiveThatIsNoTableIsRefused(String name, String columns, String cause) {
        assertThatThrownBy(() -> read(ARRAYS.resolve(name), columns)).hasMessageContaining(cause);
    }

    @Test
    void aSpreadsheetIsRefusedByName() throws IOException {
        Path file = folder.resolve("events.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
        }
        assertThatThrownBy(() -> read(file, "-")).hasMessageContainingAll(".xlsx", "save the sheet as CSV");
    }

    @Test
    void gzipMayHoldTextInSeveralMembersOrAnArray() throws IOException {
        byte[] named =
                join(new byte[] {0x1f, (byte) 0x8b, 8, 4 + 8 + 16, 0, 0, 0, 0, 0, 3, 2, 0, 0, 0, 'a', 0, 'b', 0});
        byte[] rest = gzip(REST);
        assertThat(read(join(gzip(FIRST), gzip(""), named, Arrays.copyOfRange(rest, 10, rest.length), new byte[9])))
                .isEqualTo(THREE);
        assertThat(read(gzip(Files.readAllBytes(ARRAYS.resolve("types.npy"))))).isEqualTo(THREE);
        assertThat(read(gzip("{{0.75, 2.5}, {1.25, 1}, {2, 0.875}}"))).isEqualTo(THREE);
        assertThatThrownBy(() -> read(gzip(rest))).hasMessageContaining("unpack it first");
    }

    @Test
    void gzipThatIsCutAnywhereButBetweenMembersIsRefused() throws IOException {
        byte[] whole = join(gzip(FIRST), gzip(REST));
        int between = gzip(FIRST).length;
        for (int length = 2; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            if (length != between) {
                assertThatThrownBy(() -> read(cut)).hasMessageContaining("truncated or damaged");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "unnamed.npz", "table.npz"})
    void aFlippedBitChangesNothingOrIsRefused(String name) throws IOException {
        byte[] whole = name.equals("gzip") ? join(gzip(FIRST), gzip(REST)) : Files.readAllBytes(ARRAYS.resolve(name));
        int refused = 0;
        for (int k = 0; k < whole.length; k++) {
            byte[] damaged = whole.clone();
            damaged[k] ^= (byte) (1 << (k % 8));
            try {
                assertThat(read(damaged)).isEqualTo(THREE);
            } catch (InputException e) {
                refused++;
                assertThat(e).hasMessageStartingWith(folder.resolve("events").toString());
            }
        }
        assertThat(refused).isGreaterThan(whole.length / 3);
    }

    @Test
    void damageIsNamedRatherThanTheNonsenseThatItMakes() throws IOException {
        byte[] packed = gzip(FIRST + "oops,1\n" + REST.repeat(20_000));
        assertThatThrownBy(() -> read(packed)).hasMessageContaining(":3: s12 must be a finite number");
        packed[packed.length - 6] ^= 1;
        assertThatThrownBy(() -> read(packed)).hasMessageContaining("checksum is wrong");
    }

    @Test
    void yieldsMayBePackedUpToTheirLimit() throws IOException {
        String table = "sample,bin,yield\nB+,1,4\nB+,-1,5\nB-,1,6\nB-,-1,7\n";
        assertThat(totals(Files.write(folder.resolve("y"), gzip(table)))).containsExactly(9.0, 13.0);
        assertThat(totals(ARRAYS.resolve("yields.npz"))).containsExactly(9.0, 13.0);
        byte[] blank = gzip("\n".repeat(1 << 20));
        Path large = Files.write(
                folder.resolve("large"), join(Collections.nCopies(65, blank).toArray(byte[][]::new)));
        assertThatThrownBy(() -> totals(large))
                .hasMessageContaining("unpacked, the file is larger than the limit of 64 MB");
    }

    private static List<Double> totals(Path file) {
        return YieldTable.read(InputFile.of(file), Columns.STANDARD, List.of(), List.of()).samples().stream()
                .map(YieldTable::total)
                .toList();
    }

    private List<Double> read(byte[] bytes) throws IOException {
        return read(Files.write(folder.resolve("events"), bytes), "-");
    }

    private static List<Double> read(Path file, String columns) {
        Events events = new EventFiles(MODEL, Columns.parse(columns))
                .add(file, null, Sample.B_PLUS)
                .finish()
                .data()
                .get(Sample.B_PLUS);
        return IntStream.range(0, events.size())
                .boxed()
                .flatMap(k -> Stream.of(events.s12(k), events.s13(k)))
                .toList();
    }

    private static byte[] gzip(String text) throws IOException {
        return gzip(text.getBytes(UTF_8));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
