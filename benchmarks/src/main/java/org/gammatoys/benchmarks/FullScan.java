package org.gammatoys.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.cumulative.Lattice;

/** The paper's statistic in the ordering R, from running sums, with every node read at every lattice point. */
final class FullScan {
    private static final double SPACING = 0.01;
    private static final int FIRST_NODE = 40;
    private static final int NODES = 259;

    private final double kappa;
    private final double[] sizes = new double[3];
    private final double[][] even = new double[3][NODES * NODES];
    private final double[][] odd = new double[3][NODES * NODES];

    FullScan(DataSet data, double kappa) {
        this.kappa = kappa;
        List<Sample> samples = List.of(Sample.B_PLUS, Sample.B_MINUS, Sample.D);
        for (int k = 0; k < samples.size(); k++) {
            Events events = data.get(samples.get(k));
            sizes[k] = events.size();
            double[][] below = countsBelow(events);
            for (int node = 0; node < NODES * NODES; node++) {
                double own = below[node / NODES][node % NODES];
                double mirrored = below[node % NODES][node / NODES];
                even[k][node] = (own + mirrored) / 2 / sizes[k];
                odd[k][node] = (own - mirrored) / 2 / sizes[k];
            }
        }
    }

    double minimum(Lattice lattice) {
        double least = Double.POSITIVE_INFINITY;
        for (double gamma : values(lattice.gamma())) {
            for (double deltaB : values(lattice.deltaB())) {
                for (double rB : values(lattice.rB())) {
                    least = Math.min(least, at(new Parameters(gamma, deltaB, rB)));
                }
            }
        }
        return least;
    }

    private double at(Parameters trial) {
        double tangent = Math.tan(Math.toRadians(trial.deltaB()));
        double tD = tangent / Math.tan(Math.toRadians(trial.gamma()));
        double tS = -tD / (tangent * tangent);
        double plus = trial.gPlus(kappa);
        double minus = trial.gMinus(kappa);
        double r2 = trial.rB() * trial.rB();
        return (sizes[0] + sizes[1])
                / (plus + minus)
                / 2
                * (largest(even, plus * (1 - tS), minus * (1 + tS), -2 * (1 + r2))
                        + largest(odd, plus * (1 - tD), -minus * (1 + tD), 2 * (1 - r2)));
    }

    private static double largest(double[][] shares, double ofPlus, double ofMinus, double ofD) {
        double largest = 0;
        for (int node = 0; node < shares[0].length; node++) {
            double size = Math.abs(ofPlus * shares[0][node] + ofMinus * shares[1][node] + ofD * shares[2][node]);
            if (size > largest) {
                largest = size;
            }
        }
        return largest;
    }

    private static double[][] countsBelow(Events events) {
        double[][] counts = new double[NODES][NODES];
        for (int i = 0; i < events.size(); i++) {
            counts[(int) (events.s12(i) / SPACING) + 1 - FIRST_NODE][
                    (int) (events.s13(i) / SPACING) + 1 - FIRST_NODE]++;
        }
        for (int u = 1; u < NODES; u++) {
            for (int v = 1; v < NODES; v++) {
                counts[u][v] += counts[u - 1][v] + counts[u][v - 1] - counts[u - 1][v - 1];
            }
        }
        return counts;
    }

    private static double[] values(Lattice.Steps steps) {
        return IntStream.range(0, steps.size())
                .mapToDouble(i -> steps.from() + i * steps.step())
                .toArray();
    }
}
