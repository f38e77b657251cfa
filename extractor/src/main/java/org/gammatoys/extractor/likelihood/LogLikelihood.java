package org.gammatoys.extractor.likelihood;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.algebra.MeanAccumulator;
import org.gammatoys.extractor.internal.costs.DataTerm;

/**
 * -2 sum w ln(1 + u.(e - m)) of some events, where e = (C, S, U) has the untagged mean m. Its arguments u are the
 * coefficients of e in the B rate, divided by the rate's mean.
 */
final class LogLikelihood implements DataTerm {
    /** Keeps the density positive where rounding in C, S and U would take it below zero. */
    static final double FLOOR = 1e-6;

    /** This many densities, each from 1e-7 to a few thousand, can be multiplied without leaving the range of a double. */
    static final int FACTORS = 40;

    private final double[] c;
    private final double[] s;
    private final double[] u;
    private final double[] weights;

    /** The columns are C, S and U, each less its mean. */
    LogLikelihood(double[][] columns, double[] weights) {
        c = columns[0];
        s = columns[1];
        u = columns[2];
        this.weights = weights;
    }

    static LogLikelihood of(Events events, Interference at, Means means) {
        return of(events, at, means, IntStream.range(0, events.size()).toArray());
    }

    /** Of the events at these places alone. */
    static LogLikelihood of(Events events, Interference at, Means means, int[] places) {
        double[][] columns = Matrices.of(3, places.length);
        double[] weights = new double[places.length];
        for (int k = 0; k < weights.length; k++) {
            int i = places[k];
            columns[0][k] = at.c(i) - means.c();
            columns[1][k] = at.s(i) - means.s();
            columns[2][k] = at.u(i) - means.u();
            weights[k] = events.weight(i);
        }
        return new LogLikelihood(columns, weights);
    }

    @Override
    public Expansion at(double[] coefficients) {
        double[] sums = new double[10];
        for (int from = 0; from < c.length; from += FACTORS) {
            add(coefficients, from, Math.min(c.length, from + FACTORS), sums);
        }
        return new Expansion(
                -2 * sums[0],
                new double[] {-2 * sums[1], -2 * sums[2], -2 * sums[3]},
                Matrices.scaled(2, new double[][] {
                    {sums[4], sums[5], sums[6]}, {sums[5], sums[7], sums[8]}, {sums[6], sums[8], sums[9]}
                }));
    }

    /** The covariance of the gradient, from the scatter of the events' own, in the place of a Hessian. */
    Expansion scatter(double[] coefficients, IntToDoubleFunction squaredWeight) {
        MeanAccumulator scores = new MeanAccumulator(3);
        for (int i = 0; i < c.length; i++) {
            double density = 1 + FLOOR + coefficients[0] * c[i] + coefficients[1] * s[i] + coefficients[2] * u[i];
            scores.add(
                    new double[] {c[i] / density, s[i] / density, u[i] / density},
                    weights[i],
                    squaredWeight.applyAsDouble(i));
        }
        return new Expansion(0, new double[3], Matrices.scaled(4, scores.covarianceOfSum()));
    }

    /** With d the density and q = (e - m)/d, adds up w ln d, w q and w q q. Events of unit weight share one logarithm. */
    private void add(double[] coefficients, int from, int to, double[] sums) {
        double product = 1;
        double logs = 0;
        double ofC = 0;
        double ofS = 0;
        double ofU = 0;
        double cc = 0;
        double cs = 0;
        double cu = 0;
        double ss = 0;
        double su = 0;
        double uu = 0;
        for (int i = from; i < to; i++) {
            double density = 1 + FLOOR + coefficients[0] * c[i] + coefficients[1] * s[i] + coefficients[2] * u[i];
            double weight = weights[i];
            if (weight == 1) {
                product *= density;
            } else {
                logs += weight * FastMath.log(density);
            }
            double inverse = 1 / density;
            double first = weight * inverse;
            double second = first * inverse;
            ofC += first * c[i];
            ofS += first * s[i];
            ofU += first * u[i];
            cc += second * c[i] * c[i];
            cs += second * c[i] * s[i];
            cu += second * c[i] * u[i];
            ss += second * s[i] * s[i];
            su += second * s[i] * u[i];
            uu += second * u[i] * u[i];
        }
        Matrices.add(1, new double[] {logs + FastMath.log(product), ofC, ofS, ofU, cc, cs, cu, ss, su, uu}, sums);
    }
}
