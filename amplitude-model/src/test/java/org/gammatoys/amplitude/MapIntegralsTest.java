package org.gammatoys.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.modelfile.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapIntegralsTest {
    private static final AmplitudeModel MODEL = Models.builtIn();
    private static final DalitzPlot PLOT = MODEL.plot();

    /** The squares of the reference sum tile every map below exactly. */
    private static final int SQUARES = 1080;

    @ParameterizedTest
    @ValueSource(ints = {6, 9, 27, 135, 540})
    void kappaRespectsTheCellsOfAChequeredMap(int cells) {
        requireKappaOfTheSum(chequered(cells));
    }

    @Test
    void kappaRespectsUnevenCells() {
        double[] s12 = {0.3, 0.7, 0.79, 0.8, 0.81, 1.5, 3};
        double[] s13 = {0.3, 0.75, 0.85, 2.2, 2.21, 2.9, 2.95, 3};
        GridMap map = GridMap.of(
                PLOT,
                s12,
                s13,
                (x, y) -> (Arrays.binarySearch(s12, x) + Arrays.binarySearch(s13, y)) % 2 == 0 ? 1 : 0.2);
        assertThat(map.edges()).containsExactly(0.7, 0.79, 0.8, 0.81, 1.5, 0.75, 0.85, 2.2, 2.21, 2.9, 2.95);
        assertThat(List.of(map.at(0.789, 2), map.at(0.79, 2), map.at(0.79, 2.2)))
                .containsExactly(0.2, 1.0, 0.2);
        requireKappaOfTheSum(map);
    }

    @Test
    void edgesMustRise() {
        assertThatThrownBy(() -> GridMap.of(PLOT, new double[] {0, 3}, new double[] {0, 2, 2, 3}, (x, y) -> 1))
                .hasMessageContaining("rising");
    }

    private static void requireKappaOfTheSum(GridMap map) {
        double coherent = 0;
        double total = 0;
        double[] a = new double[AmplitudeTable.VALUES];
        for (int i = 0; i < 3 * SQUARES; i++) {
            double s12 = centre(i, 3 * SQUARES);
            Interval row = PLOT.range(Pair.S13, Pair.S12, PLOT.range(Pair.S12).clamp(s12));
            for (int j = 0; j < SQUARES; j++) {
                Interval part =
                        new Interval(row.clamp(0.3 + 2.7 * j / SQUARES), row.clamp(0.3 + 2.7 * (j + 1) / SQUARES));
                if (part.width() > 0 && PLOT.range(Pair.S12).contains(s12)) {
                    MODEL.table().evaluate(s12, part.middle(), a);
                    double weight = part.width() * map.at(s12, part.middle());
                    coherent += weight * 2 * (a[0] * a[2] + a[1] * a[3]);
                    total += weight * (a[0] * a[0] + a[1] * a[1] + a[2] * a[2] + a[3] * a[3]);
                }
            }
        }
        assertThat(MODEL.kappa(Efficiency.map(PLOT, map))).isCloseTo(coherent / total, within(5e-5));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRuleForMapsAgreesWithTheSmoothOneWhereBothHold(boolean steps) {
        Events nodes = Quadrature.forMaps(MODEL, List.of(chequered(9)), steps);
        assertThat(nodes.sumOfWeights()).isCloseTo(3.1376584, within(1e-6));
        assertThat(MODEL.kappa(Efficiency.UNIFORM, nodes))
                .isCloseTo(MODEL.kappa(Efficiency.UNIFORM), within(steps ? 1e-4 : 2e-5));
    }

    @Test
    void theMissingShareOfAMapIsInPlainDigits() {
        List<GridMap.Cell> corner =
                List.of(new GridMap.Cell(1, 1, 1), new GridMap.Cell(1.01, 1, 1), new GridMap.Cell(1, 1.01, 1));
        assertThatThrownBy(() -> GridMap.of(PLOT, corner).requireCover(0)).hasMessageContaining(" 100% of the cells");
    }

    private static GridMap chequered(int cells) {
        return GridMap.of(
                PLOT,
                IntStream.range(0, cells * cells)
                        .mapToObj(k -> new GridMap.Cell(
                                centre(k / cells, cells),
                                centre(k % cells, cells),
                                (k / cells + k % cells) % 2 == 0 ? 1 : 0.2))
                        .toList());
    }

    private static double centre(int i, int cells) {
        return 0.3 + 2.7 * (i + 0.5) / cells;
    }
}
