package org.gammatoys.runner.stats;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Quantity;

/**
 * Compares cumulative estimators that share a statistic, a channel and a normalisation, since only their minima are on one scale.
 *
 * @param deepest the paper's choice: the lowest mean minimum
 * @param mostPrecise the smallest RMS error on gamma
 */
public record OrderingChoice(
        String statistic, List<Performance> candidates, Performance deepest, Performance mostPrecise) {
    /** One comparison for each statistic that at least two estimators have. */
    public static List<OrderingChoice> of(Ensemble ensemble) {
        Map<String, List<?>> channels = new HashMap<>();
        ensemble.point()
                .setup()
                .entries()
                .forEach(entry -> entry.names()
                        .forEach(name -> channels.put(
                                name,
                                List.of(entry.channels(), entry.decays().get(0).normalisation()))));
        return ensemble.estimators().stream()
                .filter(estimator -> !estimator.statistic().isEmpty() && estimator.failed() < estimator.toys())
                .collect(Collectors.groupingBy(
                        estimator ->
                                Map.entry(estimator.statistic(), channels.getOrDefault(estimator.name(), List.of())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .map(group -> new OrderingChoice(
                        group.get(0).statistic(),
                        group,
                        Collections.min(
                                group,
                                Comparator.comparingDouble(estimator ->
                                        estimator.mean(Quantity.STATISTIC).value())),
                        Collections.min(
                                group,
                                Comparator.comparingDouble(estimator ->
                                        estimator.of(Parameter.GAMMA).rms().value()))))
                .toList();
    }

    /** For each estimator that picks an ordering for each toy, which ones it picked, from the commonest down. */
    public static List<String> winners(Ensemble ensemble) {
        return ensemble.estimators().stream()
                .filter(estimator -> !estimator.outcomes().winners().isEmpty())
                .map(estimator -> estimator.name() + ": the deepest minimum was that of "
                        + estimator.outcomes().winners().entrySet().stream()
                                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                                .map(won -> won.getKey() + " in " + won.getValue())
                                .collect(Collectors.joining(", "))
                        + " toys.")
                .toList();
    }

    public String verdict() {
        return "With the '" + statistic + "' statistic, the paper's rule (lowest mean minimum) picks " + deepest.name()
                + "; " + mostPrecise.name() + " has the smallest RMS error on gamma.";
    }
}
