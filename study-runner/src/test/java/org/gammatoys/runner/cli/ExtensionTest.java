package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.assertj.core.api.Assertions;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.results.ToyResult;
import org.gammatoys.runner.studyfile.StudyFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensionTest {
    private static final String EXAMPLE = "../examples/CramerVonMises.java";
    private static final String STUDY = """
            seed: 5
            toys: 2
            truth: {gamma: 150, deltaB: 60, rB: 0.9}
            events: {bPlus: 3000, bMinus: 3000, d: 3000}
            estimators:
              - {name: own, method: cramer-von-mises, ordering: [R, Rbar], spacing: 0.1, search: {rB: {from: 0.8, to: 1, step: 0.05}}}
            """;
    private static final String IMPORTS = """
            import java.util.*; import java.util.function.*; import org.gammatoys.extension.*;
            import org.gammatoys.extractor.*; import org.gammatoys.extractor.moments.*;
            """;
    private static final String BASES = IMPORTS + """
            public class Mine implements Extension {
                public Map<String, Function<Keys, Basis>> bases() {
                    return Map.of("series", keys -> Basis.fourier(keys.whole("order", 1, 9, 3)),
                            "typed", keys -> Basis.of(keys.functions("terms")));
                }
            }
            """;

    @TempDir
    private Path folder;

    @Test
    void theExampleRunsAndItsResultsNeedNoExtension() throws IOException {
        Files.copy(Path.of("../studies/models/crude.yaml"), folder.resolve("crude.yaml"));
        Path study = write(
                "s.yaml",
                STUDY.replace("spacing", "axes: [s12 * C, S], weightsModel: crude.yaml, spacing")
                        + "scan: {estimators.own.deltaweight: [1, 4]}\n");
        Path source = Files.copy(Path.of(EXAMPLE), folder.resolve("Renamed.java"));
        Path out = folder.resolve("out");
        String toys = Run.toys(study, out, "--extension", source);
        String stored = Files.readString(out.resolve("study.yaml"));
        Run.toys(study, folder.resolve("1"), "--extension", source, "--shard", "1/2");
        Run.toys(study, folder.resolve("2"), "--extension", EXAMPLE, "--shard", "2/2");
        Files.writeString(source, "// changed\n", StandardOpenOption.APPEND);

        assertThat(Run.refused("run", study, "--out", out, "--extension", source))
                .contains("another version of the extension 'examples.CramerVonMises'");
        assertThat(Run.refused("run", study, "--out", out)).contains("s.yaml:6: ", "--extension");
        assertThat(Run.refused("run", out.resolve("study.yaml"), "--out", out))
                .contains("'examples.CramerVonMises'; give its file with --extension");
        assertThat(Run.toys(study, out, "--extension", EXAMPLE)).isEqualTo(toys);

        Path merged = folder.resolve("merged");
        Run.ok("merge", folder.resolve("1"), folder.resolve("2"), "--out", merged, "--no-plots");
        assertThat(merged.resolve("toys.csv")).hasContent(toys);
        assertThat(merged.resolve("study.yaml")).hasContent(stored);
        assertThat(merged.resolve("summary.json")).hasSameTextualContentAs(out.resolve("summary.json"));
        // The width is about 4 degrees.
        assertThat(ResultsFolder.read(merged).all())
                .hasSize(4)
                .flatMap(ToyResult::estimates)
                .allSatisfy(estimate -> assertThat(estimate.get(Quantity.GAMMA)).isCloseTo(150, within(16.0)));
    }

    @Test
    void aStoredCopyIsNeverLoaded() throws IOException {
        Path mark = folder.resolve("mark");
        Path source = write(
                "Mine.java",
                BASES.replace(
                        "implements Extension {",
                        "implements Extension { Mine() throws Exception {"
                                + " java.nio.file.Files.createFile(java.nio.file.Path.of(java.net.URI.create(\""
                                + mark.toUri() + "\"))); }"));
        Path out = folder.resolve("out");
        Run.toys(moments("basis: series"), out, "--extension", source);
        Files.delete(mark);
        Files.delete(source);
        assertThat(Run.ok("merge", out, "--out", folder.resolve("merged"), "--no-plots"))
                .contains("moments");
        Run.refused("check", out.resolve("study.yaml"));
        assertThat(mark).doesNotExist();
    }

    @Test
    void aJarAddsBasesWithTheirOwnKeys() throws IOException {
        Path jar = jar(BASES);
        assertThat(Run.toys(moments("basis: Series, phases: known"), folder.resolve("own"), "--extension", jar))
                .isEqualTo(Run.toys(moments("basis: fourier, order: 3, phases: known"), folder.resolve("built-in")));
        assertThat(Run.ok("check", moments("basis: typed, terms: [C, S*s12, U]"), "--extension", jar))
                .contains("[C, S * s12, U]");
        Map.of(
                        "basis: series, order: 10",
                        "order: must be from 1 to 9",
                        "basis: series, ordr: 1",
                        "did you mean 'order'",
                        "basis: serie, order: 1",
                        "did you mean 'series'",
                        "basis: typed, terms: 1/S",
                        "is infinite")
                .forEach((keys, cause) -> assertThat(Run.refused("check", moments(keys), "--extension", jar))
                        .contains("m.yaml:6: ", cause));
        assertThat(Run.refused(
                        "check",
                        "paper",
                        "--extension",
                        jar,
                        "--extension",
                        write("Other.java", BASES.replace("Mine", "Other"))))
                .contains("Other.java: the name 'series' is taken by Mine");
    }

    @Test
    void eventsAreGeneratedAndFittedWithIt() throws IOException {
        Path study = write("s.yaml", STUDY);
        Path events = folder.resolve("events.csv");
        Run.ok("generate", study, "--extension", EXAMPLE, "--out", events);
        assertThat(Run.ok("extract", study, events, "--extension", EXAMPLE)).contains("own/Rbar");
    }

    @Test
    void itsStatisticIsPooledAndBootstrapped() throws IOException {
        Path study =
                write("s.yaml", STUDY.replace("spacing", "pooling: lowest, rotation: [0, 30], bootstrap: 5, spacing"));
        Run.toys(study, folder.resolve("out"), "--extension", EXAMPLE);
        Run.ok("report", folder.resolve("out"));
        JsonNode own = Run.summary(folder.resolve("out")).at("/points/0/estimators/0");
        assertThat(own.get("name").asText()).isEqualTo("own");
        assertThat(own.at("/gamma/pullMean").isNumber()).isTrue();
        assertThat(own.get("orderingsWon")).isNotEmpty();
    }

    @Test
    void itsOwnKeyNamedRotationStaysItsOwn() throws IOException {
        Path source = write("Turned.java", IMPORTS + """
        public class Turned implements Extension {
            public Map<String, Function<Keys, Method>> methods() {
                return Map.of("turned", keys -> {
                    Method plain = keys.cumulative();
                    keys.number("rotation", 0, 90, 0);
                    return plain;
                });
            }
        }
        """);
        String study = STUDY.replace("cramer-von-mises", "turned") + "scan: {estimators.own.rotation: [%d, 40]}\n";
        String toys = Run.toys(write("a.yaml", study.formatted(0)), folder.resolve("a"), "--extension", source);
        assertThat(Run.toys(write("b.yaml", study.formatted(20)), folder.resolve("b"), "--extension", source))
                .isEqualTo(toys);
        assertThat(toys.lines().skip(1).map(row -> row.substring(2)).distinct()).hasSize(8);
    }

    @Test
    @Tag("slow")
    void submittedJobsLoadTheFoldersCopy() throws IOException {
        Path study = write("s.yaml", STUDY);
        Path out = folder.resolve("it's $here");
        String printed = Run.ok("submit", study, "--extension", EXAMPLE, "--jobs", 2, "--out", out, "--dry-run");
        // This is what submitting writes before it calls sbatch.
        ResultsFolder.open(
                        out,
                        StudyFile.find(study.toString())
                                .withExtensions(List.of(Path.of(EXAMPLE)))
                                .study(),
                        Assertions::fail)
                .close();
        ProcessBuilder job = new ProcessBuilder("bash", "-c", printed.substring(0, printed.indexOf("# merge.sh")));
        job.environment().put("SLURM_ARRAY_TASK_ID", "2");
        Run run = Run.process(job);
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(out.resolve("shards/2/toys.csv")).content().contains("own/Rbar,ok");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Mine.java | Basis.fourier | Basis.furier | Mine.java:5: does not compile: cannot find symbol
            Mine.java | implements Extension | `` | no class in it implements
            Mine.java | bases() | basis() | adds no method and no basis
            Mine.java | "series" | "Bins" | the name 'Bins' is built in
            Mine.java | "series" | "a b" | must be a letter
            Mine.java | Extension { | Extension { Mine(int k) {} | needs a constructor without arguments
            Mine.java | "order" | "phases" | cannot have the key 'phases'
            Mine.java | 9, 3 | 9, 30 | outside its own limits
            Mine.jar | Mine | Mine | this is not a jar
            Mine.class | Mine | Mine | must be a .java source or a .jar
            """)
    void aBadExtensionIsRefused(String name, String old, String replacement, String cause) throws IOException {
        assertThat(Run.refused(
                        "check", moments("basis: series"), "--extension", write(name, BASES.replace(old, replacement))))
                .contains(cause);
    }

    @Test
    void aFaultInItsCodeIsNotCalledOurs() throws IOException {
        Run run = Run.of(
                "check",
                moments("basis: series"),
                "--extension",
                write("Mine.java", BASES.replace("9, 3", "9, List.of(1).get(2)")));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("a fault in an extension's code", "Mine.java:5");
    }

    @Test
    @Tag("slow")
    void withNoCompilerASourceIsRefusedAndAJarIsTaken() throws IOException {
        List<String> runtime = List.of("--limit-modules", "java.se");
        assertThat(Run.process(new ProcessBuilder(Run.command(runtime, "check", "paper", "--extension", EXAMPLE)))
                        .out())
                .contains("has no compiler");
        assertThat(Run.process(new ProcessBuilder(
                                Run.command(runtime, "check", moments("basis: series"), "--extension", jar(BASES))))
                        .out())
                .contains("order: 3");
    }

    private Path moments(String keys) {
        return write("m.yaml", STUDY.replaceFirst("\\{name: own.*", "{method: moments, " + keys + "}"));
    }

    private Path jar(String source) throws IOException {
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                write("Mine.java", source).toString()))
                .isZero();
        Path jar = folder.resolve("mine.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry("Mine.class"));
            Files.copy(folder.resolve("Mine.class"), out);
        }
        return jar;
    }

    private Path write(String name, String text) {
        try {
            return Run.write(folder, name, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
