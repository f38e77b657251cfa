package org.gammatoys.extractor.likelihood;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.algebra.MeanAccumulator;
import org.gammatoys.extractor.internal.costs.DataTerm;

/**
 * -2 sum w ln d of some events, where d = a + bC C + bS S + bU U, and C + i S has been turned by a phase correction. Its
 * arguments are a, the three b, and the correction's coefficients. Threads may share it.
 *
 * <p>A DD pair has the same form, with C + i S of one meson times C - i S of the other, the product of their U, and the
 * difference of their corrections.
 */
final class PhaseCorrectedLikelihood implements DataTerm {
    /** How many arguments come before the correction's. */
    static final int LINEAR = 4;

    private static final int RUN = 256;

    private final PhasePolynomial polynomial;
    private final int terms;
    private final List<Meson> mesons;
    private final Events events;

    record Meson(Events events, Interference interference) {}

    /** One meson for each event, or the two of a pair. The first has the weights. */
    PhaseCorrectedLikelihood(PhasePolynomial polynomial, List<Meson> mesons) {
        this.polynomial = polynomial;
        this.mesons = mesons;
        terms = polynomial.names().size();
        events = mesons.get(0).events;
    }

    /** Some events, with their turned C, S and U, and the terms of their correction. */
    private final class Run {
        final double[] weights;
        final double[][] linear;
        final double[][] columns;
        final double[] density;

        /** The density's derivative in the correction. */
        final double[] slope;

        Run(int from, double[] arguments) {
            int size = Math.min(RUN, events.size() - from);
            weights = new double[size];
            Arrays.setAll(weights, k -> events.weight(from + k));
            linear = Matrices.of(LINEAR, size);
            Arrays.fill(linear[0], 1);
            Arrays.fill(linear[1], 1);
            Arrays.fill(linear[3], 1);
            columns = Matrices.of(terms, size);
            for (int m = 0; m < mesons.size(); m++) {
                multiply(mesons.get(m), from, m == 0 ? 1 : -1);
            }
            PhaseCorrectedMeans.rotate(PhasePolynomial.sum(columns, arguments, LINEAR), linear[1], linear[2]);
            density = PhasePolynomial.sum(linear, arguments, 0);
            slope = MathArrays.scale(arguments[2], linear[1]);
            Matrices.add(-arguments[1], linear[2], slope);
        }

        private void multiply(Meson meson, int from, int sign) {
            double[] u = new double[weights.length];
            double[] v = new double[weights.length];
            for (int k = 0; k < u.length; k++) {
                u[k] = polynomial.u(meson.events, from + k);
                v[k] = polynomial.v(meson.events, from + k);
                double c = meson.interference.c(from + k);
                double s = sign * meson.interference.s(from + k);
                double product = linear[1][k] * c - linear[2][k] * s;
                linear[2][k] = linear[1][k] * s + linear[2][k] * c;
                linear[1][k] = product;
                linear[3][k] *= meson.interference.u(from + k);
            }
            polynomial.add(sign, u, v, columns);
        }
    }

    @Override
    public Expansion at(double[] arguments) {
        double value = 0;
        double[] gradient = new double[LINEAR + terms];
        double[][] ofLinear = Matrices.square(LINEAR);
        double[][] ofTerms = Matrices.square(terms);
        double[][] hessian = Matrices.square(gradient.length);
        for (int from = 0; from < events.size(); from += RUN) {
            Run run = new Run(from, arguments);
            int size = run.weights.length;
            double[] first = MathArrays.ebeDivide(run.weights, run.density);
            double[] second = MathArrays.ebeDivide(first, run.density);
            double[] along = MathArrays.ebeMultiply(second, run.slope);
            double[] curvature = new double[size];
            for (int k = 0; k < size; k++) {
                value += run.weights[k] * FastMath.log(run.density[k]);
                curvature[k] = along[k] * run.slope[k]
                        + first[k] * (arguments[1] * run.linear[1][k] + arguments[2] * run.linear[2][k]);
            }
            Matrices.add(
                    -2,
                    MathArrays.concatenate(
                            Matrices.times(run.linear, first),
                            Matrices.times(run.columns, MathArrays.ebeMultiply(first, run.slope))),
                    gradient);
            Matrices.addProducts(run.linear, second, ofLinear);
            Matrices.addProducts(run.columns, curvature, ofTerms);
            for (int a = 0; a < LINEAR; a++) {
                double[] mixed = MathArrays.ebeMultiply(along, run.linear[a]);
                if (a == 1 || a == 2) {
                    // A turn takes C to -S, and S to C.
                    Matrices.add(a == 1 ? 1 : -1, MathArrays.ebeMultiply(first, run.linear[3 - a]), mixed);
                }
                for (int t = 0; t < terms; t++) {
                    hessian[a][LINEAR + t] += Matrices.dot(mixed, run.columns[t]);
                    hessian[LINEAR + t][a] = hessian[a][LINEAR + t];
                }
            }
        }
        for (int a = 0; a < hessian.length; a++) {
            double[] block = a < LINEAR ? ofLinear[a] : ofTerms[a - LINEAR];
            System.arraycopy(block, 0, hessian[a], a < LINEAR ? 0 : LINEAR, block.length);
        }
        return new Expansion(-2 * value, gradient, Matrices.scaled(2, hessian));
    }

    /** The covariance of the gradient, from the scatter of the events' own, in the place of a Hessian. */
    Expansion scatter(double[] arguments) {
        MeanAccumulator scores = new MeanAccumulator(LINEAR + terms);
        double[] score = new double[LINEAR + terms];
        for (int from = 0; from < events.size(); from += RUN) {
            Run run = new Run(from, arguments);
            for (int k = 0; k < run.weights.length; k++) {
                for (int a = 0; a < score.length; a++) {
                    score[a] = (a < LINEAR ? run.linear[a][k] : run.slope[k] * run.columns[a - LINEAR][k])
                            / run.density[k];
                }
                scores.add(score, run.weights[k]);
            }
        }
        return new Expansion(0, new double[score.length], Matrices.scaled(4, scores.covarianceOfSum()));
    }
}
