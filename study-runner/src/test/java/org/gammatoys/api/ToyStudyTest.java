package org.gammatoys.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gammatoys.events.Sample;
import org.gammatoys.runner.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java entry against the commands. */
class ToyStudyTest {
    /** The search leaves out the true rB, so that there are cautions. */
    private static final String CUT = Run.SMALL.replace("to: 1.2", "to: 0.7");

    @TempDir
    private Path folder;

    @Test
    void anExtensionsMethodCanBeRun() throws IOException {
        Path study = Run.write(folder, "s.yaml", """
                seed: 1
                toys: 2
                truth: {gamma: 150, deltaB: 60, rB: 0.9}
                events: {bPlus: 3000, bMinus: 3000, d: 3000}
                estimators: [{method: cramer-von-mises, spacing: 0.1}]
                """);
        StudyResult result = ToyStudy.read(study)
                .withExtensions(Path.of("../examples/CramerVonMises.java"))
                .run();
        assertThat(result.ensembles().get(0).get("gamma", "mean")).isCloseTo(150, within(3.5 * 4.5 / Math.sqrt(2)));
    }

    @Test
    void aRunGivesTheCommandsFiguresAndCautions() throws IOException {
        Path study = Run.write(folder, "s.yaml", CUT + """
                scan: {truth.gamma: [140, 150]}
                systematics: {tilted: {detector.productionAsymmetry: 0.1}}
                """);
        Path out = folder.resolve("out");
        Run command = Run.of("run", study, "--out", out, "--no-plots", "--toys", 4, "--seed", 3);
        StudyResult result =
                ToyStudy.read(study).withToys(4).withSeed(3).withThreads(1).run();

        assertThat(result.ensembles()).hasSize(8);
        Iterator<EnsembleResult> ensembles = result.ensembles().iterator();
        for (JsonNode point : Run.summary(out).get("points")) {
            for (JsonNode estimator : point.get("estimators")) {
                EnsembleResult ensemble = ensembles.next();
                assertThat(ensemble.estimator()).isEqualTo(estimator.get("name").asText());
                assertThat(ensemble.variation())
                        .isEqualTo(point.path("variation").asText());
                assertThat(ensemble.scan())
                        .isEqualTo(
                                Map.of("truth.gamma", point.at("/truth/gamma").asDouble()));
                for (String parameter : List.of("gamma", "deltaB", "rB")) {
                    estimator
                            .get(parameter)
                            .fieldNames()
                            .forEachRemaining(figure -> assertSame(
                                    ensemble.get(parameter, figure),
                                    estimator.get(parameter).get(figure)));
                }
            }
        }
        List<String> cautions = command.out()
                .lines()
                .filter(line -> line.contains("ended on a limit"))
                .toList();
        assertThat(cautions)
                .hasSize(8)
                .allMatch(caution -> result.warnings().stream()
                        .anyMatch(own -> own.endsWith(caution.replaceFirst(" +- ", "") + ".")));
        assertThat(result.warnings())
                .containsAll(warnings(command))
                .hasSize(warnings(command).size() + 8);
        assertThat(result.warnings()).anyMatch(caution -> caution.startsWith("truth.gamma = 140, tilted, quick/R: "));
        assertThatIllegalStateException()
                .isThrownBy(() -> result.ensemble("quick/R"))
                .withMessageContaining("scans truth.gamma");
    }

    @Test
    @Tag("slow")
    void aFolderIsSharedWithTheCommandAndCarriedOn() throws IOException {
        Path study = Run.write(folder, "s.yaml", CUT);
        Path ours = folder.resolve("ours");
        Path theirs = folder.resolve("theirs");
        Run.toys(study, ours, "--toys", 2);
        ToyStudy.read(study).run(ours);
        List<String> rows = Run.toys(study, theirs).lines().toList();
        assertThat(ours.resolve("toys.csv")).hasSameTextualContentAs(theirs.resolve("toys.csv"));
        assertThat(Run.summary(ours)).isEqualTo(Run.summary(theirs));

        Run.write(ours, "report.html", "");
        StudyResult stored = ToyStudy.read(study).withToys(3).run(ours);
        assertThat(warnings(Run.of("run", study, "--out", ours, "--no-plots", "--toys", 3)))
                .hasSize(3)
                .isSubsetOf(stored.warnings());

        List<String> header = List.of(rows.get(0).split(",", -1));
        List<String> last = List.of(rows.get(rows.size() - 1).split(",", -1));
        for (StudyResult result : List.of(stored, ToyStudy.read(study).run())) {
            FitResult toy = result.ensemble("quick/Rbar").toys().get(5);
            assertThat(toy.status()).isEqualTo("at-limit");
            assertThat(String.join(";", toy.warnings())).isEqualTo(last.get(header.indexOf("warnings")));
            assertThat(toy.get("statistic")).isEqualTo(Double.parseDouble(last.get(header.indexOf("statistic"))));
        }
    }

