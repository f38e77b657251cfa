package org.gammatoys.extractor.internal.binning;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Sample;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.events.internal.RecordedShapes;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.rates.BCharge;

/**
 * What each cell adds to the four yields of a pair of bins: those of B+ and of B-, each in the cell and in its mirror. A yield has a
 * variance, and a slope in each of gamma, deltaB, rB and the normalisations of B+ and of B-.
 */
final class CellYields {
    static final int YIELDS = 4;
    static final int PARAMETERS = 5;

    /** The numbers of one yield: its slopes, and then its variance. */
    static final int NUMBERS = PARAMETERS + 1;

    private static final double STEP = 1e-4;

    /** For each cell, the numbers of each yield in turn. */
    final double[][] rows;

    /** Takes the two charges of the mode with this truth. */
    CellYields(CellGrid grid, RecordedShapes shapes, Map<Sample, ExpectedSample> charges, Parameters truth) {
        int[] cells = grid.cells();
        int[] places = new int[grid.size() * grid.size()];
        Arrays.fill(places, -1);
        IntStream.range(0, cells.length).forEach(k -> places[cells[k]] = k);
        rows = Matrices.of(cells.length, YIELDS * NUMBERS);

        RecordedShapes.OnNodes on = shapes.on(List.of(grid.edges()), false);
        for (BCharge charge : BCharge.values()) {
            ExpectedSample sample = requireNonNull(charges.get(charge.sample()));
            for (int number = 0; number < NUMBERS; number++) {
                double[] weights = on.weights(density(number, charge, sample, truth, on));
                for (int i = 0; i < weights.length; i++) {
                    int place = places[grid.cell(on.nodes().s12(i), on.nodes().s13(i))];
                    if (place >= 0) {
                        rows[place][(2 * charge.ordinal() + i % 2) * NUMBERS + number] += weights[i];
                    }
                }
            }
        }
    }

    /** As coefficients of the shapes. */
    private static double[] density(
            int number, BCharge charge, ExpectedSample sample, Parameters truth, RecordedShapes.OnNodes on) {
        if (number == PARAMETERS) {
            return sample.density(ExpectedSample.Weights::square);
        }
        double[] rate = rate(charge, truth, -1, 0);
        double width = IntStream.range(0, rate.length)
                .mapToDouble(e -> rate[e] * on.shapes().get(e).integral())
                .sum();
        ExpectedSample.Component signal = sample.components().get(0);
        double scale = signal.events() * signal.weights().mean() / width;
        int polar = Parameter.values().length;
        return number < polar
                ? MathArrays.scale(scale / STEP, MathArrays.ebeSubtract(rate(charge, truth, number, STEP), rate))
                : MathArrays.scale(number - polar == charge.ordinal() ? scale : 0, rate);
    }

    /** With one parameter moved by a step. */
    private static double[] rate(BCharge charge, Parameters truth, int moved, double step) {
        Complex z = charge.z(new Parameters(
                truth.gamma() + (moved == 0 ? step : 0),
                truth.deltaB() + (moved == 1 ? step : 0),
                truth.rB() + (moved == 2 ? step : 0)));
        BRate rate = BRate.of(z.getReal(), z.getImaginary());
        return new double[] {rate.constant(), rate.ofC(), charge.sign() * rate.ofS(), charge.sign() * rate.ofU()};
    }

    /** The sums of the rows in each of so many pairs of bins. A cell whose number is larger by that many is in the pair's negative bin. */
    double[][] sums(int[] bins, int count, int stride) {
        double[][] sums = Matrices.of(count, YIELDS * NUMBERS);
        for (int cell = 0; cell < bins.length; cell += stride) {
            double[] sum = sums[bins[cell] % count];
            int swap = bins[cell] < count ? 0 : 1;
            for (int own = 0; own < YIELDS; own++) {
                for (int k = 0; k < NUMBERS; k++) {
                    sum[(own ^ swap) * NUMBERS + k] += rows[cell][own * NUMBERS + k];
                }
            }
        }
        return sums;
    }

    /** The covariance of the parameters in a fit to bins with these sums, if they measure them all. */
    static Optional<double[][]> covariance(double[][] sums) {
        double[][] information = Matrices.square(PARAMETERS);
        for (double[] bin : sums) {
            for (int from = 0; from < bin.length; from += NUMBERS) {
                if (bin[from + PARAMETERS] > 0) {
                    Matrices.addOuter(
                            1 / bin[from + PARAMETERS], Arrays.copyOfRange(bin, from, from + PARAMETERS), information);
                }
            }
        }
        return Cholesky.inverse(information);
    }
}
