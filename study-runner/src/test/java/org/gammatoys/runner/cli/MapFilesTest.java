package org.gammatoys.runner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Histograms and compressed tables as a study's maps. maps/make.py says what maps.root holds. */
class MapFilesTest {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final String STUDY = """
        seed: 3
        toys: 2
        truth: {gamma: 150, deltaB: 60, rB: 0.9}
        events: {bPlus: 500, bMinus: 500, d: 500}
        estimators:
          - {method: moments, basis: bins, binning: %s, phases: known}
        detector: {efficiency: {map: %s}}
        """;
    private static final String STRIPES = Run.map((x, y) -> 1 + Math.floor((Math.max(x, y) - 0.3) / 0.7));

    @TempDir
    private Path folder;

    @BeforeEach
    void copyHistograms() throws IOException {
        Files.copy(RESOURCES.resolve("maps/maps.root"), folder.resolve("maps.root"));
        Files.copy(RESOURCES.resolve("root/tree-zlib.root"), folder.resolve("tree.root"));
    }

    @Test
    void histogramsGiveTheToysAndFitsOfTheSameMapsInText() throws IOException {
        Run.write(folder, "bins.txt", STRIPES);
        Run.write(
                folder,
                "eff.txt",
                IntStream.range(0, 81)
                        .mapToObj(k -> (0.45 + 0.3 * Math.floorDiv(k, 9)) + " " + (0.45 + 0.3 * (k % 9)) + " "
                                + (1 - 0.3 * Math.floorDiv(k, 9) / 8) * (1 - 0.1 * (k % 9) / 8) + "\n")
                        .collect(joining()));
        Path text = study("text.yaml", "bins.txt", "eff.txt");
        Path root = study("root.yaml", "maps.root:bins", "tree.root");
        Run.ok("generate", root, "--out", folder.resolve("root.csv"));
        Run.ok("generate", text, "--out", folder.resolve("text.csv"));
        assertThat(folder.resolve("root.csv")).hasSameTextualContentAs(folder.resolve("text.csv"));
        // A table's edges are worked out from its centres, so they may differ from the histogram's in the last bit.
        assertThat(numbers(Run.toys(root, folder.resolve("root"))))
                .hasSizeGreaterThan(40)
                .containsExactly(numbers(Run.toys(text, folder.resolve("text"))), within(1e-8));
    }

    @Test
    @Tag("slow")
    void aFolderCarriesOnMergesAndReportsWithoutTheRootFile() throws IOException {
        Path study = Run.write(
                folder,
                "s.yaml",
                STUDY.formatted("maps.root:bins", "maps.root:run1/eff")
                        + "assume: {efficiency: {map: maps.root:run1/eff}}\n"
                        + "systematics: {other: {detector.efficiency.map: maps.root:run2/eff}}\n");
        String whole = Run.toys(study, folder.resolve("whole"));
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        Run.toys(study, first, "--shard", "1/2", "--toys", 1);
        Run.toys(study, second, "--shard", "2/2");
        Files.delete(folder.resolve("maps.root"));

        Run.toys(first.resolve("study.yaml"), first, "--toys", 2);
        Path merged = folder.resolve("merged");
        Run.ok("merge", first, second, "--out", merged, "--no-plots");
        assertThat(merged.resolve("toys.csv")).hasContent(whole);
        try (Stream<Path> copies = Files.list(merged.resolve("inputs"))) {
            assertThat(copies)
                    .hasSize(3)
                    .allSatisfy(copy -> assertThat(copy).content().startsWith("gammatoys histogram"));
        }
        Run.ok("report", merged);
        assertThat(merged.resolve("report.html")).content().contains("maps.root:run2/eff");
    }

    @Test
    void aStudyIsAnotherOnlyIfItsHistogramChanged() throws IOException {
        Path file = study("s.yaml", "equal-phase", "tree.root");
        Study before = StudyFile.find(file.toString()).study();
        Files.copy(
                RESOURCES.resolve("root/tree-lz4.root"),
                folder.resolve("tree.root"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(StudyFile.find(file.toString()).study().difference(before)).isEmpty();
        Files.copy(
                RESOURCES.resolve("maps/changed.root"),
                folder.resolve("tree.root"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(StudyFile.find(file.toString()).study().difference(before)).contains("inputs");
    }

    @Test
    void aFilesOwnNameMayHaveAColon() throws IOException {
        Run.write(folder, "maps.root:12:30", STRIPES);
        Files.move(folder.resolve("tree.root"), folder.resolve("12:30.root"));
        Study study = StudyFile.find(study("s.yaml", "maps.root:12:30", "12:30.root:efficiency")
                        .toString())
                .study();
        assertThat(study.inputs().values())
                .map(copy -> new String(copy.content(), UTF_8))
                .hasSize(2)
                .contains(STRIPES);
    }

    @Test
    void aTableMayBeCompressed() throws IOException {
        Path packed = folder.resolve("bins.txt.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(STRIPES.getBytes(UTF_8));
        }
        Path file = study("s.yaml", "bins.txt.gz", "bins.txt.gz");
        assertThat(StudyFile.find(file.toString()).study().inputs().values())
                .singleElement()
                .satisfies(copy -> assertThat(copy.content()).asString(UTF_8).isEqualTo(STRIPES));
        Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), (int) Files.size(packed) - 4));
        assertThat(Run.refused("check", file)).contains("bins.txt.gz", "truncated");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        maps.root          | as in maps.root:NAME
        maps.root:run1/ef  | run1/eff
        map.root:bins      | s.yaml:7: detector.efficiency.map: there is no file 'map.root';
        s.yaml:bins        | not a ROOT file
        maps.root:mev      | maps.root, histogram 'mev': the map does not cover the plot: x runs from 300000 to 3100000
        """)
    void aWrongNameOrHistogramIsRefused(String map, String message) throws IOException {
        assertThat(Run.refused("check", study("s.yaml", "equal-phase", map))).contains(message);
    }

    private Path study(String name, String binning, String efficiency) throws IOException {
        return Run.write(folder, name, STUDY.formatted(binning, efficiency));
    }

    private static double[] numbers(String csv) {
        return Stream.of(csv.split("[,\n]", -1))
                .filter(cell -> cell.matches("-?\\d+\\.\\d+(E-?\\d+)?"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
