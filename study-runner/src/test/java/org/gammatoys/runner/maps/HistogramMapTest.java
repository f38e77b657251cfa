package org.gammatoys.runner.maps;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.kinematics.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a histogram's cells mean. The histograms are written as a results folder keeps them, which needs no ROOT. */
class HistogramMapTest {
    private static final DalitzPlot PLOT = DalitzPlot.STANDARD;
    private static final double[] COARSE = even(9, 0.3, 3);
    private static final double[] FINE = even(135, 0.3, 3);

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    private Path folder;

    @Test
    void cleosHistogramGivesTheBinsOfItsTextTwin() {
        Path root = Path.of("../../shared/outside/cleo-optimal-bins.root");
        assumeTrue(Files.exists(root));
        GridMap histogram = MapFile.read(InputFile.of(root), null).binning(PLOT, warnings::add);
        GridMap text = MapFile.read(InputFile.of(root.resolveSibling("cleo-optimal-bins.txt")), null)
                .binning(PLOT, warnings::add);
        assertThat(histogram.edges().toArray()).containsExactly(text.edges().toArray(), within(1e-12));
        assertThat(Arrays.equals(histogram.values().toArray(), text.values().toArray()))
                .isTrue();
        requireSame(histogram, text::at);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theCopyOfAHistogramIsExactAndItsOwnCopy() throws IOException {
        MapFile original = MapFile.read(InputFile.of(Path.of("src/test/resources/maps/maps.root")), "run1/eff");
        MapFile copy = MapFile.read(InputFile.of(Files.write(folder.resolve("copy"), original.copy())), null);
        assertThat(copy.copy()).isEqualTo(original.copy());
        requireSame(
                copy.efficiency(PLOT, warnings::add),
                (x, y) ->
                        1.0 / (3 + 3 * (x < 0.7 ? 0 : x < 0.8 ? 1 : x < 1.5 ? 2 : 3) + (y < 0.9 ? 0 : y < 2 ? 1 : 2)));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aCopyThatIsCutAnywhereIsRefused() throws IOException {
        byte[] whole = histogram(even(2, 0, 3), even(2, 0, 3), (x, y) -> x + y).copy();
        for (int length = HistogramCells.MAGIC.length(); length < whole.length; length++) {
            InputFile cut = InputFile.of(Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length)));
            assertThatThrownBy(() -> MapFile.read(cut, null)).hasMessageContaining("truncated or damaged");
        }
    }

