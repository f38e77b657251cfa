package org.gammatoys.extractor.internal.problem;

import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Estimate;

/** Data that a method cannot fit. It ends as a failed estimate. */
public final class FitFailure extends RuntimeException {
    public FitFailure(String reason) {
        super(reason);
    }

    /** Fails unless the sample is worth at least this many unweighted events. */
    public static Events requireEvents(DataSet data, Sample sample, int least) {
        Events events = data.get(sample);
        double sum = events.sumOfWeights();
        if (!(sum > 0 && sum * sum >= least * events.sumOfSquaredWeights())) {
            throw new FitFailure("too few " + sample.label() + " events: this estimator needs " + least);
        }
        return events;
    }

    public Estimate estimate() {
        return Estimate.failed(String.valueOf(getMessage()));
    }
}
