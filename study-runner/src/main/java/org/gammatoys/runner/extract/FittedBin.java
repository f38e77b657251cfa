package org.gammatoys.runner.extract;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.extractor.Estimate;

/** One pair of bins, as a fit to yields found it: F_i, F_-i, c_i and s_i. */
public record FittedBin(String decay, int bin, Estimate estimate) {
    /** In the order of {@link #names}, what the JSON calls them. */
    public static final List<String> KEYS = List.of("F", "FMirror", "c", "s");

    /** None for events, or if the fit failed. */
    public static List<FittedBin> of(Extraction.Named fit) {
        return fit.fitted().stream()
                .flatMap(sample -> IntStream.rangeClosed(1, sample.pairs())
                        .mapToObj(bin -> new FittedBin(
                                sample.channel().decay(), bin, fit.analysis().estimate())))
                .distinct()
                .toList();
    }

    /** Those of its numbers in the estimate. */
    public List<String> names() {
        return Stream.of("F", "F-", "c", "s")
                .map(stem -> stem + bin + (decay.isEmpty() ? "" : "." + decay))
                .toList();
    }
}
