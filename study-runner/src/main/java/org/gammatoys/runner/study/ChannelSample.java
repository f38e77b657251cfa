package org.gammatoys.runner.study;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.runner.data.yields.YieldTable;

/** One sample of a data set. A charm sample belongs to its decay, and has no mode. */
public record ChannelSample(String decay, Optional<String> mode, Sample sample) {
    public static ChannelSample of(Channel channel, Sample sample) {
        return new ChannelSample(channel.decay(), Optional.of(channel.mode()).filter(mode -> sample.isB()), sample);
    }

    /** Those that an estimator fits if they are there, which may be more than it needs. */
    public static Set<ChannelSample> usedBy(EstimatorEntry entry) {
        return entry.decays().stream().flatMap(fit -> usedBy(fit).stream()).collect(Collectors.toSet());
    }

    public static Set<ChannelSample> usedBy(DecayFit fit) {
        Set<Sample> samples = new HashSet<>(fit.method().samples());
        if (fit.decay().exactD()) {
            samples.remove(Sample.D);
        }
        samples.addAll(fit.method().optionalSamples());
        return fit.channels().stream()
                .flatMap(channel -> samples.stream().map(sample -> of(channel, sample)))
                .collect(Collectors.toSet());
    }

    public boolean isB() {
        return mode.isPresent();
    }

    /** Its mode as a message gives it, if at all. */
    public String writtenMode(StudyModes modes) {
        return mode.map(modes::written).orElse("");
    }

    public String name(StudyModes modes) {
        return YieldTable.words(decay, writtenMode(modes), sample.label());
    }
}
