package org.gammatoys.runner.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sound file in a format that is not read is named as that, whatever its own name is. */
class ForeignFilesTest {
    @TempDir
    private Path folder;

    /** The first bytes are those of files that pandas and the usual compressors wrote. */
    @ParameterizedTest
    @CsvSource({
        "504152311504, Parquet, read_parquet",
        "4152524f57310000, Feather, read_feather",
        "894844460d0a1a0a, HDF5, read_hdf",
        "800595, pickle, read_pickle",
        "fd377a585a000004, xz, xz -dc",
        "425a6839314159265359, bz2, bzip2 -dc",
        "28b52ffd64, zstd, zstd -dc",
        "04224d1864, lz4, lz4 -dc",
        "504b03041400000008000000000000000000000000000000000010000000646f6350726f70732f, Excel, read_excel",
        "504b03041400000008000000000000000000000000000000000005000000652e637376, zip archive, unzip",
        "53514c69746520666f726d6174203300, SQLite, read_sql"
    })
    void theFormatAndItsCureAreNamedWhereverATableIsRead(String head, String format, String cure) throws IOException {
        Path file = Files.write(
                folder.resolve("table.dat"), Arrays.copyOf(HexFormat.of().parseHex(head), 600));
        Path mapped = Run.write(folder, "s.yaml", Run.SMALL + "detector: {efficiency: {map: table.dat}}\n");
        for (String message : List.of(
                Run.refused("extract", "paper", file),
                Run.refused("extract", "../examples/yields/fit.yaml", "--yields", file),
                Run.refused("model", "--at", file),
                Run.refused("check", mapped))) {
            assertThat(message).contains("table.dat", format, cure).doesNotContain("damaged");
        }
        assertThat(Run.refused("check", file)).contains(format).doesNotContain("damaged");
    }

    @Test
    void aCureQuotesTheNameAndReplacesNoFile() throws IOException {
        Run.write(folder, "it's.csv", "mine");
        Path packed = Files.writeString(folder.resolve("it's.csv.bz2"), "BZh91AY&SY", ISO_8859_1);
        assertThat(Run.refused("extract", "paper", packed))
                .contains("it'\\''s.csv.bz2' > ")
                .doesNotContain("s.csv'");
        Path table = Files.writeString(folder.resolve("it's.parquet"), "PAR1\u0015", ISO_8859_1);
        assertThat(Run.refused("extract", "paper", table))
                .contains("import pandas; ", "it\\'s.parquet'", "it\\'s-2.csv'");
    }

    @Test
    void aFormatInsideGzipIsNamedToo() throws IOException {
        Path file = folder.resolve("e.pkl.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(HexFormat.of().parseHex("8005950000"));
        }
        assertThat(Run.refused("extract", "paper", file)).contains("gzip -dc", "read_pickle");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[{\"s12\": 1, \"s13\": 1}] | JSON",
                "<!DOCTYPE html><html> | web page",
                "version https://git-lfs.github.com/spec/v1 | git lfs pull"
            })
    void soIsTextThatIsNoTable(String text, String cause) throws IOException {
        assertThat(Run.refused("extract", "paper", Run.write(folder, "e.csv", text)))
                .contains(cause);
    }
}
