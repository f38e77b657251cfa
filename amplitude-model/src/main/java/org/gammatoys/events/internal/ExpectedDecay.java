package org.gammatoys.events.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.events.Sample;

/**
 * The samples of one D decay, as they are on average.
 *
 * @param b B+ and B- of each mode, in the study's order
 * @param charm those of the other samples that have events. Of DD, only the number of pairs counts
 */
public record ExpectedDecay(
        RecordedShapes shapes, Map<String, Map<Sample, ExpectedSample>> b, Map<Sample, ExpectedSample> charm) {
    /** With only these modes, in their order. */
    public ExpectedDecay only(List<String> modes) {
        Map<String, Map<Sample, ExpectedSample>> picked = new LinkedHashMap<>();
        modes.forEach(mode -> picked.put(mode, requireNonNull(b.get(mode))));
        return new ExpectedDecay(shapes, picked, charm);
    }
}
