package org.gammatoys.extractor.moments;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.internal.FitFailure;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.costs.Prediction;

/**
 * Compares the DD sample with its prediction. Its pairs give the means of all products f(u) h(v), far too many for their
 * covariance to be checked. Each f is therefore paired with one function, q: the basis's best likeness of C if f is even,
 * and of S if it is odd. With every function less its untagged mean, the symmetrised product has the mean
 *
 * <pre>
 * (+-P_f P_q - T_f T_q) / (1 - kappa^2)
 * </pre>
 *
 * with + for an even f. No DD sample can tell the overall sign of the odd T_f.
 */
final class PairModel {
    /** Takes a typical point to an unrelated one. It is a prime. */
    private static final int STRIDE = 787;

    private final Projector projector;
    private final int n;
    private final double[] centre;

    /** The coefficients of the even q, and of the odd one. */
    private final double[][] likeness;

    private final Prediction prediction;
    private final double[][] covariance;
    private final Shrinkage.Typical typical;

    PairModel(Projector projector, Terms terms, double[] template, SampleModel.Forecast forecast) {
        this.projector = projector;
        n = projector.size();
        centre = forecast.moments().first(ModelMoments.ONE);
        likeness = Matrices.of(2, n);
        for (int f = 0; f < n; f++) {
            likeness[parity(f)][f] = template[f];
        }
        prediction = predict(terms);
        double[] mean = mean(forecast.moments());
        covariance = covariance(forecast.moments(), mean);
        TypicalPoints points = forecast.points();
        typical = new Shrinkage.Typical() {
            @Override
            public int size() {
                return points.size();
            }

            @Override
            public double weight(int i) {
                return 1 - points.alignment(i, partner(i));
            }

            @Override
            public double[] deviation(int i) {
                return MathArrays.ebeSubtract(products(points.row(i), points.row(partner(i))), mean);
            }

            private int partner(int i) {
                return (i + 1) * STRIDE % size();
            }
        };
    }

    Cost cost(Observation observation) {
        Events first = FitFailure.requireEvents(observation.data(), Sample.DD, 2 * n);
        Events second = observation.data().tags();
        double[][] tags = projector.rows(second, observation.interference(projector.model(), second));
        SampleSums sums = new SampleSums(n, true);
        projector.forEachRun(
                first, observation.interference(projector.model(), first), false, (from, columns, weights) -> {
                    double[] row = new double[n];
                    for (int k = 0; k < weights.length; k++) {
                        for (int f = 0; f < n; f++) {
                            row[f] = columns[f][k];
                        }
                        double[] products = products(row, tags[from + k]);
                        for (int f = 0; f < n; f++) {
                            columns[f][k] = products[f];
                        }
                    }
                    sums.visit(from, columns, weights);
                });
        return prediction.fittedTo(SampleModel.gaussian(
                sums.mean(), Shrinkage.covariance(sums, sums.predictedCovariance(covariance), typical), Sample.DD));
    }

    /** (f(u) q(v) + f(v) q(u)) / 2. */
    private double[] products(double[] first, double[] second) {
        double[] u = MathArrays.ebeSubtract(first, centre);
        double[] v = MathArrays.ebeSubtract(second, centre);
        double[] qu = Matrices.times(likeness, u);
        double[] qv = Matrices.times(likeness, v);
        for (int f = 0; f < n; f++) {
            u[f] = (u[f] * qv[parity(f)] + v[f] * qu[parity(f)]) / 2;
        }
        return u;
    }

    private Prediction predict(Terms terms) {
        List<Polynomial> flavour = withLikeness(terms.flavour(), Polynomial.ONE);
        List<Polynomial> interference = withLikeness(terms.interference(), terms.kappa());
        return new Prediction(
                IntStream.range(0, n)
                        .mapToObj(f -> flavour.get(f)
                                .times(projector.isEven(f) ? 1 : -1)
                                .minus(interference.get(f)))
                        .toList(),
                Polynomial.ONE.minus(terms.kappa().squared()));
    }

    /** X_f X_q, given the terms X of the functions before they are centred, and that of the constant 1. */
    private List<Polynomial> withLikeness(List<Polynomial> terms, Polynomial ofOne) {
        List<Polynomial> centred = IntStream.range(0, n)
                .mapToObj(f -> terms.get(f).minus(ofOne.times(centre[f])))
                .toList();
        List<Polynomial> q =
                new Ratios(centred, Polynomial.ONE).combined(likeness).numerators();
        return IntStream.range(0, n)
                .mapToObj(f -> centred.get(f).times(q.get(parity(f))))
                .toList();
    }

    /** A pair's density is the two untagged ones times 1 - C C' - S S' - U U', so its moments factorise. */
    private static double share(ModelMoments moments, int e) {
        return (e == ModelMoments.ONE ? 1 : -1) / (1 - moments.kappa() * moments.kappa());
    }

    private double[] mean(ModelMoments moments) {
        double[] mean = new double[n];
        for (int e = 0; e < ModelMoments.FACTORS; e++) {
            double[] first = moments.centredFirst(e);
            double[] q = Matrices.times(likeness, first);
            for (int f = 0; f < n; f++) {
                mean[f] += share(moments, e) * first[f] * q[parity(f)];
            }
        }
        return mean;
    }

    private double[][] covariance(ModelMoments moments, double[] mean) {
        double[][] sum = Matrices.square(n);
        for (int e = 0; e < ModelMoments.FACTORS; e++) {
            double[][] second = moments.centredSecond(e);
            double[][] withQ = {Matrices.times(second, likeness[0]), Matrices.times(second, likeness[1])};
            double[][] qq = {Matrices.times(likeness, withQ[0]), Matrices.times(likeness, withQ[1])};
            for (int f = 0; f < n; f++) {
                for (int h = 0; h < n; h++) {
                    sum[f][h] += share(moments, e)
                            * (second[f][h] * qq[parity(f)][parity(h)] + withQ[parity(h)][f] * withQ[parity(f)][h])
                            / 2;
                }
            }
        }
        Matrices.addOuter(-1, mean, sum);
        return sum;
    }

    private int parity(int f) {
        return projector.isEven(f) ? 0 : 1;
    }
}
