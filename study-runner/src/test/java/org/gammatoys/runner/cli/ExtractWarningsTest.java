package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExtractWarningsTest {
    private static final String TOYS = """
            seed: 3
            toys: 1
            truth: {gamma: 62, deltaB: 130, rB: 0.3}
            events: {bPlus: 2000, bMinus: 2000, d: 2000, cpEven: 500, cpOdd: 500, dd: 500}
            """;
    private static final String FIT = "estimators: [{method: likelihood}]\n";

    @TempDir
    private static Path shared;

    private static String clean;

    @TempDir
    private Path folder;

    @BeforeAll
    static void generate() throws IOException {
        clean = Run.ok("generate", Run.write(shared, "toys.yaml", TOYS + FIT), "--out", "-");
    }

    @Test
    void aCleanFileIsQuietAndItsColumnsAreShown() throws IOException {
        Run run = extract(FIT, clean);
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains("unweighted events, from sample, s12, s13", "No estimator uses these samples: D, CP+");
    }

    static Stream<Arguments> mislabelled() {
        String point = ",([^,\n]*),([^,\n]*),";
        return Stream.of(
                Arguments.of(edit("(?m)^B\\+" + point, "B+,$2,$1,"), "the B+ events are already mirrored"),
                Arguments.of(edit("(?m)^B-" + point, "B-,$2,$1,"), "the B- events are already mirrored"),
                Arguments.of(edit("(?m)^(B.)" + point, "$1,$3,$2,"), "B+ and B- are swapped"),
                Arguments.of(
                        edit("(?m)^B-(,.*[0-4],,)$", "b+$1").andThen(edit("(?m)^B\\+(,.*[0-4],,)$", "B-$1")),
                        "may hold both charges"),
                Arguments.of(edit("(?m)^D,([^,\n]*[1-3]),([^,\n]*),", "D,$2,$1,"), "may hold D0bar decays"),
                Arguments.of(edit("CP\\+", "cp-").andThen(edit("CP-", "CP+")), "swap CP+ and CP-"),
                Arguments.of(edit("(?m)^(DD,[^,]*,[^,]*),(.*),(.*)$", "$1,$3,$2"), "one of them is mirrored"),
                Arguments.of(edit("(?m)^B\\+.*\n", "$0$0"), "2000 of the 9500 events repeat"),
                Arguments.of(
                        edit("(?m)^(B.,\\d\\.\\d{6})\\d*(,\\d\\.\\d{6})\\d*(.*\n)", "$0$1$2$3"),
                        "events repeat another but for rounding"),
                Arguments.of(edit("(?m)^CP\\+,[^,]*1,.*[1-4],,\n", "$0$0"), "CP+ events repeat another exactly"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mislabelled")
    void aSampleThatCannotBeWhatItIsLabelledIsNamed(Function<String, String> mistake, String cause) throws IOException {
        assertThat(Run.json(extract(FIT, mistake.apply(clean), "--json").out())
                        .get("warnings")
                        .toString())
                .contains(cause);
    }

    @Test
    void theWrongCureForSwappedAxesDoesWhatTheWarningSays() throws IOException {
        String swapped = clean.replaceAll("(?m)^(B.),([^,\n]*),([^,\n]*),", "$1,$3,$2,");
        assertThat(extract(FIT, swapped).err()).contains("the wrong one gives 180 degrees minus gamma");
        Run miscured = extract(FIT, swapped.replace("B+", "b-").replace("B-", "B+"), "--json");
        assertThat(miscured.err()).isEmpty();
        assertThat(gamma(miscured) + gamma(extract(FIT, clean, "--json"))).isCloseTo(180, within(0.01));
    }

    private static double gamma(Run run) throws IOException {
        return Run.json(run.out()).at("/estimators/0/gamma").asDouble();
    }

    @Test
    void everyMethodCarriesTheWarningAndTheSameSentencesGoEverywhere() throws IOException {
        Run run = extract(
                """
                estimators:
                  - {method: likelihood}
                  - {method: moments}
                  - {method: cumulative, spacing: 0.1, search: {gamma: {from: 1, to: 89, step: 8}, deltaB: {from: 91, to: 179, step: 8}}}
                """,
                clean.replaceAll("(?m)^B\\+,([^,]*),([^,]*),", "B+,$2,$1,"),
                "--json",
                "--out",
                folder.resolve("out"));
        JsonNode json = Run.json(run.out());
        assertThat(json.get("estimators"))
                .hasSize(3)
                .allMatch(one -> one.get("warnings").toString().contains("already mirrored"));
        assertThat(json.at("/estimators/0/warnings").toString())
                .contains("does not describe the events (chi-square is");
        String report = Files.readString(folder.resolve("out/report.html"));
        json.findValues("warnings")
                .forEach(list -> list.forEach(sentence -> {
                    assertThat(run.err()).containsOnlyOnce(sentence.asText());
                    assertThat(report).contains(sentence.asText());
                }));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "estimators: [{method: moments, normalisation: truth}]|truth was used to fix the normalisation",
                "estimators: [{method: cumulative, spacing: 0.1, search: {gamma: {from: 1, to: 89, step: 8}}}]|truth was used to pick the quadrant of deltaB that",
                "estimators: [{method: likelihood, search: {gamma: {from: 0, to: 50}}}]|Widen 'search'",
                "estimators: [{method: likelihood}]\\ndetector: {resolution: 0.01}|no estimator corrects for it",
                "estimators: [{method: likelihood}]\\ndetector: {background: {fraction: 0.1}}|no weights that subtract it",
                "estimators: [{method: likelihood}]\\nscan: {estimators.likelihood.search.rB.to: [1, 2]}|is for toys alone",
                "estimators: [{method: likelihood}]\\ndetector: {efficiency: {map: hole.txt}}|efficiency is zero"
            })
    void aSettingThatIsNotForRealEventsIsNamed(String estimators, String cause) throws IOException {
        Run.write(folder, "hole.txt", Run.map((x, y) -> x + y > 3.5 ? 0 : 1));
        Run run = extract(TOYS + estimators.replace("\\n", "\n"), clean, "--json");
        assertThat(Run.json(run.out()).findValues("warnings").toString()).contains(cause);
        assertThat(run.err()).contains(cause);
    }

    private static Function<String, String> edit(String pattern, String replacement) {
        return text -> text.replaceAll(pattern, replacement);
    }

    private Run extract(String study, String events, Object... options) throws IOException {
        Run run = Run.of(Stream.concat(
                        Stream.of("extract", Run.write(folder, "s.yaml", study), Run.write(folder, "e.csv", events)),
                        Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }
}
