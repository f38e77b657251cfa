package org.gammatoys.runner.data.yields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.data.Columns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The errors of yields in their many forms, and yields as they are typed. */
class YieldErrorsTest {
    private static final int[] YIELDS = {
        1412, 853, 310, 2200, 95, 640, 1730, 428, 120, 505, 1999, 260, 3050, 777, 181, 1044
    };

    @TempDir
    Path folder;

    /** Background about doubles the variance. */
    private static double error(int row) {
        return Math.sqrt(1.8 * YIELDS[row] + 150 + 20 * (row % 3));
    }

    private static String table(String names, IntFunction<Object> cells) {
        return IntStream.range(0, YIELDS.length)
                .mapToObj(k ->
                        (k < 8 ? "B+," : "B-,") + (k % 8 < 4 ? k % 8 - 4 : k % 8 - 3) + "," + cells.apply(k) + "\n")
                .collect(Collectors.joining("", "sample,bin," + names + "\n", ""));
    }

    private static String beside(String names, IntFunction<Object> cells) {
        return table("yield," + names, k -> YIELDS[k] + "," + cells.apply(k));
    }

    private YieldTable read(String text, String columns) throws IOException {
        return YieldTable.read(
                InputFile.of(Files.writeString(folder.resolve("y.csv"), text)),
                columns.isEmpty() ? Columns.STANDARD : Columns.parseForYields(columns),
                List.of(),
                List.of());
    }

    private String warning(String text) throws IOException {
        List<String> warnings = read(text, "").warnings();
        assertThat(warnings).hasSize(1);
        return warnings.get(0);
    }

    private static void assertRightErrors(YieldTable table) {
        assertThat(table.samples().get(0).errors().get(-4)).isCloseTo(error(0), within(1e-9));
        assertThat(table.samples().get(1).errors().get(4)).isCloseTo(error(15), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"variance", "Variances", "sumw2", "SumW2", "sum_w2"})
    void variancesAreTakenByTheirName(String name) throws IOException {
        YieldTable table = read(beside(name, k -> error(k) * error(k)), "");
        assertRightErrors(table);
        assertThat(table.warnings()).isEmpty();
        assertThat(table.source().describe()).contains("yields with errors", name);
        assertThat(read(beside(name, k -> 1), "error=-").samples().get(0).errors())
                .isEmpty();
    }

