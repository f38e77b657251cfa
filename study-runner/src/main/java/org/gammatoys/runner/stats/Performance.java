package org.gammatoys.runner.stats;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.runner.study.ModeParameter;

/**
 * How one estimator did at one point.
 *
 * @param statistic the name of a cumulative method's statistic; otherwise empty
 * @param spreads for each parameter that it fits, in the study's order
 */
public record Performance(String name, String statistic, Outcomes outcomes, Map<ModeParameter, Spread> spreads) {
    public List<ModeParameter> parameters() {
        return List.copyOf(spreads.keySet());
    }

    public boolean fits(ModeParameter parameter) {
        return spreads.containsKey(parameter);
    }

    /** Gamma, or a parameter of the study's first mode. */
    public Spread of(Parameter parameter) {
        return of(parameters().stream()
                .filter(own -> own.key().equals(parameter.key()))
                .findFirst()
                .orElseThrow());
    }

    public Spread of(ModeParameter parameter) {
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
