package org.gammatoys.extractor.internal.problem;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.extractor.internal.rates.BCharge;

/**
 * A B decay within one fit.
 *
 * @param suffix what follows the names of its parameters within the fit: nothing for the fit's first mode
 * @param resultSuffix what follows them in results. It differs only for a first mode that is not its study's first
 */
public record Mode(String name, String suffix, String resultSuffix) {
    /** The only mode of a fit that has one. */
    public static final Mode ONLY = only("");

    private static final Set<String> OWN = Stream.of(BCharge.values())
            .flatMap(sample -> sample.names().stream())
            .collect(Collectors.toSet());

    /** How the names of a first mode's quantities begin. */
    private static final List<String> STEMS = List.of("deltaB", "rB", "xPlus", "yPlus", "xMinus", "yMinus");

    /** The only mode of a fit, whose messages need not say which it is. */
    public static Mode only(String resultSuffix) {
        return new Mode("", "", resultSuffix);
    }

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

    /** Files the {@link Quantity} values of a fit that has this mode first under this mode's names. */
    public Estimate named(Estimate fitted) {
        if (resultSuffix.isEmpty()) {
            return fitted;
        }
        Estimate named = Estimate.of(fitted.status(), fitted.reason(), quantity -> Double.NaN)
                .withOrdering(fitted.ordering());
        for (Quantity quantity : Quantity.values()) {
            String key = quantity.key();
            named = named.with(
                    STEMS.stream()
                            .filter(key::startsWith)
                            .map(stem -> stem + resultSuffix + key.substring(stem.length()))
                            .findFirst()
                            .orElse(key),
                    fitted.get(quantity));
        }
        // A study's xi is a ratio to its own first mode, so this fit's is left out.
        for (String other : fitted.otherNames()) {
            named = Observables.modeOf(other).isPresent() ? named : named.with(other, fitted.get(other));
        }
        for (Warning warning : fitted.warnings()) {
            named = named.withWarning(warning);
        }
        return named;
    }

    public Analysis named(Analysis fitted) {
        return new Analysis(
                named(fitted.estimate()),
                fitted.branches().stream().map(this::named).toList(),
                fitted.profile(),
                fitted.map());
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
