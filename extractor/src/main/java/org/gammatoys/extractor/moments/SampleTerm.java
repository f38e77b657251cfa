package org.gammatoys.extractor.moments;

import java.util.Optional;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.costs.DataTerm;
import org.gammatoys.extractor.internal.costs.Prediction;
import org.gammatoys.extractor.internal.problem.FitFailure;

/**
 * One sample's term of the cost: what is predicted of it, and how that is held against its summary.
 *
 * @param total the parameter for the sample's size, if the predictions are yields and not means or shares
 */
record SampleTerm(Prediction prediction, DataTerm misfit, Optional<Variable> total) {
    static SampleTerm gaussian(Prediction prediction, double[] means, double[][] covariance, Sample sample) {
        return new SampleTerm(
                prediction,
                DataTerm.gaussian(means, covariance)
                        .orElseThrow(() ->
                                new FitFailure("the covariance of the " + sample.label() + " sample is singular")),
                Optional.empty());
    }

    Cost cost() {
        return prediction.fittedTo(misfit);
    }

    /** The cost as it would curve if every prediction were met exactly. */
    Cost withoutResiduals() {
        return prediction.fittedTo(predicted -> new Expansion(
                0, new double[predicted.length], misfit.at(predicted).hessian()));
    }
}
