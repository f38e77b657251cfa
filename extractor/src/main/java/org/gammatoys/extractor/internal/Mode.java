package org.gammatoys.extractor.internal;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.internal.rates.BCharge;

/**
 * A B decay within one fit.
 *
 * @param suffix what follows the names of its parameters within the fit: nothing for the fit's first mode
 * @param resultSuffix what follows them in results. It differs only for a first mode that is not its study's first
 */
public record Mode(String name, String suffix, String resultSuffix) {
    /** The only mode of a fit that has one. */
    public static final Mode ONLY = new Mode("", "", "");

    private static final Set<String> OWN = Stream.of(BCharge.values())
            .flatMap(sample -> sample.names().stream())
            .collect(Collectors.toSet());

    public String key(Parameter parameter) {
        return parameter == Parameter.GAMMA ? parameter.key() : parameter.key() + suffix;
    }

    /** The name that results and warnings give to a parameter. */
    public String resultKey(Parameter parameter) {
        return parameter == Parameter.GAMMA ? parameter.key() : parameter.key() + resultSuffix;
    }

    public String xXi() {
        return "xXi" + suffix;
    }

    public String yXi() {
        return "yXi" + suffix;
    }

    /** A cost in the names of {@link BCharge}, made this mode's. */
    public Cost own(Cost cost) {
        return Cost.of(
                cost.parameters().stream()
                        .map(name -> OWN.contains(name) ? name + suffix : name)
                        .toList(),
                cost::at);
    }

    /** The sample's events, if there are enough. */
    public Events require(Observation observation, Sample sample, int least) {
        try {
            return FitFailure.requireEvents(observation.data(), sample, least);
        } catch (FitFailure e) {
            throw name.isEmpty() ? e : new FitFailure(name + ": " + e.getMessage());
        }
    }
}