    static Stream<String> errorsUnderOtherNames() {
        return Stream.of(
                        Stream.of("hesse", "x", "width of fit", "sumw")
                                .map(name -> beside(name, YieldErrorsTest::error)),
                        Stream.of("var", "x", "err2", "hesse", "cov_ii")
                                .map(name -> beside(name, k -> error(k) * error(k))),
                        Stream.of(
                                beside("variance", YieldErrorsTest::error),
                                beside("error", k -> error(k) * error(k)),
                                beside("nSigLo,nSigHi", k -> (1 - error(k)) + "," + (error(k) + 1)),
                                beside("year,x", k -> "2018," + error(k))))
                .flatMap(tables -> tables);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("errorsUnderOtherNames")
    void theAdviceGivesTheRightErrors(String text) throws IOException {
        Matcher advice = Pattern.compile("--columns ([\\w=,]+)").matcher(warning(text));
        assertThat(advice.find()).isTrue();
        YieldTable table = read(text, advice.group(1));
        assertRightErrors(table);
        assertThat(table.warnings()).allMatch(warning -> warning.contains("takes the mean"));
    }

    @Test
    void whatNoOptionCanCureIsNotGivenOne() throws IOException {
        assertThat(warning(beside("x", k -> 100 * error(k) / YIELDS[k])))
                .contains("relative error")
                .doesNotContain("=x");
        assertThat(warning(beside("error (%)", k -> 100 * error(k) / YIELDS[k])))
                .contains("relative errors");
        assertThat(warning(beside("lo,hi", k -> (YIELDS[k] - error(k)) + "," + (YIELDS[k] + error(k)))))
                .contains("half their difference");
        assertThat(warning(beside("error,syst", k -> error(k) + ",3"))).contains("'syst'", "quadrature");
    }

    @Test
    void otherColumnsAreQuiet() throws IOException {
        assertThat(read(
                                beside(
                                        "row,year,status,efficiency,fraction,pull,chi2,note",
                                        k -> k + ",2018,0," + (0.1 + 0.001 * k) + "," + YIELDS[k] / 15000.0 + ","
                                                + (k % 3 - 1) * 40 + "," + (0.8 + 0.1 * (k % 5)) + ",ok"),
                                "")
                        .warnings())
                .isEmpty();
        assertThat(read(beside("error,sumw2,err_lo,err_hi", k -> error(k) + "," + error(k) * error(k) + ",30,31"), "")
                        .warnings())
                .isEmpty();
    }

    @Test
    void variancesThatEqualTheYieldsMakeCounts() throws IOException {
        YieldTable table = read(beside("sumw2", k -> YIELDS[k]).replace("95,95", "0,0"), "");
        assertThat(table.samples().get(0).errors()).isEmpty();
        assertThat(table.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "error|+5 -4",
                "error|-4/+5",
                "error|^{+5}_{-4}",
                "error|+5.0 \u22124.0",
                "err_lo,err_hi|-4,5",
                "errUp,errDown|5,4",
                "error-,error+|4,5"
            })
    void twoErrorsGiveTheirMean(String names, String cells) throws IOException {
        for (char separator : ",;\t".toCharArray()) {
            YieldTable table = read(beside(names, k -> cells).replace(',', separator), "");
            assertThat(table.samples().get(1).errors().values()).hasSize(8).containsOnly(4.5);
            assertThat(table.warnings()).singleElement().asString().contains(":2: 16 yields", "mean of the two");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\u00A0", "\u2009", "\u202F", "'", "\u2019"})
    void thousandsMayBeSetApart(String gap) throws IOException {
        String plain = table("yield", k -> (k + 1) + "412");
        for (char separator : ",;\t|".toCharArray()) {
            String typed = plain.replace("412", gap + "412").replace(',', separator);
            for (String text : List.of(typed, typed.substring(typed.indexOf('\n') + 1))) {
                YieldTable table = read(text, "");
                assertThat(table.samples()).isEqualTo(read(plain, "").samples());
                assertThat(table.warnings()).isEmpty();
            }
        }
    }

    @Test
    void aCommaIsNeverMisreadInSilence() throws IOException {
        for (char separator : ", ".toCharArray()) {
            assertThatThrownBy(() -> read(
                            table("yield", k -> k == 0 ? "1,412" : YIELDS[k]).replace(',', separator), ""))
                    .hasMessageContainingAll("y.csv:2", "write 1412");
        }
        assertThat(read(beside("error", k -> 40).replace("1412", "\"1,412.5\""), "")
                        .samples()
                        .get(0)
                        .yields())
                .containsEntry(-4, 1412.5);
        assertThatThrownBy(() -> read(beside("error", k -> 40).replace("1412,40", "\"91,412\",\"1,100\""), ""))
                .hasMessageContaining("could mark thousands");
        assertThatThrownBy(() -> read(beside("sumw2", k -> 900).replace("1412,900", "1412,\"2,100\""), ""))
                .hasMessageContaining("write 2100 for the one");
        assertThat(read(beside("note", k -> "").replace("1412", "1,412"), "error=-")
                        .warnings())
                .singleElement()
                .asString()
                .contains(":2: 1 yields", "cut 1,412 in two");
        assertThat(read(table("yield", k -> (k + 1) + ",412").replace("sample,bin,yield\n", ""), "")
                        .warnings())
                .anyMatch(warning -> warning.contains("cut 1,412 in two"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1412 +- 40|error in the same cell",
                "1412 +41 -39|error in the same cell",
                "4 -3 +5|error in the same cell",
                "14 12|must be a finite number"
            })
    void aCellOfSeveralNumbersIsRefused(String cell, String cause) {
        assertThatThrownBy(() -> read(table("yield", k -> k == 0 ? cell : YIELDS[k]), ""))
                .hasMessageContainingAll("y.csv:2", cause);
    }
}
