package org.gammatoys.runner.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.GridMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which of a ROOT file's objects is the map, and what its cells hold. maps/objects.py wrote the files. */
class MapObjectsTest {
    private static final Path FOLDER = Path.of("src/test/resources/maps");

    static List<String> rootsOwnValues() throws IOException {
        return Files.readAllLines(FOLDER.resolve("objects.txt"));
    }

    @ParameterizedTest
    @MethodSource("rootsOwnValues")
    void aCellHasRootsValueOrZeroIfItIsEmpty(String line) {
        String[] words = line.replace("empty", "0").split(" ");
        HistogramCells cells = cells(read("objects.root", words[0]));

        assertThat(cells.s12Edges()).containsExactly(0.3, 0.7, 1.5, 2.4, 3);
        assertThat(cells.s13Edges()).containsExactly(0.3, 0.9, 2, 3);
        assertThat(cells.all().mapToDouble(HistogramCells.Cell::value).toArray())
                .containsExactly(
                        Stream.of(words)
                                .skip(1)
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-14));
    }

    @Test
    void thePriorOfAnEmptyCellIsNoEfficiency() {
        List<String> warnings = new ArrayList<>();
        GridMap map = read("objects.root", "uniform").efficiency(DalitzPlot.STANDARD, warnings::add);

        // 7 of 24 events passed in the first cell.
        assertThat(map.at(0.6, 0.8)).isEqualTo(8.0 / 26);
        assertThat(map.values()).doesNotContain(0.5, 0.0);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theOnlyMapNeedsNoName() {
        assertThat(read("only-efficiency.root", null).copy())
                .isEqualTo(read("objects.root", "plain").copy());
        assertThat(read("with-curves.root", null).copy())
                .isEqualTo(read("with-curves.root", "total").copy());
    }

    @Test
    void aDenominatorIsNotTakenForItsEfficiency() {
        assertThatThrownBy(() -> read("with-efficiency.root", null))
                .hasMessageContainingAll(
                        "'total' of the class 'TH2F'",
                        "'run1/other' of the class 'TEfficiency'",
                        "with-efficiency.root:NAME");
        assertThat(read("with-efficiency.root", "run1/other").copy())
                .isEqualTo(read("objects.root", "plain").copy());
    }

    @Test
    void whatCannotBeReadStillForbidsAGuess() {
        assertThatThrownBy(() -> read("with-canvas.root", null))
                .hasMessageContainingAll(
                        "2 objects", "'TCanvas' with a 'TH2F' inside", "If it is 'run1/other'", "write it by itself");
        // All but the TH1 and the TEfficiency of one dimension.
        assertThatThrownBy(() -> read("objects.root", null))
                .hasMessageContaining("has 22 objects that could be the map");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        polygons     | 'TH2Poly' cannot be read      | GetBinContent(FindBin(x, y))
        /graph;1     | 'TGraph2D' cannot be read     | Interpolate(x, y)
        function     | 'TF2' cannot be read          | Eval(x, y)
        cube         | 'TH3F' cannot be read         | Project3D
        solid        | 'TEfficiency' with a 'TH3D'   | Project3D
        canvas       | 'TCanvas' with a 'TH2F'       | write it by itself
        canvas/drawn | 'TCanvas' with a 'TH2F'       | write it by itself
        list         | 'TList' with a 'TProfile2D'   | write it by itself
        curve        | 'curve' has one dimension     | s12 and s13
        line         | 'line' is of the class 'TH1D' | not a TH2
        """)
    void whatCannotBeReadIsNamedWithItsCure(String name, String cause, String cure) {
        assertThatThrownBy(() -> read("objects.root", name))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("objects.root", cause, cure);
    }

    private static MapFile read(String file, @Nullable String name) {
        return MapFile.read(InputFile.of(FOLDER.resolve(file)), name);
    }

    private static HistogramCells cells(MapFile map) {
        return HistogramCells.parse(InputFile.of(FOLDER), map.copy());
    }
}
