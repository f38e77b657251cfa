package org.gammatoys.extractor.internal.expected;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.events.Sample;

/**
 * The means of some of one decay's samples.
 *
 * @param b those of B+ and B- for each of the fit's modes, in its order
 */
public record DecayMeans(List<Map<Sample, SampleMeans>> b, Map<Sample, SampleMeans> charm) {
    public static final DecayMeans NONE = new DecayMeans(List.of(), Map.of());

    /** The place of the mode matters only for a B sample. */
    public Optional<SampleMeans> find(int mode, Sample sample) {
        return Optional.ofNullable((sample.isB() && mode < b.size() ? b.get(mode) : charm).get(sample));
    }
}
