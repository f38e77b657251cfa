package org.gammatoys.runner.stats;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;

/**
 * How one estimator did at one point.
 *
 * @param statistic the name of a cumulative method's statistic; otherwise empty
 */
public record Performance(String name, String statistic, Outcomes outcomes, Map<Parameter, Spread> spreads) {
    public Spread of(Parameter parameter) {
        return requireNonNull(spreads.get(parameter));
    }

    public int toys() {
        return outcomes.estimates().size();
    }

    public int failed() {
        return outcomes.count(Estimate.Status.FAILED);
    }

    public int atLimit() {
        return outcomes.count(Estimate.Status.AT_LIMIT);
    }

    public WithError mean(Quantity quantity) {
        return WithError.mean(outcomes.values(quantity));
    }
}
