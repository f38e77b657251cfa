package org.gammatoys.extractor.likelihood;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.FitFailure;
import org.gammatoys.extractor.internal.algebra.MeanAccumulator;
import org.gammatoys.extractor.internal.costs.Misfit;
import org.gammatoys.extractor.internal.costs.Prediction;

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
    private static final double LONGEST_STEP = 0.5;

    private final Charge charge;
    private final double share;

    WeightedFit(Charge charge) {
        this.charge = charge;
        Events events = charge.events();
        double negative = IntStream.range(0, events.size())
                .mapToDouble(i -> Math.max(0, -events.weight(i)))
                .sum();
        share = negative == 0 ? 0 : Math.max(MIN_SHARE, Math.min(MAX_SHARE, negative / events.sumOfWeights()));
    }

    /** The chi-square in x and y that has the fit's minimum and covariance. */
    Cost parabola(LogLikelihood events, LogLikelihood patches, Complex guess) {
        List<String> names = List.of(charge.sample().x(), charge.sample().y());
        Cost cost = cost(events, patches);
        Minimum minimum = Stream.of(guess, Complex.ZERO)
                .map(start -> Minimiser.minimise(
                        cost,
                        List.of(
                                Variable.free(names.get(0), start.getReal()).steppingAtMost(LONGEST_STEP),
                                Variable.free(names.get(1), start.getImaginary())
                                        .steppingAtMost(LONGEST_STEP))))
                .filter(Minimum::valid)
                .findFirst()
                .orElseThrow(WeightedFit::noMinimum);
        double[] z = names.stream().mapToDouble(minimum::value).toArray();
        RealMatrix naive =
                MatrixUtils.createRealMatrix(minimum.covariance(names).orElseThrow(WeightedFit::noMinimum));
        return Misfit.gaussian(
                        z,
                        naive.multiply(scoreVariance(z[0], z[1]))
                                .multiply(naive)
                                .getData())
                .orElseThrow(WeightedFit::noMinimum)
                .of(names);
    }

    /** Per unit of the mean weight, so that the scale of the weights cannot matter. */
    Cost cost(LogLikelihood events, LogLikelihood patches) {
        Misfit added =
                patches.times(scale() * share / (1 - share) * charge.events().sumOfWeights());
        Prediction coefficients = charge.coefficients(share);
        Cost own = coefficients.fittedTo(events.times(scale()));
        return share == 0 ? own : Cost.sum(own, coefficients.fittedTo(added));
    }

    private static FitFailure noMinimum() {
        return new FitFailure("the weighted likelihood has no minimum");
    }

    private RelativeDensity shape(double x, double y) {
        return charge.shape(x, y).diluted(share);
    }

    private double scale() {
        return charge.events().sumOfWeights() / charge.events().sumOfSquaredWeights();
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
