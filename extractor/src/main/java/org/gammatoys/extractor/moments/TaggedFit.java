package org.gammatoys.extractor.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.RealMatrix;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.DecayWidths;
import org.gammatoys.extractor.internal.FitFailure;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.MeanAccumulator;

/**
 * Fits P_f, C_f, S_f and kappa to the D, CP-tagged and DD samples. The B fit takes the result as a Gaussian constraint.
 *
 * <p>DD pairs give the means of all products f(u) h(v), far too many for their covariance to be estimated. Each f is
 * therefore paired with one function, q: the basis's best likeness of C if f is even, and of S if it is odd. The weights
 * model shapes q and supplies the start values, and so picks the overall sign of S_f, which no DD sample can.
 */
final class TaggedFit {
    private static final double STEP = 1e-7;
    private static final int MAX_EVALUATIONS = 500;

    private final Projector projector;
    private final int n;
    private final Charm start;
    /** Positions in {@link Charm#terms}. An exact D sample fixes the first n, and an exact F+ the last. */
    private final int[] floating;

    private final List<Measurement> measurements = new ArrayList<>();

    /** Measured means, and what the terms predict for each. */
    private static final class Measurement {
        private final double[] mean;
        private final double[][] factor;
        private final UnaryOperator<double[]> prediction;

        Measurement(Gaussian measured, UnaryOperator<double[]> prediction) {
            mean = measured.mean;
            factor = measured.factor();
            this.prediction = prediction;
        }

        double[] pulls(double[] terms) {
            double[] pulls = prediction.apply(terms);
            Arrays.setAll(pulls, i -> pulls[i] - mean[i]);
            Cholesky.solveLower(factor, pulls, pulls.length);
            return pulls;
        }
    }

    private TaggedFit(Projector projector, Observation observation, Charm start) {
        this.projector = projector;
        this.start = start;
        n = projector.size();
        int[] measured = IntStream.rangeClosed(0, 2 * n)
                .filter(k -> start.terms().covariance[k][k] > 0)
                .toArray();
        floating = IntStream.concat(Arrays.stream(measured), IntStream.range(n, 2 * n))
                .toArray();
        measurements.add(new Measurement(start.terms().select(measured), terms -> Gaussian.pick(terms, measured)));
        for (int sign : new int[] {1, -1}) {
            Gaussian means = projector.means(observation, sign > 0 ? Sample.CP_EVEN : Sample.CP_ODD);
            measurements.add(new Measurement(means.first(projector.even()), terms -> cpTagged(terms, sign)));
        }
        measurements.add(new Measurement(pairMeans(observation), this::doublyTagged));
    }

    /** Improves on {@code start}, whose interference terms serve only as start values. */
    static Charm of(Projector projector, Observation observation, Charm start) {
        try {
            return new TaggedFit(projector, observation, start).solve();
        } catch (MathIllegalStateException | MathIllegalArgumentException e) {
            throw new FitFailure("the fit to the charm tags did not converge");
        }
    }

    private Charm solve() {
        LeastSquaresOptimizer.Optimum optimum = new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(1e-7)
                .optimize(new LeastSquaresBuilder()
                        .start(Gaussian.pick(start.terms().mean, floating))
                        .model(this::pulls, this::jacobian)
                        .target(
                                new double
                                        [measurements.stream()
                                                .mapToInt(measurement -> measurement.mean.length)
                                                .sum()])
                        .lazyEvaluation(true)
                        .maxEvaluations(MAX_EVALUATIONS)
                        .maxIterations(MAX_EVALUATIONS)
                        .build());
        RealMatrix jacobian = optimum.getJacobian();
        double[][] covariance = Cholesky.inverse(
                        jacobian.transpose().multiply(jacobian).getData())
                .orElseThrow(() -> new FitFailure("the charm tags do not determine the phases"));
        Gaussian terms = Gaussian.exact(terms(optimum.getPoint().toArray()));
        for (int i = 0; i < floating.length; i++) {
            for (int j = 0; j < floating.length; j++) {
                terms.covariance[floating[i]][floating[j]] = covariance[i][j];
            }
        }
        DecayWidths widths = start.widths().withKappa(terms.mean[2 * n], Math.sqrt(terms.covariance[2 * n][2 * n]));
        return new Charm(
                terms,
                true,
                widths,
                optimum.getCost() * optimum.getCost(),
                jacobian.getRowDimension() - floating.length);
    }

