package org.gammatoys.events;

import java.util.Map;

/**
 * Everything that one experiment recorded.
 *
 * @param samples the events of each kind; for {@link Sample#DD}, the first meson and the pair's weight
 * @param tags the second meson of each DD pair
 */
public record DataSet(Map<Sample, Events> samples, Events tags) {
    public DataSet {
        samples = Map.copyOf(samples);
        if (samples.getOrDefault(Sample.DD, Events.NONE).size() != tags.size()) {
            throw new IllegalArgumentException("tags must hold one point for each DD event");
        }
    }

    /** A data set with no charm tags. */
    public static DataSet of(Events bPlus, Events bMinus, Events d) {
        return new DataSet(Map.of(Sample.B_PLUS, bPlus, Sample.B_MINUS, bMinus, Sample.D, d), Events.NONE);
    }

    /** The sample's events; none if it was not recorded. */
    public Events get(Sample sample) {
        return samples.getOrDefault(sample, Events.NONE);
    }
}
