package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SameDataTest {
    private static final String STUDY = """
            toys: 1
            truth: {gamma: 70, deltaB: 130, rB: 0.3}
            events: {bPlus: 1000, bMinus: 1000, d: 3000}
            estimators:
              - {name: likelihood, method: likelihood}
            """;
    private static final String SAME = "come from the same B data";
    private static final Path YIELDS = Path.of("../examples/yields");

    @TempDir
    private static Path folder;

    private static List<String> rows;
    private static List<String> otherRows;
    private static Path own;

    @BeforeAll
    static void measure() throws IOException {
        rows = toy(1);
        otherRows = toy(2);
        own = measured("own", STUDY, rows);
    }

    private static List<String> toy(int seed) throws IOException {
        return Run.ok("generate", Run.write(folder, "toy.yaml", STUDY + "seed: " + seed), "--out", "-")
                .lines()
                .filter(row -> row.matches("(B.|D),.*"))
                .map(row -> row.replaceAll("^([^,]*,[^,]*,[^,]*).*", "$1"))
                .toList();
    }

    private static Run extract(String name, String study, List<String> events) throws IOException {
        return Run.of(
                "extract",
                Run.write(folder, "s.yaml", study),
                Run.write(folder, name + ".csv", "sample,s12,s13\n" + String.join("\n", events) + "\n"),
                "--measurement",
                folder.resolve(name + ".yaml"));
    }

    private static Path measured(String name, String study, List<String> events) throws IOException {
        Run run = extract(name, study, events);
        assertThat(run.status()).as(run.err()).isZero();
        return folder.resolve(name + ".yaml");
    }

    private static String constrainedBy(Path file) {
        return STUDY.replace("method: likelihood", "method: likelihood, constraints: " + file.getFileName());
    }

    @Test
    void aFitCannotBeConstrainedByItself() throws IOException {
        Run run = extract("again", constrainedBy(own), rows);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("s.yaml:5:", SAME, "out of 'constraints'");
    }

    @Test
    void aFileWithoutAFingerprintIsKnownByItsValues() throws IOException {
        Path bare = Run.write(folder, "bare.yaml", Files.readString(own).replaceAll("fingerprint: .*\n", ""));
        assertThat(extract("again", constrainedBy(bare), rows).err()).contains("agree far better");
    }

    @Test
    void otherDataAreQuietAsAConstraintAndInACombination() throws IOException {
        assertThat(extract("other", constrainedBy(own), otherRows).err())
                .startsWith("Measurement: ")
                .hasLineCount(1);
        Run run = Run.of("combine", own, folder.resolve("other.yaml"));
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
    }

    @Test
    void anotherEstimatorsFitOfARoundedAndReorderedPartIsRefused() throws IOException {
        List<String> part = rows.stream()
                .skip(300)
                .map(row -> row.replaceAll("(\\.\\d{4})\\d+", "$1"))
                .sorted()
                .toList();
        Path file = measured(
                "part", STUDY.replace("method: likelihood", "method: moments, basis: optimal, phases: known"), part);
        assertThat(Run.refused("combine", own, file)).contains("part.yaml:", "own.yaml", SAME);
    }

    @Test
    void someSharedEventsGetAWarning() throws IOException {
        Path file = measured(
                "mixed",
                STUDY,
                Stream.concat(rows.stream().limit(500), otherRows.stream().skip(500))
                        .toList());
        assertThat(Run.of("combine", own, file).err()).contains("share some of their B data");
    }

    @Test
    void eventsAreKnownInTheirYields() throws IOException {
        String table = rows.stream()
                .map(row -> row.split(",", -1))
                .map(row -> row[0] + "," + (Double.parseDouble(row[1]) < Double.parseDouble(row[2]) ? "" : "-")
                        + (Math.max(Double.parseDouble(row[1]), Double.parseDouble(row[2])) < 1.8 ? 1 : 2))
                .collect(Collectors.groupingBy(bin -> bin, Collectors.counting()))
                .entrySet()
                .stream()
                .map(bin -> bin.getKey() + "," + bin.getValue() + "\n")
                .collect(Collectors.joining());
        Path study = Run.write(
                folder,
                "binned.yaml",
                "model: belle-babar-2018\nestimators: [{method: moments, basis: bins, phases: known, constraints: own.yaml}]");
        assertThat(Run.of("extract", study, "--yields", Run.write(folder, "binned.csv", "sample,bin,yield\n" + table))
                        .err())
                .contains("the same B totals");
    }

    @Test
    void yieldsAreKnownInAnotherOrderAndInPart(@TempDir Path copy) throws IOException {
        Run.copy(YIELDS, copy);
        Path study = copy.resolve("fit.yaml");
        Path table = copy.resolve("yields.csv");
        Run.ok("extract", study, "--yields", table, "--measurement", copy.resolve("all.yaml"));
        String text = Files.readString(study);
        Files.writeString(
                table,
                "decay,mode,sample,bin,yield\n"
                        + Files.readString(table)
                                .lines()
                                .filter(row -> row.startsWith("KSpipi"))
                                .sorted()
                                .collect(Collectors.joining("\n", "", "\n")));
        Files.writeString(study, text.replaceAll(" *KSKK.*\n", ""));
        Run.ok("extract", study, "--yields", table, "--measurement", copy.resolve("part.yaml"));
        assertThat(Run.refused("combine", copy.resolve("all.yaml"), copy.resolve("part.yaml")))
                .contains(SAME);
        Files.writeString(study, Files.readString(study) + "    constraints: all.yaml\n");
        assertThat(Run.refused("extract", study, "--yields", table)).contains(SAME);
    }

    @Test
    void aDamagedFingerprintIsPassedOver() throws IOException {
        Run run = Run.of(
                "combine", Run.write(folder, "cut.yaml", Files.readString(own).replace("fine/", "fine")));
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("not as extract wrote it");
    }
}
