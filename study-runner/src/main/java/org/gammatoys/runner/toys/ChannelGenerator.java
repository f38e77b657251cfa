package org.gammatoys.runner.toys;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.generator.Envelope;
import org.gammatoys.generator.Toy;
import org.gammatoys.generator.ToyGenerator;
import org.gammatoys.generator.TrueChannel;
import org.gammatoys.runner.estimate.ToyEvents;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** Makes the events of all the channels of one point. It may be shared between threads. */
public final class ChannelGenerator {
    private final Study study;
    private final StudyPoint point;
    private final Map<Channel, ToyGenerator> generators = new LinkedHashMap<>();

    /** It makes only the samples that are wanted. */
    public ChannelGenerator(
            Study study,
            StudyPoint point,
            Function<AmplitudeModel, Envelope> envelopes,
            BiPredicate<Channel, Sample> wanted) {
        this.study = study;
        this.point = point;
        Map<String, Envelope> byDecay = new HashMap<>();
        point.yields().keySet().forEach(channel -> {
            Decay decay = point.setup().decay(channel.decay());
            TrueChannel own = point.channel(channel).scaled(sample -> wanted.test(channel, sample) ? 1 : 0);
            if (own.total() == 0) {
                return;
            }
            Envelope envelope = byDecay.computeIfAbsent(decay.name(), name -> envelopes.apply(decay.model()));
            try {
                generators.put(channel, ToyGenerator.of(envelope, own));
            } catch (IllegalArgumentException e) {
                throw study.where().error("events" + decay.in() + ": " + e.getMessage());
            }
        });
    }

    public ToyEvents generate(int toy) {
        Map<Channel, DataSet> channels = new LinkedHashMap<>();
        point.yields().keySet().forEach(channel -> channels.put(channel, new DataSet(Map.of(), Events.NONE)));
        long overflows = 0;
        double lostEvents = 0;
        for (Map.Entry<Channel, ToyGenerator> each : generators.entrySet()) {
            Channel channel = each.getKey();
            try {
                Toy made = each.getValue()
                        .generate(
                                study.id(point, toy).ofDecay(channel.decay()),
                                point.setup().modes().written(channel.mode()));
                channels.put(channel, made.data());
                overflows += made.overflows();
                lostEvents += made.lostEvents();
            } catch (IllegalArgumentException e) {
                throw study.where()
                        .error("detector" + point.setup().decay(channel.decay()).in() + ": " + e.getMessage());
            }
        }
        return new ToyEvents(channels, overflows, lostEvents);
    }
}