    private double[] terms(double[] point) {
        double[] terms = start.terms().mean.clone();
        for (int i = 0; i < floating.length; i++) {
            terms[floating[i]] = point[i];
        }
        return terms;
    }

    private double[] pulls(double[] point) {
        double[] terms = terms(point);
        return measurements.stream()
                .flatMapToDouble(measurement -> Arrays.stream(measurement.pulls(terms)))
                .toArray();
    }

    private double[][] jacobian(double[] point) {
        double[] centre = pulls(point);
        double[][] jacobian = new double[centre.length][point.length];
        for (int k = 0; k < point.length; k++) {
            double[] moved = point.clone();
            moved[k] += STEP;
            double[] pulls = pulls(moved);
            for (int i = 0; i < pulls.length; i++) {
                jacobian[i][k] = (pulls[i] - centre[i]) / STEP;
            }
        }
        return jacobian;
    }

    /** (P_f +- C_f)/(1 +- kappa), for the even functions. */
    private double[] cpTagged(double[] terms, int sign) {
        double[] means = new double[projector.even()];
        Arrays.setAll(means, f -> (terms[f] + sign * terms[n + f]) / (1 + sign * terms[2 * n]));
        return means;
    }

    /** (P_f P_q - C_f C_q)/(1 - kappa^2) for even f, and -(P_f P_q + S_f S_q)/(1 - kappa^2) for odd, all centred. */
    private double[] doublyTagged(double[] terms) {
        double kappa = terms[2 * n];
        double[] flavour = centred(terms, 0, 1);
        double[] interference = centred(terms, n, kappa);
        double[] ofFlavour = likeness(flavour);
        double[] ofInterference = likeness(interference);
        double[] means = new double[n];
        Arrays.setAll(
                means,
                f -> ((f < projector.even() ? 1 : -1) * flavour[f] * ofFlavour[parity(f)]
                                - interference[f] * ofInterference[parity(f)])
                        / (1 - kappa * kappa));
        return means;
    }

    private Gaussian pairMeans(Observation observation) {
        Events first = FitFailure.requireEvents(observation.data(), Sample.DD, 2 * n);
        MeanAccumulator sums = new MeanAccumulator(n);
        double[] products = new double[n];
        for (int i = 0; i < first.size(); i++) {
            double[] u = centred(projector.values(observation, first, i), 0, 1);
            double[] v =
                    centred(projector.values(observation, observation.data().tags(), i), 0, 1);
            double[] qu = likeness(u);
            double[] qv = likeness(v);
            Arrays.setAll(products, f -> (u[f] * qv[parity(f)] + v[f] * qu[parity(f)]) / 2);
            sums.add(products, first.weight(i));
        }
        return new Gaussian(sums.mean(), sums.covarianceOfMean());
    }

    /** The values for f less its mean in the untagged density, given those for f and that for the constant 1. */
    private double[] centred(double[] values, int from, double ofOne) {
        double[] centred = new double[n];
        Arrays.setAll(centred, f -> values[from + f] - projector.mixedMean(f) * ofOne);
        return centred;
    }

    /** The values for the even and the odd q. */
    private double[] likeness(double[] centred) {
        double[] q = new double[2];
        for (int f = 0; f < n; f++) {
            q[parity(f)] += projector.template(f) * centred[f];
        }
        return q;
    }

    private int parity(int f) {
        return f < projector.even() ? 0 : 1;
    }
}
