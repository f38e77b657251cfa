package org.gammatoys.runner.run;

import java.util.HashSet;
import java.util.Set;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.runner.eventfile.YieldTable;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.StudyFile;

/** One sample of a data set. A charm sample belongs to its decay, and its mode is empty. */
record ChannelSample(String decay, String mode, Sample sample) {
    static ChannelSample of(Channel channel, Sample sample) {
        return new ChannelSample(
                channel.decay(), sample == Sample.B_PLUS || sample == Sample.B_MINUS ? channel.mode() : "", sample);
    }

    /** Those that the study's estimator of this index fits if they are there, which may be more than it needs. */
    static Set<ChannelSample> usedBy(StudyFile.Recipe recipe, int index) {
        Set<ChannelSample> used = new HashSet<>();
        for (DecayFit fit : recipe.setup().entries().get(index).decays()) {
            Set<Sample> samples = new HashSet<>(fit.method().samples());
            if (fit.decay().exactD()) {
                samples.remove(Sample.D);
            }
            samples.addAll(fit.method().optionalSamples());
            fit.channels().forEach(channel -> samples.forEach(sample -> used.add(of(channel, sample))));
        }
        return used;
    }

    String name() {
        return YieldTable.words(decay, mode, sample.label());
    }
}