    @Test
    void anExtractionGivesTheCommandsNumbersAndWarnings() throws IOException {
        Path study = Run.write(folder, "s.yaml", CUT + "detector: {resolution: 0.001}\n");
        Path events = folder.resolve("events.csv");
        Run.ok("generate", study, "--out", events);
        Files.writeString(events, Files.readString(events).replaceAll("\\bs12\\b", "mine"));
        Run command = Run.of("extract", study, events, "--json", "--columns", "s12=mine");
        ExtractionResult result = ToyStudy.read(study).withColumns("s12=mine").extract(events);

        assertThat(result.warnings()).hasSizeGreaterThan(1).isEqualTo(warnings(command));
        assertThat(result.fits()).extracting(FitResult::estimator).containsExactly("quick/R", "quick/Rbar");
        for (JsonNode expected : Run.json(command.out()).get("estimators")) {
            FitResult fit = result.fit(expected.get("name").asText());
            fit.numbers().forEach((name, value) -> assertSame(value, expected.get(name)));
            assertThat(fit.warnings())
                    .isNotEmpty()
                    .hasSize(expected.get("warnings").size());
            assertThat(fit.branches()).hasSize(expected.get("branches").size());
        }
        assertThat(ToyStudy.read(study)
                        .withColumns("s12=mine")
                        .extract(Map.of(Sample.B_PLUS, events, Sample.B_MINUS, events, Sample.D, events))
                        .fit("quick/R")
                        .numbers())
                .isEqualTo(result.fit("quick/R").numbers());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> result.fit("quick/R").get("gama"))
                .withMessageContaining("did you mean 'gamma'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> result.fit("quick"))
                .withMessageContaining("quick/R, quick/Rbar");
    }

    @Test
    void badInputIsRefusedInTheCommandsWords() throws IOException {
        Path study = Run.write(folder, "s.yaml", Run.SMALL + "detecter: {}\n");
        assertThatIllegalArgumentException()
                .isThrownBy(ToyStudy.read(study)::run)
                .withMessageContaining("s.yaml:8")
                .withMessage(Run.refused("check", study).strip().replaceFirst("error: ", ""));
        ToyStudy paper = ToyStudy.read("paper");
        assertThatIllegalArgumentException().isThrownBy(paper.withToys(0)::run).withMessageContaining("toys");
        assertThatIllegalArgumentException().isThrownBy(() -> paper.withThreads(0));
        assertThatIllegalArgumentException().isThrownBy(paper::extract).withMessageContaining("at least one file");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> paper.run(folder))
                .withMessageContaining("holds other files");
    }

    @Tag("slow")
    @Test
    void theExampleHasFewImportsAndPrintsOnlyItsOwnLines() throws IOException {
        Path example = Path.of("../examples/RunStudy.java");
        assertThat(Files.readAllLines(example))
                .filteredOn(line -> line.startsWith("import "))
                .hasSizeBetween(1, 5)
                .noneMatch(line -> line.contains("*"));

        Path study = Run.write(folder, "s.yaml", Run.SMALL);
        List<String> command = new ArrayList<>(Run.command(List.of("-Duser.language=en"), study));
        command.set(command.size() - 2, example.toString());
        StudyResult result = ToyStudy.read(study).withToys(20).run();
        Stream<String> figures = result.ensembles().stream()
                .map(ensemble -> String.format(
                        Locale.ROOT,
                        "%s: mean gamma %.2f, width %.2f",
                        ensemble.estimator(),
                        ensemble.get("gamma", "mean"),
                        ensemble.get("gamma", "sd")));
        assertThat(Run.process(new ProcessBuilder(command))
                        .out()
                        .lines()
                        .filter(line -> !line.startsWith("Picked up ")))
                .containsExactlyElementsOf(
                        Stream.concat(result.warnings().stream(), figures).toList());
    }

    private static List<String> warnings(Run command) {
        assertThat(command.status()).as(command.err()).isZero();
        return command.err()
                .lines()
                .filter(line -> line.startsWith("warning: "))
                .map(line -> line.substring("warning: ".length()))
                .toList();
    }

    private static void assertSame(Double value, JsonNode expected) {
        assertThat(value).isEqualTo(Double.valueOf(expected.isNull() ? Double.NaN : expected.asDouble()));
    }
}
