package org.gammatoys.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.api.FitResult;
import org.gammatoys.api.ToyStudy;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.Blinding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlindTest {
    private static final String PHRASE = "purple otters swim";
    private static final String TOY = """
            seed: 11
            toys: 1
            truth: {gamma: 70, deltaB: 130, rB: 0.3}
            events: {bPlus: 1777, bMinus: 1913, d: 4000}
            estimators: [{name: known, method: moments, phases: known}]
            """;
    private static final String FITS = """
            estimators:
              - {name: known, method: moments, phases: known}
              - {name: free, method: moments, basis: bins, bins: 4, phases: free}
              - {name: narrow, method: likelihood, search: {gamma: {from: 101.25, to: 133.75}, deltaB: {from: 100, to: 170}}}
            """;
    private static final List<String> VALUES = List.of(
            "gamma",
            "deltaB",
            "rB",
            "xPlus",
            "yPlus",
            "xMinus",
            "yMinus",
            "deltaB.Dpi",
            "rB.Dpi",
            "xXi.Dpi",
            "yXi.Dpi");
    private static final Path YIELDS = Path.of("../examples/yields");

    @TempDir
    private Path folder;

    @Test
    void noOutputOfEventsHasATrueValueAndDifferencesStay() throws IOException {
        List<Object> command = List.of("extract", Run.write(folder, "fit.yaml", FITS), events());
        JsonNode open = Run.json(run(command, "--json").out());
        JsonNode blind = assertHides(command, open, List.of("1777", "1913"));

        for (String name : VALUES.subList(0, 3)) {
            assertThat(blind.at("/estimators/1/" + name).asDouble()
                            - blind.at("/estimators/0/" + name).asDouble())
                    .isCloseTo(
                            open.at("/estimators/1/" + name).asDouble()
                                    - open.at("/estimators/0/" + name).asDouble(),
                            within(1e-9));
            assertThat(blind.at("/estimators/0/" + name + "Error"))
                    .isEqualTo(open.at("/estimators/0/" + name + "Error"));
        }
        assertThat(open.at("/estimators/1/branches")).isNotEmpty();
        assertThat(open.at("/estimators/2/warnings").toString()).contains("101.25");
        assertThat(blind.at("/estimators/2/status").asText()).isEqualTo("at-limit");
        assertThat(blind.at("/estimators/2/warnings").toString())
                .contains("an end of the range")
                .doesNotContain("101.25", "gamma");
        assertThat(blind.at("/estimators/0/pValue")).isEqualTo(open.at("/estimators/0/pValue"));
        assertThat(blind.at("/channels/0/events/B").asInt()).isEqualTo(1777 + 1913);
    }

    @Test
    void norHasAnyOfATable() throws IOException {
        List<Object> command = List.of("extract", YIELDS.resolve("fit.yaml"), "--yields", YIELDS.resolve("yields.csv"));
        JsonNode open = Run.json(run(command, "--json").out());
        JsonNode blind = assertHides(command, open, List.of("6102", "6377", "87835"));

        assertThat(blind.has("yields")).isFalse();
        assertThat(blind.at("/estimators/0").has("fitted")).isFalse();
        assertThat(blind.at("/estimators/0/bins")).isNotEmpty().isEqualTo(open.at("/estimators/0/bins"));
    }

    /** Gives the blind JSON. A figure of five digits is not met by chance. */
    private JsonNode assertHides(List<Object> command, JsonNode open, List<String> yields) throws IOException {
        Path out = folder.resolve("out");
        Run run = run(command, "--blind", PHRASE, "--toys", 10, "--out", out);
        String json = Files.readString(out.resolve("estimates.json"));
        String page = Files.readString(out.resolve("report.html")).replaceAll("base64,[^\"]*", "");
        List<String> texts = List.of(run.out() + run.err().replace(out.toString(), ""), json, page);
        try (Stream<Path> files = Files.walk(out)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> out.relativize(file).toString()))
                    .allMatch(name -> name.matches(
                            "estimates.json|report.html|plots/(estimates-gamma|pull-.*|toys-.*)\\.(png|svg)"));
        }
        assertThat(texts)
                .allSatisfy(text -> assertThat(text)
                        .contains("blind")
                        .doesNotContain(PHRASE)
                        .doesNotContainPattern("(?<![\\d.])(" + String.join("|", yields) + ")\\b"));
        List<Double> shown = Pattern.compile("-?\\d+\\.\\d+(?:[eE]-?\\d+)?")
                .matcher(json)
                .results()
                .map(number -> Math.abs(Double.parseDouble(number.group())))
                .toList();
        JsonNode first = open.at("/estimators/0");
        for (String name : VALUES.stream().filter(first::hasNonNull).toList()) {
            double value = first.get(name).asDouble();
            assertThat(shown).as(name).noneMatch(number -> Math.abs(number / Math.abs(value) - 1) < 1e-5);
            String printed = Pattern.quote(Text.fixed(value, name.matches("gamma|deltaB.*") ? 2 : 4)) + " \\+";
            assertThat(texts)
                    .as(name)
                    .allSatisfy(text -> assertThat(text).doesNotContainPattern("(?<![\\d.])" + printed));
        }
        JsonNode blind = Run.json(json);
        assertThat(blind.get("blind").asBoolean()).isTrue();
        assertThat(blind.get("estimators"))
                .allSatisfy(own -> assertThat(own.get("branches")).isEmpty());
        assertThat(blind.at("/estimators/0/toys/calibrated/gamma").asDouble())
                .isCloseTo(blind.at("/estimators/0/gamma").asDouble(), within(10.0));
        return blind;
    }

    @Test
    void aFileOfOneChargeDoesNotGiveItsSize() throws IOException {
        String data = "blind: " + PHRASE
                + "\ndata:\n  - {file: plus.csv, sample: B+}\n  - {file: minus.csv, sample: B-}\nestimators: [{method: likelihood}]\n";
        List<String> rows = Files.readAllLines(events());
        for (String charge : List.of("B+", "B-")) {
            // The repeated rows bring a warning that counts the sample.
            Files.write(
                    folder.resolve(charge.equals("B+") ? "plus.csv" : "minus.csv"),
                    Stream.of(
                                    rows.subList(0, 1).stream(),
                                    rows.stream().filter(row -> row.startsWith(charge)),
                                    rows.stream()
                                            .filter(row -> row.startsWith(charge) && charge.equals("B+"))
                                            .limit(30))
                            .flatMap(part -> part)
                            .toList());
        }
        Path study = Run.write(folder, "fit.yaml", data);
        Run run = Run.of("extract", study);

        assertThat(run.err()).contains("repeat");
        assertThat(run.out() + run.err() + Run.ok("extract", study, "--json"))
                .doesNotContainPattern("(?<![\\d.])(1777|1807|1913)\\b");
        assertThat(Run.ok("check", study)).contains("blind: " + PHRASE);
    }

    /** They must never change. */
    @Test
    void theOffsetsFollowFromThePhraseAndTheQuantityAndFillTheirRanges() {
        Blinding blinding = new Blinding(PHRASE);

        assertThat(blinding.offset("gamma", "DK"))
                .isCloseTo(135.25736559559925, within(1e-9))
                .isEqualTo(new Blinding(" purple  otters swim").offset("gamma", "Dpi"));
        assertThat(blinding.offset("xPlus", "DK"))
                .isEqualTo(blinding.offset("xPlus", "dk"))
                .isNotEqualTo(blinding.offset("xPlus", "Dpi"));
        for (Map.Entry<String, Integer> angle :
                Map.of("gamma", 180, "deltaB", 360).entrySet()) {
            int phrases = 4000;
            Map<Integer, Long> tenths = IntStream.range(0, phrases)
                    .mapToObj(k ->
                            (int) (10 * new Blinding("phrase " + k).offset(angle.getKey(), "DK") / angle.getValue()))
                    .collect(Collectors.groupingBy(tenth -> tenth, Collectors.counting()));
            assertThat(tenths)
                    .hasSize(10)
                    .allSatisfy((tenth, count) -> assertThat((double) count)
                            .isCloseTo(phrases / 10.0, within(4 * Math.sqrt(phrases / 10.0))));
        }
    }

    @Test
    void javaGivesTheCommandsNumbers() throws IOException {
        Path study = Run.write(folder, "toy.yaml", TOY);
        FitResult fit = ToyStudy.read(study)
                .withBlinding(PHRASE)
                .withToysAroundFits(6)
                .extract(events())
                .fit("known");
        JsonNode printed = Run.json(Run.ok("extract", study, events(), "--blind", PHRASE, "--toys", 6, "--json"))
                .at("/estimators/0");

        assertThat(fit.isBlind()).isTrue();
        assertThat(fit.toString()).contains("blind");
        assertThat(fit.get("gamma")).isEqualTo(printed.get("gamma").asDouble()).isBetween(0.0, 180.0);
        assertThat(fit.toys().orElseThrow().get("xPlus", "sd"))
                .isEqualTo(printed.at("/toys/xPlus/sd").asDouble());
        assertThat(fit.toys().orElseThrow().calibrated("gammaLow"))
                .isEqualTo(printed.at("/toys/calibrated/gammaLow").asDouble());
    }

    @ParameterizedTest
    @CsvSource({"--measurement, xy.yaml", "--weights, w.csv"})
    void aFileOfTrueValuesIsRefused(String option, String name) throws IOException {
        assertThat(Run.refused("extract", "../examples/data/fit.yaml", "--blind", PHRASE, option, folder.resolve(name)))
                .contains(option, "blind");
        assertThat(folder.resolve(name)).doesNotExist();
    }

    @Test
    void soIsAFolderOfAnUnblindedFit() throws IOException {
        Run.write(folder, "estimates.json", "{\n  \"blind\" : false,\n}");

        assertThat(Run.refused("extract", "../examples/data/fit.yaml", "--blind", PHRASE, "--out", folder))
                .contains("unblinded fit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"false", "", "' '", "[a]"})
    void whatIsNoPhraseIsRefused(String phrase) throws IOException {
        assertThat(Run.refused("check", Run.write(folder, "s.yaml", TOY + "blind: " + phrase + "\n")))
                .contains("s.yaml:6: blind: must be a phrase");
    }

    private Path events() throws IOException {
        Path events = folder.resolve("events.csv");
        Run.ok("generate", Run.write(folder, "toy.yaml", TOY), "--out", events);
        return events;
    }

    private static Run run(List<Object> command, Object... more) {
        Run run = Run.of(Stream.concat(command.stream(), Stream.of(more)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }
}
