package org.gammatoys.extractor.likelihood;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.internal.FitFailure;
import org.gammatoys.extractor.internal.Newton;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.MeanAccumulator;

/**
 * The fit of x and y to one charge's weighted events, with the sandwich covariance H^-1 J H^-1 (Langenbruch,
 * arXiv:1911.01303).
 *
 * <p>A negative weight next to a zero of the density makes the likelihood unbounded. So where there are such weights,
 * a known share of the untagged density is added to the density and, without noise, to the data. The fit stays consistent, and
 * no logarithm can diverge.
 */
final class WeightedFit {
    private static final double MIN_SHARE = 0.05;
    private static final double MAX_SHARE = 0.5;

    private final Charge charge;
    private final UntaggedPatches patches;
    private final double share;

    private WeightedFit(Charge charge, UntaggedPatches patches) {
        this.charge = charge;
        this.patches = patches;
        Events events = charge.events();
        double negative = IntStream.range(0, events.size())
                .mapToDouble(i -> Math.max(0, -events.weight(i)))
                .sum();
        share = negative == 0 ? 0 : Math.max(MIN_SHARE, Math.min(MAX_SHARE, negative / events.sumOfWeights()));
    }

    /** The chi-square in x and y that has the fit's minimum and covariance. */
    static DoubleBinaryOperator parabola(Charge charge, UntaggedPatches patches) {
        WeightedFit fit = new WeightedFit(charge, patches);
        Newton newton = Newton.unbounded(fit::deviance, 2);
        Newton.Minimum minimum = newton.minimise(fit.start());
        double[] z = minimum.point();
        RealMatrix naive = MatrixUtils.createRealMatrix(
                newton.covariance(minimum).filter(found -> minimum.converged()).orElseThrow(WeightedFit::noMinimum));
        double[][] precision = Cholesky.inverse(naive.multiply(fit.scoreVariance(z[0], z[1]))
                        .multiply(naive)
                        .getData())
                .orElseThrow(WeightedFit::noMinimum);
        return (x, y) -> {
            double dx = x - z[0];
            double dy = y - z[1];
            return precision[0][0] * dx * dx + 2 * precision[0][1] * dx * dy + precision[1][1] * dy * dy;
        };
    }

    private static FitFailure noMinimum() {
        return new FitFailure("the weighted likelihood has no minimum");
    }

    private RelativeDensity shape(double x, double y) {
        return charge.shape(x, y).diluted(share);
    }

    /** Per unit of the mean weight, so that the scale of the weights cannot matter. */
    private double deviance(double[] z) {
        RelativeDensity shape = shape(z[0], z[1]);
        double added = share == 0 ? 0 : share / (1 - share) * charge.events().sumOfWeights() * patches.deviance(shape);
        return scale() * (charge.deviance(shape) + added);
    }

    private double scale() {
        return charge.events().sumOfWeights() / charge.events().sumOfSquaredWeights();
    }

    private double[] start() {
        double[][] starts = {{0, 0}, {0.8, 0}, {-0.8, 0}, {0, 0.8}, {0, -0.8}};
        return Arrays.stream(starts)
                .min(Comparator.comparingDouble(this::deviance))
                .orElseThrow();
    }

    private RealMatrix scoreVariance(double x, double y) {
        Events events = charge.events();
        RelativeDensity shape = shape(x, y);
        RelativeDensity[] slopes = {
            RelativeDensity.slope(t -> shape(x + t, y)), RelativeDensity.slope(t -> shape(x, y + t))
        };
        MeanAccumulator scores = new MeanAccumulator(2);
        double[] score = new double[2];
        for (int i = 0; i < events.size(); i++) {
            for (int k = 0; k < 2; k++) {
                score[k] = slopes[k].at(charge.interference(), i) / shape.at(charge.interference(), i);
            }
            scores.add(score, events.weight(i));
        }
        double total = scale() * events.sumOfWeights();
        return MatrixUtils.createRealMatrix(scores.covarianceOfMean()).scalarMultiply(total * total);
    }
}
