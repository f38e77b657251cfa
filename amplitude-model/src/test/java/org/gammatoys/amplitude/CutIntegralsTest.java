package org.gammatoys.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.modelfile.Models;
import org.junit.jupiter.api.Test;

class CutIntegralsTest {
    private static final AmplitudeModel MODEL = Models.builtIn();
    private static final DalitzPlot PLOT = MODEL.plot();

    @Test
    void aCutAlongTheAxesIsTheSameMapOfZerosAndOnes() {
        DoubleBinaryOperator box = (s12, s13) -> s12 < 2.7 && s13 < 2.7 && Math.abs(s12 - 1.2) > 0.01 ? 1 : 0;
        double[] edges = {0, 1.19, 1.21, 2.7, 4};
        Efficiency cut = Efficiency.UNIFORM.within(PLOT, box);
        assertThat(cut.hasSteps()).isFalse();
        assertThat(MODEL.kappa(cut))
                .isCloseTo(MODEL.kappa(Efficiency.map(PLOT, GridMap.of(PLOT, edges, edges, box))), within(2e-5));
    }

    @Test
    void aVetoInS23IsIntegratedAsWellAsAMap() {
        Efficiency cut =
                Efficiency.UNIFORM.within(PLOT, (s12, s13) -> Math.abs(PLOT.s23(s12, s13) - 0.6) > 0.01 ? 1 : 0);
        double[] whole = sums(PLOT.range(Pair.S23), 3000);
        double[] vetoed = sums(new Interval(0.59, 0.61), 50);
        assertThat(cut.hasSteps()).isTrue();
        assertThat(MODEL.kappa(cut)).isCloseTo((whole[0] - vetoed[0]) / (whole[1] - vetoed[1]), within(2e-4));
    }

    @Test
    void aCutThatTakesNothingChangesNothing() {
        assertThat(Efficiency.UNIFORM.within(PLOT, (s12, s13) -> s12 > 0.1 ? 1 : 0))
                .isSameAs(Efficiency.UNIFORM);
    }

    /** The integrals of Re(A Abar*) and of |A|^2 over a band in s23, by the midpoint rule. */
    private static double[] sums(Interval band, int rows) {
        double[] sums = new double[2];
        double[] a = new double[AmplitudeTable.VALUES];
        for (int i = 0; i < rows; i++) {
            double s23 = band.low() + band.width() * (i + 0.5) / rows;
            Interval row = PLOT.range(Pair.S12, Pair.S23, s23);
            for (int j = 0; j < 500; j++) {
                double s12 = row.low() + row.width() * (j + 0.5) / 500;
                MODEL.table().evaluate(s12, PLOT.total() - s23 - s12, a);
                double area = row.width() * band.width() / rows;
                sums[0] += area * (a[0] * a[2] + a[1] * a[3]);
                sums[1] += area * (a[0] * a[0] + a[1] * a[1]);
            }
        }
        return sums;
    }
}
