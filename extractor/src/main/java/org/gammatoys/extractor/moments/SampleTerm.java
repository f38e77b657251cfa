package org.gammatoys.extractor.moments;

import org.gammatoys.events.Sample;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Expansion;
import org.gammatoys.extractor.internal.FitFailure;
import org.gammatoys.extractor.internal.Mode;
import org.gammatoys.extractor.internal.costs.Misfit;
import org.gammatoys.extractor.internal.costs.Prediction;

/** What is predicted of one sample, and how that is held against its events. */
record SampleTerm(Prediction prediction, Misfit misfit, Mode mode) {
    SampleTerm(Prediction prediction, Misfit misfit) {
        this(prediction, misfit, Mode.ONLY);
    }

    SampleTerm in(Mode own) {
        return new SampleTerm(prediction, misfit, own);
    }

    static SampleTerm gaussian(Prediction prediction, double[] means, double[][] covariance, Sample sample) {
        return new SampleTerm(
                prediction,
                Misfit.gaussian(means, covariance)
                        .orElseThrow(() ->
                                new FitFailure("the covariance of the " + sample.label() + " sample is singular")));
    }

    Cost cost() {
        return mode.own(prediction.fittedTo(misfit));
    }

    /** The cost as it would curve if every prediction were met exactly. */
    Cost withoutResiduals() {
        return mode.own(prediction.fittedTo(predicted -> new Expansion(
                0, new double[predicted.length], misfit.at(predicted).hessian())));
    }
}
