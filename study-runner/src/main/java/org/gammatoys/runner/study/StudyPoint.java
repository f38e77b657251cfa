package org.gammatoys.runner.study;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.generator.Yields;
import org.gammatoys.input.Words;

/**
 * One ensemble of a study: one combination of the scanned values, in one variation.
 *
 * @param index the position in the results; the nominal points come first, then those of each variation in turn
 * @param scanIndex the position in the scan, which seeds the toys, so that a variation shares the nominal one's seeds
 * @param variation empty for a nominal point
 */
public record StudyPoint(
        int index,
        int scanIndex,
        Map<String, Double> scanned,
        String variation,
        Parameters truth,
        Yields yields,
        Setup setup) {
    public boolean isNominal() {
        return variation.isEmpty();
    }

    /** What sets this point apart from the study's others; empty if there are none. */
    public String label() {
        return Stream.concat(
                        scanned.entrySet().stream()
                                .map(entry -> entry.getKey() + " = " + Words.number(entry.getValue())),
                        Stream.of(variation))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
