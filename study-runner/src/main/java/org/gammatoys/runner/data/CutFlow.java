package org.gammatoys.runner.data;

import java.util.List;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;

/**
 * What became of one file's entries.
 *
 * @param passing those that pass its cut, or all if it has none
 * @param samples what each sample got, with the events that are outside the plot
 */
public record CutFlow(long read, long passing, List<Share> samples) {
    /** The names are the study's. A charm sample's mode is empty. */
    public record Share(Channel channel, Sample sample, long events, double sumOfWeights) {}
}
