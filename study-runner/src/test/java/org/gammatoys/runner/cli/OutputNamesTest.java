package org.gammatoys.runner.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gammatoys.modelfile.Models;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.data.events.EventWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that is written has the format that its name promises. */
class OutputNamesTest {
    /** It has every column, and a mode whose name CSV must quote. */
    private static final String STUDY = """
        seed: 3
        toys: 1
        truth: {gamma: 70, modes: {DK: {deltaB: 120, rB: 0.4}, '=D, "π"': {deltaB: 290, rB: 0.1}}}
        events: {b: {DK: 60, '=D, "π"': 80}, cpEven: 30, dd: 20}
        estimators:
          - {name: joint, method: likelihood}
        """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "toy.csv, 'sample,'",
        "toy.txt, 'sample,'",
        "toy, 'sample,'",
        "toy.tsv, 'sample\ts12'",
        "toy.csv.gz, 'sample,'",
        "toy.TSV.GZ, 'sample\ts12'",
        "toy.npz, PK"
    })
    void eventsReadBackExactlyAndMayBeWrittenAgain(String name, String start) throws IOException {
        Path study = Run.write(folder, "s.yaml", STUDY);
        Path file = folder.resolve(name);
        Run.ok("generate", study, "--out", file, "--toy", 1);
        Run.ok("generate", study, "--out", file);
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = name.matches("(?i).*gz") ? new GZIPInputStream(raw) : raw) {
            assertThat(new String(in.readAllBytes(), ISO_8859_1)).startsWith(start);
        }
        EventFiles.Loaded loaded = new EventFiles(
                        Map.of("", Models.builtIn()), List.of("DK", "=D, \"π\""), Columns.STANDARD)
                .add(file, null, null)
                .finish();
        StringWriter again = new StringWriter();
        EventWriter.write(loaded.channels(), again);
        assertThat(again.toString())
                .startsWith("sample,s12,s13,tag12,tag13,mode\n")
                .isEqualTo(Run.ok("generate", study, "--out", "-"));
        assertThat(loaded.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "toy.root",
                "toy.ROOT",
                "toy.parquet",
                "toy.h5",
                "toy.npy",
                "toy.json",
                "toy.xlsx",
                "toy.csv.xz",
                "toy.csv.zip",
                "toy.npz.gz",
                "toy.root.gz",
                "toy.tar.gz"
            })
    void aFormatThatIsNotWrittenIsRefused(String name) {
        assertThat(Run.refused("generate", "paper", "--out", folder.resolve(name)))
                .contains(name, "is not written", ".csv.gz", ".npz");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"own.csv.gz", "own.npz"})
    void aUsersOwnPackedFileIsKept(String name) throws IOException {
        Path file = folder.resolve(name);
        try (OutputStream raw = Files.newOutputStream(file);
                OutputStream out = name.endsWith("gz") ? new GZIPOutputStream(raw) : new ZipOutputStream(raw)) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry("mass.npy"));
            }
            out.write("mass,time\n1,2\n".getBytes(UTF_8));
        }
        byte[] before = Files.readAllBytes(file);
        assertThat(Run.refused("generate", "paper", "--out", file)).contains("left as it is");
        assertThat(file).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xy.json", "xy.root", "xy.csv", "xy.yaml.gz"})
    void aMeasurementIsOnlyYaml(String name) {
        assertThat(Run.refused("extract", "paper", "absent.csv", "--measurement", folder.resolve(name)))
                .contains(name, "end the name in .yaml");
    }

    @Test
    void aFolderThatIsNamedAsAFileIsPointedOut() {
        assertThat(Run.of("submit", "paper", "--jobs", 2, "--dry-run", "--out", folder.resolve("toys.root"))
                        .err())
                .contains("will be a folder of results, and not a .root file");
        assertThat(Run.of("submit", "paper", "--jobs", 2, "--dry-run", "--out", folder.resolve("rB-0.1"))
                        .err())
                .doesNotContain("will be a folder");
    }
}
