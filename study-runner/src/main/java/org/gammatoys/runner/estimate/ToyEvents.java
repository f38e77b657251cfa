package org.gammatoys.runner.estimate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Observation;
import org.gammatoys.generator.ToyId;
import org.gammatoys.runner.study.StudyModes;

/**
 * The events of one toy, and how its envelopes held.
 *
 * @param channels in the study's order. Each event is there once: a decay's charm samples are with its first channel
 */
public record ToyEvents(Map<Channel, DataSet> channels, long overflows, double lostEvents) {
    /** What the estimators see in the toy of this name: each channel's B samples, with its decay's charm samples. */
    public Map<Channel, Observation> observations(ToyId id, StudyModes modes) {
        Map<String, DataSet> charm = new HashMap<>();
        Map<Channel, Observation> observations = new LinkedHashMap<>();
        channels.forEach((channel, data) -> {
            DataSet first = charm.computeIfAbsent(channel.decay(), decay -> data);
            Map<Sample, Events> samples = new HashMap<>(first.samples());
            samples.keySet().removeAll(Set.of(Sample.B_PLUS, Sample.B_MINUS));
            samples.putAll(data.samples());
            ToyId ofDecay = id.ofDecay(channel.decay());
            observations.put(
                    channel,
                    Observation.of(
                            new DataSet(samples, first.tags()),
                            ofDecay.ofMode(modes.written(channel.mode())).analysisSeed(),
                            ofDecay.externalPull()));
        });
        return observations;
    }
}
