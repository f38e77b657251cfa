package org.gammatoys.runner;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.gammatoys.api.FitResult;
import org.gammatoys.api.ToyStudy;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.io.Program;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;
import org.gammatoys.runner.studyfile.StudyFile;
import org.gammatoys.runner.toys.PreparedPoint;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples in the manual. */
class DocsTest {
    private static final String BASE = """
        seed: 1
        truth: {gamma: 150, deltaB: 60, rB: 0.9}
        events: {bPlus: 500, bMinus: 500, d: 500}
        estimators: [{name: paper, method: cumulative}]
        """;

    @TempDir
    private Path folder;

    static List<String> yaml() throws IOException {
        return blocks("yaml");
    }

    static List<String> java() throws IOException {
        return blocks("java");
    }

    /** An example that is part of a study takes its other keys from a small one. */
    @ParameterizedTest(name = "{index}")
    @MethodSource("yaml")
    void yamlRuns(String example) throws IOException {
        if (example.contains("components:")) {
            assertThat(Run.ok("model", Run.write(folder, "model.yaml", example)))
                    .contains("F+ = 0.");
            return;
        }
        if (example.contains("ntuples.root")) {
            Files.copy(Path.of("../examples/data/ntuples.root"), folder.resolve("ntuples.root"));
            assertThat(Run.ok("extract", Run.write(folder, "study.yaml", example)))
                    .contains(" ok ");
            return;
        }
        Files.copy(Path.of("../studies/models/crude.yaml"), folder.resolve("my-model.yaml"));
        Run.write(folder, "my-bins.txt", Run.map((x, y) -> 1 + Math.floor(2 * Math.min(x, y))));
        Run.write(folder, "my-efficiency.txt", Run.map((x, y) -> 1 - x * y / 10));
        Run.write(
                folder,
                "my-phases.yaml",
                "name: mine\nvalues: {c1: 0.7, c2: -0.6, s1: 0.2, s2: 0.4}\nuncertainties: [{name: all, errors: [0.1, 0.1, 0.1, 0.1]}]\n");
        String rest = BASE.replace("cumulative", example.contains("sampling:") ? "moments" : "cumulative")
                .lines()
                .filter(line -> !(line.startsWith("events:") && ("\n" + example).contains("\ndecays:")))
                .filter(line -> !("\n" + example).contains("\n" + line.substring(0, line.indexOf(':') + 1)))
                .collect(joining("\n"));
        assertThat(Run.toys(Run.write(folder, "study.yaml", example + rest), folder.resolve("out"), "--toys", 1))
                .contains("\n0,0,")
                .doesNotContain(",failed,");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("java")
    void javaCompilesAndEstimates(String example) throws Exception {
        String name = example.replaceFirst("(?s).*?\\bclass (\\w+).*", "$1");
        Path source = Run.write(folder, name + ".java", example);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", System.getProperty("java.class.path"), source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Method method = loader.loadClass(name)
                    .asSubclass(Method.class)
                    .getConstructor()
                    .newInstance();
            Study study = StudyFile.find("paper").study();
            StudyPoint point = study.points().get(0);
            assertThat(method.prepare(
                                    Assumptions.of(point.setup().decays().get(0).model()))
                            .estimate(Observation.of(
                                    PreparedPoint.events(study, point, 0)
                                            .channels()
                                            .values()
                                            .iterator()
                                            .next(),
                                    1,
                                    0)))
                    .hasSameSizeAs(method.variants())
                    .allSatisfy(estimate -> assertThat(estimate.get(Quantity.GAMMA))
                            .isCloseTo(150, within(4 * estimate.get(Quantity.GAMMA_ERROR))));
        }
    }

    @Test
    @Tag("slow")
    void theExampleProgramFindsGamma() throws IOException {
        List<String> command = new ArrayList<>(Run.command(List.of()));
        command.set(command.size() - 1, "../examples/OneToy.java");
        String[] words = Run.process(new ProcessBuilder(command)).out().strip().split(" ", -1);
        assertThat(words).startsWith("gamma", "=");
        assertThat(Double.parseDouble(words[2])).isCloseTo(150, within(4 * Double.parseDouble(words[4])));
    }

    /** Types the page's commands in their order, with fewer toys. */
    @Tag("slow")
    @Test
    void theWalkFromAnNtupleToACombinationPrintsWhatItShows() throws IOException {
        String page = Files.readString(Path.of("../docs/analysing.md"));
        StringBuilder printed = new StringBuilder();
        for (String line : found("(?m)^gammatoys (.*)", page)) {
            Run run = Run.of(found("(\"[^\"]*\"|\\S+)", line.replace("--toys 1000", "--toys 4")).stream()
                    .map(word -> word.startsWith("examples/")
                            ? "../" + word
                            : word.matches("(my|blind)-.*") ? folder.resolve(word) : word.replace("\"", ""))
                    .toArray());
            assertThat(run.status()).as(line + run.err()).isZero();
            assertThat(run.err()).as(line).doesNotContain("warning");
            printed.append(run.out().replace("../", ""));
        }

        assertThat(printed)
                .contains(found("(?s)```text\n(.*?)```", page))
                .contains("calibrated gamma")
                .containsPattern("(?m)^gamma +64\\.[5-8]");
        FitResult fit = ToyStudy.read("../examples/data/fit.yaml").extract().fit("known");
        assertThat(fit.get("gamma")).isCloseTo(70, within(3 * fit.get("gammaError")));
        assertThat(fit.get("gammaError")).isLessThan(10);
    }