    static Stream<Arguments> binnings() {
        return Stream.of(
                binning("both halves", FINE, FINE, HistogramMapTest::stripe),
                binning("s12 < s13", FINE, FINE, (x, y) -> x <= y ? stripe(x, y) : 0),
                binning("s12 > s13", FINE, FINE, (x, y) -> x >= y ? stripe(x, y) : Double.NaN),
                binning("signed", FINE, FINE, (x, y) -> (x <= y ? 1 : -1) * stripe(x, y)),
                binning("floats", FINE, FINE, (x, y) -> Math.nextDown((float) stripe(x, y))),
                binning("uneven", even(1, 0, 3), new double[] {0.4, 1.5, 2.1, 2.97}, (x, y) -> stripe(0, y)),
                binning(
                        "axes of one half",
                        even(105, 0.9, 3),
                        even(80, 0.3, 1.9),
                        (x, y) -> x > y - 0.01 ? stripe(x, y) : 0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("binnings")
    void aBinningMayBeFilledInManyWays(String name, double[] s12, double[] s13, DoubleBinaryOperator value)
            throws IOException {
        GridMap map = histogram(s12, s13, value).binning(PLOT, warnings::add);
        requireSame((x, y) -> map.at(Math.min(x, y), Math.max(x, y)), HistogramMapTest::stripe);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN, -1, -999, 99})
    void whatMarksTheOutsideIsNoBin(double marker) throws IOException {
        GridMap map = histogram(FINE, FINE, (x, y) -> PLOT.contains(x, y) ? stripe(x, y) : marker)
                .binning(PLOT, warnings::add);
        assertThat(map.values().distinct()).containsExactlyInAnyOrder(1.0, 2.0, 3.0);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDiagonalThatWasFilledTwiceIsDoubted() throws IOException {
        histogram(FINE, FINE, (x, y) -> (x == y ? 2 : 1) * stripe(x, y) + (x == y && x > 1.5 ? 2 : 0))
                .binning(PLOT, warnings::add);
        assertThat(warnings).singleElement().asString().contains("no cell is in bin 4", "cell (61, 61)", "holds 6");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
    void emptyCellsAstrideTheEdgeTakeTheirNeighboursEfficiency(double empty) throws IOException {
        DoubleBinaryOperator value = (x, y) -> PLOT.contains(x, y) ? 0.5 : empty;
        requireSame(histogram(FINE, FINE, value).efficiency(PLOT, warnings::add), (x, y) -> 0.5);
        assertThat(warnings).isEmpty();
        requireSame(histogram(COARSE, COARSE, value).efficiency(PLOT, warnings::add), (x, y) -> 0.5);
        assertThat(warnings).singleElement().asString().contains("of the plot lies in empty cells");
    }

    @Test
    void aZeroOnThePlotIsKeptAndDoubted() throws IOException {
        GridMap map = histogram(COARSE, COARSE, inOneCell(0)).efficiency(PLOT, warnings::add);
        assertThat(List.of(map.at(1, 1.6), map.at(1.6, 1))).containsExactly(0.0, 1.0);
        // The cell has 0.09 of the plot's 3.14 GeV^4.
        assertThat(warnings)
                .singleElement()
                .asString()
                .containsPattern("zero on 2\\.[89]% of the plot, first in cell \\(3, 5\\)");
    }

    @Test
    void aNegativeEfficiencyIsRefusedOnlyWhereItsCellTouchesThePlot() throws IOException {
        MapFile corner = histogram(COARSE, COARSE, (x, y) -> x + y > 5 ? -1 : 1);
        assertThat(corner.efficiency(PLOT, warnings::add).values()).containsOnly(1.0);
        MapFile edge = histogram(COARSE, COARSE, (x, y) -> PLOT.contains(x, y) ? 1 : -1);
        assertThatThrownBy(() -> edge.efficiency(PLOT, warnings::add)).hasMessageContaining("negative");
    }

    @Test
    void aHugeEfficiencyIsDroppedOffThePlotAndDoubtedAtItsEdge() throws IOException {
        assertThat(histogram(COARSE, COARSE, (x, y) -> x + y > 5 ? 1e6 : 1)
                        .efficiency(PLOT, warnings::add)
                        .values())
                .containsOnly(1.0);
        assertThat(warnings).isEmpty();
        histogram(COARSE, COARSE, (x, y) -> PLOT.contains(x, y) ? 0.01 : 1).efficiency(PLOT, warnings::add);
        assertThat(warnings).singleElement().asString().contains("holds 1,", "more than 0.01");
    }

    @Test
    void aCellTouchesThePlotIfSomePointOfItDoes() {
        Interval all = new Interval(0.3, 3);
        for (int k = 0; k < 81; k++) {
            Interval s12 = new Interval(COARSE[k / 9], COARSE[k / 9 + 1]);
            Interval s13 = new Interval(COARSE[k % 9], COARSE[k % 9 + 1]);
            boolean found = Arrays.stream(even(200, s12.low(), s12.high()))
                    .anyMatch(
                            x -> Arrays.stream(even(200, s13.low(), s13.high())).anyMatch(y -> PLOT.contains(x, y)));
            assertThat(new HistogramCells.Cell(0, 0, s12, s13, 1).touches(PLOT))
                    .as("%s %s", s12, s13)
                    .isEqualTo(found);
        }
        assertThat(new HistogramCells.Cell(0, 0, all, all, 1).touches(PLOT)).isTrue();
    }

    static Stream<Arguments> refusals() {
        String cell = "cell (3, 5), at s12 = 0.9 to 1.2 and s13 = 1.5 to 1.8, holds ";
        DoubleBinaryOperator one = (x, y) -> 1;
        return Stream.of(
                refusal(false, COARSE, inOneCell(-0.25), cell + "-0.25: the efficiency is negative"),
                refusal(false, COARSE, inOneCell(Double.NaN), cell + "NaN: the efficiency must be finite"),
                refusal(false, COARSE, (x, y) -> x <= y ? 1 : 0, "every cell with s12 > s13 is empty"),
                refusal(false, COARSE, (x, y) -> 0, "every cell on the Dalitz plot is empty"),
                refusal(false, even(9, 0.3e6, 3e6), one, "look like MeV^2"),
                refusal(false, even(9, 0, 3e6), one, "look like MeV^2"),
                refusal(false, even(9, 0, 2000), one, "must be the squared masses"),
                refusal(false, even(9, 0, 1), one, "square Dalitz plot"),
                refusal(false, even(9, 0.5, 3), one, "x runs from 0.5 to 3"),
                refusal(true, even(9, 0.3, 2.5), one, "does not cover the plot"),
                refusal(true, COARSE, inOneCell(2.5), cell + "2.5: a bin's number must be whole"),
                refusal(true, COARSE, inOneCell(65), cell + "65"),
                refusal(true, COARSE, (x, y) -> stripe(x, y) - 1, "number the bins from 1"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("refusals")
    void aBadHistogramIsRefusedWithItsCause(boolean bins, double[] edges, DoubleBinaryOperator value, String cause)
            throws IOException {
        MapFile map = histogram(edges, edges, value);
        Supplier<GridMap> reading = () -> bins ? map.binning(PLOT, warnings::add) : map.efficiency(PLOT, warnings::add);
        assertThatThrownBy(reading::get).isInstanceOf(InputException.class).hasMessageContainingAll("h.txt", cause);
    }

    @Test
    void theHistogramOfALargerPlotIsDoubted() throws IOException {
        histogram(COARSE, COARSE, (x, y) -> x).efficiency(new DalitzPlot(1.86484, 0.497611, 0.493677), warnings::add);
        assertThat(warnings).singleElement().asString().contains("another decay");
    }

    private static Arguments binning(String name, double[] s12, double[] s13, DoubleBinaryOperator value) {
        return Arguments.of(name, s12, s13, value);
    }

    private static Arguments refusal(boolean bins, double[] edges, DoubleBinaryOperator value, String cause) {
        return Arguments.of(bins, edges, value, cause);
    }

    private static double stripe(double s12, double s13) {
        double larger = Math.max(s12, s13);
        return larger < 1.5 ? 1 : larger < 2.1 ? 2 : 3;
    }

    private static DoubleBinaryOperator inOneCell(double value) {
        return (x, y) -> x > 0.9 && x < 1.2 && y > 1.5 && y < 1.8 ? value : 1;
    }

    private static void requireSame(GridMap map, DoubleBinaryOperator expected) {
        requireSame(map::at, expected);
    }

    private static void requireSame(DoubleBinaryOperator found, DoubleBinaryOperator expected) {
        SplittableRandom random = new SplittableRandom(1);
        assertThat(Stream.generate(() -> List.of(random.nextDouble(0.3, 3), random.nextDouble(0.3, 3)))
                        .filter(at -> PLOT.contains(at.get(0), at.get(1)))
                        .limit(20_000)
                        .filter(at -> found.applyAsDouble(at.get(0), at.get(1))
                                != expected.applyAsDouble(at.get(0), at.get(1)))
                        .findFirst())
                .isEmpty();
    }

    private static double[] even(int cells, double low, double high) {
        return IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> low + (high - low) * i / cells)
                .toArray();
    }

    private MapFile histogram(double[] s12, double[] s13, DoubleBinaryOperator value) throws IOException {
        String text = Stream.concat(
                        Stream.of(Arrays.stream(s12), Arrays.stream(s13)),
                        centres(s12).mapToObj(x -> centres(s13).map(y -> value.applyAsDouble(x, y))))
                .map(row -> row.mapToObj(Double::toString).collect(joining(" ")))
                .collect(joining("\n", HistogramCells.MAGIC + "\n", "\n"));
        return MapFile.read(InputFile.of(Files.writeString(folder.resolve("h.txt"), text)), null);
    }

    private static DoubleStream centres(double[] edges) {
        return IntStream.range(1, edges.length).mapToDouble(i -> (edges[i - 1] + edges[i]) / 2);
    }
}
