package org.gammatoys.extractor.cumulative;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Fixtures;

/** The oracle: every event tested against every region, and every node read at every lattice point, as the formulas say. */
final class FullScan {
    private final DataSet data;
    private final Statistic statistic;
    private final boolean balance;
    private final double kappa;
    /** For each node: e+, e-, eD, o+, o- and oD. */
    final List<double[]> nodes = new ArrayList<>();

    FullScan(
            DataSet data,
            Ordering ordering,
            Mirror mirror,
            Statistic statistic,
            boolean balance,
            double kappa,
            double spacing) {
        this.data = data;
        this.statistic = statistic;
        this.balance = balance;
        this.kappa = kappa;
        for (int i = 0; (i - 1) * spacing < 3; i++) {
            for (int j = 0; (j - 1) * spacing < 3; j++) {
                double[] node = new double[6];
                for (int k = 0; k < 3; k++) {
                    Events events = data.get(Sample.values()[k]);
                    double own = count(events, ordering, i * spacing, j * spacing, false);
                    double mirrored = mirror == Mirror.EVENTS
                            ? count(events, ordering, i * spacing, j * spacing, true)
                            : count(events, ordering, j * spacing, i * spacing, false);
                    node[k] = (own + mirrored) / 2;
                    node[3 + k] = (own - mirrored) / 2;
                }
                nodes.add(node);
            }
        }
    }

    /** With the axes s12 and s13 turned, and the nodes where this grid has them. Its last ones lie beyond every event. */
    FullScan(DataSet data, Ordering ordering, Statistic statistic, double kappa, double degrees, Grid grid) {
        this.data = data;
        this.statistic = statistic;
        balance = true;
        this.kappa = kappa;
        for (int i = 0; i < grid.rows(); i++) {
            for (int j = 0; j < grid.columns(); j++) {
                double[] node = new double[6];
                for (int k = 0; k < 3; k++) {
                    for (int parity : new int[] {1, -1}) {
                        Events events = data.get(Sample.values()[k]);
                        double count = count(
                                turned(parity > 0 ? events : Fixtures.mirrored(events), degrees),
                                ordering,
                                position(grid.first, i),
                                position(grid.second, j),
                                false);
                        node[k] += count / 2;
                        node[3 + k] += parity * count / 2;
                    }
                }
                nodes.add(node);
            }
        }
    }

    private static double position(Ruler ruler, int node) {
        return node == 0 ? -100 : node == ruler.size() - 1 ? 100 : ruler.position(node);
    }

    private static Events turned(Events events, double degrees) {
        Events.Builder turned = new Events.Builder(events.size());
        Complex back = new Complex(0, -Math.toRadians(degrees)).exp();
        for (int i = 0; i < events.size(); i++) {
            Complex point = new Complex(events.s12(i), events.s13(i)).multiply(back);
            turned.add(point.getReal(), point.getImaginary(), events.weight(i));
        }
        return turned.build();
    }

    double minimum(Lattice lattice) {
        return IntStream.range(0, lattice.size())
                .mapToDouble(index -> at(lattice.at(index)))
                .filter(Double::isFinite)
                .min()
                .orElseThrow();
    }

    double at(Parameters trial) {
        double[] both = maxima(trial);
        return both[0] + both[1];
    }

    double[] maxima(Parameters trial) {
        double cotGamma = 1 / Math.tan(Math.toRadians(trial.gamma()));
        double tanDelta = Math.tan(Math.toRadians(trial.deltaB()));
        double tS = -cotGamma / tanDelta;
        double tD = tanDelta * cotGamma;
        double gPlus = trial.gPlus(kappa);
        double gMinus = trial.gMinus(kappa);
        double nPlus = data.get(Sample.B_PLUS).sumOfWeights();
        double nMinus = data.get(Sample.B_MINUS).sumOfWeights();
        double wPlus = balance ? gPlus / nPlus * (nPlus + nMinus) / (gPlus + gMinus) : 1;
        double wMinus = balance ? gMinus / nMinus * (nPlus + nMinus) / (gPlus + gMinus) : 1;
        double k = (wPlus * nPlus / gPlus + wMinus * nMinus / gMinus)
                / data.get(Sample.D).sumOfWeights();
        double r2 = trial.rB() * trial.rB();
        double sigma = largest(0, wPlus * (1 - tS) / 2, wMinus * (1 + tS) / 2, -k * (1 + r2) / 2);
        double delta = largest(3, wPlus * (1 - tD) / 2, -wMinus * (1 + tD) / 2, k * (1 - r2) / 2);
        return new double[] {sigma, statistic == Statistic.INVERSE ? delta / Math.abs(tD) : delta};
    }

    private double largest(int from, double... factors) {
        double largest = 0;
        for (double[] node : nodes) {
            largest = Math.max(
                    largest,
                    Math.abs(factors[0] * node[from] + factors[1] * node[from + 1] + factors[2] * node[from + 2]));
        }
        double variance = IntStream.range(0, 3)
                .mapToDouble(k -> data.get(Sample.values()[k]).sumOfSquaredWeights() * factors[k] * factors[k])
                .sum();
        return statistic == Statistic.STANDARDISED ? largest / Math.sqrt(variance) : largest;
    }

    private static double count(Events events, Ordering ordering, double u, double v, boolean mirrored) {
        double sum = 0;
        for (int i = 0; i < events.size(); i++) {
            double s12 = mirrored ? events.s13(i) : events.s12(i);
            double s13 = mirrored ? events.s12(i) : events.s13(i);
            sum += (s12 > u) == ordering.aboveU && (s13 > v) == ordering.aboveV ? events.weight(i) : 0;
        }
        return sum;
    }
}