    @ParameterizedTest
    @CsvSource({"analysing.md, data/fit.yaml", "planning.md, plan.yaml", "combining.md, measurements/lhcb-2021.yaml"})
    void aPageShowsItsExampleAsItIs(String page, String example) throws IOException {
        assertThat(Files.readString(Path.of("../docs", page)))
                .contains(Files.readString(Path.of("../examples", example)).replaceAll("(?m)^#.*\n", ""));
    }

    /** HTCondor gives a job only the variables that it names, and by default may run it in a scratch folder. */
    @Test
    void theHtCondorJobKeepsItsLocaleAndItsFolderAndRunsAShard() throws IOException {
        String page = Files.readString(Path.of("../docs/clusters.md"));
        assertThat(found("(?m)^should_transfer_files *= (.*)", page)).containsExactly("NO");
        assertThat(found("(?m)^getenv *= (.*)", page).get(0).split(", ", -1)).contains("LANG", "LC_ALL", "JAVA_OPTS");

        String jobs = found("(?m)^queue (\\d+)", page).get(0);
        Stream<String> arguments = Stream.of(
                        found("(?m)^arguments *= (.*)", page).get(0).split(" ", -1))
                .map(word -> word.replace("$INT(shard)", jobs).replace("parts", folder.toString()));
        Run.ok(Stream.concat(arguments, Stream.of("--toys", jobs)).toArray());
        assertThat(Files.readAllLines(folder.resolve(jobs).resolve("toys.csv")))
                .hasSize(1 + StudyFile.find("nature").study().names().size());
    }

    @Test
    void linksLeadToAFileAndItsHeading() throws IOException {
        for (Path page : pages()) {
            for (String link : found("(?:]\\(|src=\")(?!http)([^)\"]+)", Files.readString(page))) {
                String[] parts = link.split("#", -1);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                assertThat(target).as("%s in %s", link, page).exists();
                if (parts.length > 1) {
                    assertThat(anchors(target)).as("%s in %s", link, page).contains(parts[1]);
                }
            }
        }
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        assertThat(found("]\\((docs/[^)#]+)\\)", Files.readString(Path.of("../README.md"))))
                .containsAll(pages().stream()
                        .skip(1)
                        .map(page -> "docs/" + page.getFileName())
                        .toList());
    }

    /** A synopsis has the options of the command's help, and brackets the same ones. */
    @Test
    void theSynopsesAgreeWithTheHelp() throws IOException {
        String manual = Files.readString(Path.of("../docs/running.md"));
        List<String> commands = found("(?m)^  ([a-z]+)  ", Run.ok("--help"));
        assertThat(commands).contains("run", "completion");
        for (String command : commands) {
            String synopsis = String.join(" ", found("(?m)^\\| `(" + command + "\\b[^`]*)`", manual));
            String sharedOptions = synopsis.contains("STUDY") ? " [--seed S] [--extension FILE]" : "";
            assertThat(synopsis).as(command).isNotEmpty();
            assertThat(Set.copyOf(found("(\\[?--[a-z-]+)", synopsis + sharedOptions)))
                    .as(command)
                    .isEqualTo(Set.copyOf(found("(\\[?--[a-z-]+)", usage(command))));
        }
    }

    /** The README's commands are also run, by .ci/check-launcher. */
    @Test
    void commandsNameRealOptionsAndFiles() throws IOException {
        for (Path page : pages()) {
            for (String line : found("(?m)(?:^|`)(?:\\./)?gammatoys ([a-z]+ [^`#\n]*)", Files.readString(page))) {
                // What follows a bare -- is for sbatch.
                assertThat(found("(--[a-z-]+)", line.replaceFirst(" -- .*", "")))
                        .as(line)
                        .isSubsetOf(found("(--[a-z-]+)", usage(line.substring(0, line.indexOf(' ')))));
                assertThat(found("((?:examples|studies)/\\S+)", line))
                        .allSatisfy(file -> assertThat(Path.of("..", file)).exists());
            }
        }
    }

    @Test
    void theArchiveAndTheCoordinatesAreThisVersions() throws IOException {
        assertThat(found("gammatoys-([0-9.]*[0-9])", Files.readString(Path.of("../docs/installing.md"))))
                .containsOnly(Program.VERSION);
        assertThat(found("<version>(.*)</version>", Files.readString(Path.of("../docs/java.md"))))
                .containsOnly(Program.VERSION);
    }

    /** The first lines of a command's help, which list its options. */
    private static String usage(String command) {
        return found("\\A(Usage: .*(?:\\R .*)*)", Run.ok(command, "--help")).get(0);
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.*)", Files.readString(page).replaceAll("(?s)```.*?```", "")).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("<[^>]*>|[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** The first group of each match. */
    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : pages()) {
            blocks.addAll(found("(?s)```" + language + "\n(.*?)```", Files.readString(page)));
        }
        return blocks;
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }
}
