package org.gammatoys.runner.extract;

import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.runner.study.Decay;

/** One pair of bins, as a fit to yields found it: F_i, F_-i, c_i and s_i. */
public record FittedBin(String decay, int bin, Estimate estimate) {
    /** In the order of {@link #names}, what the JSON calls them. */
    public static final List<String> KEYS = List.of("F", "FMirror", "c", "s");

    /** What the names of its numbers in an estimate match. */
    static final String NAME = "(?s)(F-?|c|s)\\d.*";

    /** None for events, or if the fit failed. */
    public static List<FittedBin> of(Extraction.Named fit, List<Decay> decays) {
        Estimate estimate = fit.analysis().estimate();
        return decays.stream()
                .map(Decay::name)
                .flatMap(decay -> Stream.iterate(1, bin -> bin + 1)
                        .map(bin -> new FittedBin(decay, bin, estimate))
                        .takeWhile(bin ->
                                estimate.otherNames().contains(bin.names().get(0))))
                .toList();
    }

    /** Those of its numbers in the estimate. */
    public List<String> names() {
        return Stream.of("F", "F-", "c", "s")
                .map(stem -> stem + bin + (decay.isEmpty() ? "" : "." + decay))
                .toList();
    }
}
