package org.gammatoys.runner.stats;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.runner.study.ModeParameter;

/**
 * How one estimator did at one point.
 *
 * @param statistic the name of a cumulative method's statistic; otherwise empty
 * @param spreads for each parameter that it fits, in the study's order
 * @param cartesian for those of x+-, y+- and xi that it gives
 */
public record Performance(
        String name,
        String statistic,
        Outcomes outcomes,
        Map<ModeParameter, Spread> spreads,
        Map<String, Spread> cartesian) {
    /** Takes each parameter's lattice step, or 0, and the Cramer-Rao bounds of those that have one. */
    static Performance of(
            String name,
            String statistic,
            Outcomes outcomes,
            ToDoubleFunction<ModeParameter> step,
            Map<ModeParameter, Double> bounds) {
        Map<ModeParameter, Spread> spreads = new LinkedHashMap<>();
        outcomes.truth()
                .forEach((parameter, truth) -> spreads.put(
                        parameter,
                        Spread.of(
                                truth,
                                outcomes.each(parameter.key()),
                                step.applyAsDouble(parameter),
                                bounds.getOrDefault(parameter, Double.NaN))));
        Map<String, Spread> cartesian = new LinkedHashMap<>();
        outcomes.cartesianTruth()
                .forEach((part, truth) -> cartesian.put(part, Spread.of(truth, outcomes.each(part), 0, Double.NaN)));
        return new Performance(name, statistic, outcomes, spreads, cartesian);
    }

    /** Every spread, by its parameter's name in results. */
    public Map<String, Spread> byName() {
        Map<String, Spread> all = new LinkedHashMap<>();
        spreads.forEach((parameter, spread) -> all.put(parameter.key(), spread));
        all.putAll(cartesian);
        return all;
    }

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
