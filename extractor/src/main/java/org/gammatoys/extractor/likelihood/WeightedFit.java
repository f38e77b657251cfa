package org.gammatoys.extractor.likelihood;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.costs.DataTerm;
import org.gammatoys.extractor.internal.costs.Prediction;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.rates.BCharge;

/**
 * The fit of x and y to one charge's weighted events, with the sandwich covariance H^-1 J H^-1 (Langenbruch,
 * arXiv:1911.01303).
 *
 * <p>A negative weight next to a zero of the density makes the likelihood unbounded. So where there are such weights,
 * a known share of the untagged density is added to the density and, without noise, to the data. The fit stays consistent, and
 * no logarithm can diverge.
 */
final class WeightedFit {

    private static final double LONGEST_STEP = 0.5;

    private final ChargeEvents charge;
    private final double share;

    WeightedFit(ChargeEvents charge) {
        this.charge = charge;
        share = charge.weighting().untaggedShare();
    }

    static List<Variable> variables(BCharge sample, Complex start) {
        return List.of(
                Variable.free(sample.x(), start.getReal()).steppingAtMost(LONGEST_STEP),
                Variable.free(sample.y(), start.getImaginary()).steppingAtMost(LONGEST_STEP));
    }

    /** The chi-square in some parameters with the covariance H^-1 J H^-1. The second cost's Hessian is J, the covariance of the gradient. */
    static Cost sandwich(Minimum minimum, Cost scatter, List<String> names) {
        List<String> all = scatter.parameters();
        RealMatrix twiceInverse =
                MatrixUtils.createRealMatrix(minimum.covariance(all).orElseThrow(WeightedFit::noMinimum));
        double[][] meat =
                scatter.at(all.stream().mapToDouble(minimum::value).toArray()).hessian();
        double[][] covariance = twiceInverse
                .multiply(MatrixUtils.createRealMatrix(meat))
                .multiply(twiceInverse)
                .scalarMultiply(0.25)
                .getData();
        return DataTerm.gaussian(
                        names.stream().mapToDouble(minimum::value).toArray(),
                        Matrices.pick(
                                covariance,
                                names.stream().mapToInt(all::indexOf).toArray()))
                .orElseThrow(WeightedFit::noMinimum)
                .of(names);
    }

    /** The chi-square in x and y that has the fit's minimum and covariance. */
    Cost parabola(LogLikelihood events, LogLikelihood patches, Complex guess) {
        List<String> names = List.of(charge.sample().x(), charge.sample().y());
        Cost cost = cost(events, patches);
        Minimum minimum = Stream.of(guess, Complex.ZERO)
                .map(start -> Minimiser.minimise(cost, variables(charge.sample(), start)))
                .filter(Minimum::valid)
                .findFirst()
                .orElseThrow(WeightedFit::noMinimum);
        DataTerm scatter = at -> events.scatter(at, charge.weighting().square());
        double scale = charge.weighting().scale();
        return sandwich(minimum, charge.coefficients(share).fittedTo(scatter.times(scale * scale)), names);
    }

    Cost cost(LogLikelihood events, LogLikelihood patches) {
        DataTerm added = patches.times(charge.weighting().untaggedWeight());
        Prediction coefficients = charge.coefficients(share);
        Cost own = coefficients.fittedTo(events.times(charge.weighting().scale()));
        return share == 0 ? own : Cost.sum(own, coefficients.fittedTo(added));
    }

    private static FitFailure noMinimum() {
        return new FitFailure("the weighted likelihood has no minimum");
    }
}
