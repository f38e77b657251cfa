package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.api.ToyStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ROOT files on the command line, and the commands with a study that has data. */
class RootEventsTest {
    private static final Path TREES = Path.of("src/test/resources/root").toAbsolutePath();
    private static final Path TREE = TREES.resolve("tree-zlib.root");
    private static final String COLUMNS = "charge=B_ID,s12=m2Minus/1e6,s13=m2Plus/1e6";
    private static final String FIT = "estimators: [{method: likelihood}]\n";
    private static final String DATA = "data:\n  - {file: %s, charge: B_ID, s12: m2Minus / 1e6, s13: m2Plus / 1e6%s}\n";

    @TempDir
    private Path folder;

    @Test
    void everyKindOfTreeGivesTheFitOfItsEventsAsText() throws IOException {
        JsonNode expected = extract(FIT, TREES.resolve("events.csv"));
        assertThat(expected.at("/estimators/0/status").asText()).isEqualTo("ok");
        for (String name : List.of("tree-zlib", "tree-lz4", "tree-lzma", "tree-zstd", "rntuple")) {
            assertSameFit(extract(FIT + DATA.formatted(TREES.resolve(name + ".root"), "")), expected);
        }
        assertSameFit(extract(FIT, TREE, "--columns", COLUMNS), expected);
        assertSameFit(
                extract(
                        FIT,
                        "--b-plus",
                        TREE + ":DecayTree",
                        "--b-minus",
                        TREE,
                        "--tree",
                        "DecayTree",
                        "--columns",
                        COLUMNS),
                expected);
    }

    @Test
    void aCutGivesTheFitOfTheRowsThatPassAndIsCountedEverywhere() throws IOException {
        List<String> rows = Files.readAllLines(TREES.resolve("events.csv"));
        Path passing = Files.write(
                folder.resolve("passing.csv"),
                IntStream.range(0, rows.size())
                        .filter(k -> k == 0 || (k - 1) % 10 > 3)
                        .mapToObj(rows::get)
                        .toList());
        JsonNode expected = extract(FIT, passing);
        JsonNode found =
                extract(FIT + DATA.formatted(TREE, ", cut: bdt > 0.35, weight: 1.0"), "--out", folder.resolve("out"));
        assertSameFit(found, expected);
        assertThat(Stream.of("read", "passing", "samples/1/sample", "samples/1/sumOfWeights", "columns/cut")
                        .map(key -> found.at("/files/0/" + key).asText()))
                .containsExactly("600", "360", "B-", "180", "bdt > 0.35");
        assertThat(folder.resolve("out/report.html")).content().contains("600 entries read, 360 pass", "bdt &gt; 0.35");
    }

    @Test
    void eachFileHasItsMode() throws IOException {
        String modes = FIT + "truth: {gamma: 70, modes: {DK: {deltaB: 1, rB: 0.1}, Dpi: {deltaB: 1, rB: 0.1}}}\n";
        String data = DATA.formatted(TREE, ", mode: dk, cut: bdt < 0.65")
                + DATA.formatted(TREE, ", mode: Dpi, cut: bdt > 0.65").replace("data:\n", "");
        assertThat(Run.ok("extract", Run.write(folder, "s.yaml", modes + data)))
                .contains("210 DK B+", "Events of Dpi: 90 B+, 90 B-");
        assertThat(Run.refused("check", Run.write(folder, "s.yaml", modes + data.replace("Dpi", "Dpii"))))
                .contains("s.yaml:5: data.mode", "did you mean 'Dpi'");
        assertThat(Run.refused("extract", Run.write(folder, "s.yaml", modes + DATA.formatted(TREE, ""))))
                .contains("entry 0: the mode is not given");
    }

    @Test
    void filesOnTheCommandLineReplaceTheDataWithAWarning() throws IOException {
        Path study = Run.write(folder, "s.yaml", FIT + DATA.formatted("absent.root", ", cut: bdt > 2"));
        Run run = Run.of("extract", study, TREES.resolve("events.csv"));
        assertThat(run.out()).contains("300 B+, 300 B-");
        assertThat(run.err()).contains("s.yaml:3: files were given, so the study's data are not read");
        assertThat(Run.refused("extract", study, "--tree", "T")).contains("names its own columns and trees");
        assertThatThrownBy(() -> ToyStudy.read(study).withColumns("weight=-").extract())
                .hasMessageContaining("names its own columns");
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            kinds.root | - | name one with --tree NAME
            tree-lz4.root:Tree | - | there is no tree 'Tree'
            tree-lz4.root | s12=m2minu | there is no column 'm2minu'; choose from 'm2Minus'
            tree-lz4.root | s12=m2minu/1e6 | --columns: s12:
            tree-lz4.root | s12=m2Minus,s13=m2Plus | --columns charge=NAME
            tree-lz4.root | s12=m2Minus,s13=m2Plus,sample=B_ID | entry 0: the sample must be
            tree-lz4.root | s12=m2Minus,s13=m2Plus,charge=B_ID | --columns s12=NAME/1e6
            tree-lz4.root | cut=bdt>0 | A cut belongs in the study's data
            """)
    void aMistakeOnTheCommandLineSaysWhatToType(String file, String columns, String advice) throws IOException {
        assertThat(Run.refused("extract", Run.write(folder, "s.yaml", FIT), TREES.resolve(file), "--columns", columns))
                .contains(advice);
    }

    @Test
    void toysNeitherNeedTheDataNorDependOnThem() throws IOException {
        Path out = folder.resolve("out");
        String expected = Run.toys(Run.write(folder, "s.yaml", Run.SMALL), folder.resolve("plain"), "--toys", 2);
        Run.toys(folder.resolve("s.yaml"), out, "--toys", 1);
        Path study = Run.write(folder, "s.yaml", Run.SMALL + DATA.formatted("absent.root", ", cut: '!bad'"));
        assertThat(Run.toys(study, out, "--toys", 2)).isEqualTo(expected);
        assertThat(out.resolve("study.yaml")).hasSameTextualContentAs(folder.resolve("plain/study.yaml"));
        Run check = Run.of("check", study);
        assertThat(check.status()).isZero();
        assertThat(check.err()).contains("s.yaml:9: data.file: there is no file 'absent.root'");
        assertThat(Run.ok("check", Run.write(folder, "again.yaml", check.out())))
                .isEqualTo(check.out())
                .contains("!bad");
        assertThat(Run.refused("run", Run.write(folder, "s.yaml", Run.SMALL + "data: {fiel: a}"), "--out", out))
                .contains("did you mean 'file'");
    }

    private JsonNode extract(String study, Object... arguments) throws IOException {
        return Run.json(Run.ok(
                Stream.concat(Stream.of("extract", Run.write(folder, "s.yaml", study), "--json"), Stream.of(arguments))
                        .toArray()));
    }

    /** The trees' MeV^2 were rounded once more than the text. */
    private static void assertSameFit(JsonNode found, JsonNode expected) {
        assertThat(found.get("events")).isEqualTo(expected.get("events"));
        assertThat(found.get("warnings")).isEqualTo(expected.get("warnings"));
        for (String key : List.of("gamma", "deltaB", "rB", "gammaError", "statistic")) {
            assertThat(found.at("/estimators/0/" + key).asDouble())
                    .isCloseTo(expected.at("/estimators/0/" + key).asDouble(), within(1e-6));
        }
    }
}
