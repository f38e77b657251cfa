package org.gammatoys.extractor.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.internal.algebra.Matrices;

/**
 * The terms P_i(u) P_j(v) of a phase correction, with j odd and i + j up to an order. The P are Legendre polynomials, and
 * u and v are the sum and the difference of s12 and s13, scaled to [-1, 1].
 */
final class PhasePolynomial {
    private final int order;
    private final double middle;
    private final double halfSum;
    private final double halfDifference;
    private final List<String> names = new ArrayList<>();

    /** The nodes give the extent of the plot. */
    PhasePolynomial(int order, Events nodes) {
        this.order = order;
        DoubleSummaryStatistics sums = IntStream.range(0, nodes.size())
                .mapToDouble(i -> nodes.s12(i) + nodes.s13(i))
                .summaryStatistics();
        middle = (sums.getMax() + sums.getMin()) / 2;
        halfSum = (sums.getMax() - sums.getMin()) / 2;
        halfDifference = IntStream.range(0, nodes.size())
                .mapToDouble(i -> nodes.s12(i) - nodes.s13(i))
                .max()
                .orElseThrow();
        for (int j = 1; j <= order; j += 2) {
            for (int i = 0; i + j <= order; i++) {
                names.add("phase" + i + "_" + j);
            }
        }
    }

    /** The coefficients' names, as parameters of a fit. */
    List<String> names() {
        return names;
    }

    double u(Events events, int i) {
        return (events.s12(i) + events.s13(i) - middle) / halfSum;
    }

    double v(Events events, int i) {
        return (events.s12(i) - events.s13(i)) / halfDifference;
    }

    /** Adds a multiple of each term, at each of these points, to its column. */
    void add(double factor, double[] u, double[] v, double[][] columns) {
        double[][] ofU = legendre(u);
        double[][] ofV = legendre(v);
        int term = 0;
        for (int j = 1; j <= order; j += 2) {
            for (int i = 0; i + j <= order; i++) {
                double[] column = columns[term++];
                double[] first = ofU[i];
                double[] second = ofV[j];
                for (int k = 0; k < u.length; k++) {
                    column[k] += factor * first[k] * second[k];
                }
            }
        }
    }

    /** n P_n = (2n - 1) x P_(n-1) - (n - 1) P_(n-2). */
    private double[][] legendre(double[] x) {
        double[][] p = Matrices.of(order + 1, x.length);
        Arrays.fill(p[0], 1);
        p[1] = x;
        for (int n = 2; n <= order; n++) {
            double[] next = p[n];
            double[] last = p[n - 1];
            double[] before = p[n - 2];
            double back = (n - 1.0) / n;
            for (int k = 0; k < x.length; k++) {
                next[k] = (1 + back) * x[k] * last[k] - back * before[k];
            }
        }
        return p;
    }

    /** The correction at each point, from its terms. */
    static double[] sum(double[][] columns, double[] coefficients, int from) {
        double[] turn = new double[columns[0].length];
        for (int term = 0; term < columns.length; term++) {
            Matrices.add(coefficients[from + term], columns[term], turn);
        }
        return turn;
    }
}
