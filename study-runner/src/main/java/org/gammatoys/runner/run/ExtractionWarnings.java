package org.gammatoys.runner.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.LabelCheck;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.runner.eventfile.YieldTable;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.PhaseCheck;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.StudyFile;
import org.gammatoys.runner.study.StudyWarnings;

/** What is doubtful in a user's data set, or in fitting it with a study's settings. */
public final class ExtractionWarnings {
    /** Rounded coordinates agree by chance, about as often as they do once s12 and s13 are paired anew. */
    private static final int OVER_CHANCE = 10;

    private static final double REPEATED_SHARE = 0.005;

    private ExtractionWarnings() {}

    /** What is wrong with some samples. */
    record Finding(Set<ChannelSample> samples, String sentence) {}

    /** The faults of single samples, and of pairs of them. Each channel's observation holds its decay's charm samples. */
    static List<Finding> ofSamples(StudyFile.Recipe recipe, Map<Channel, Observation> observations) {
        // A charm sample's fault is found in each of its decay's channels, and kept once.
        Set<Finding> findings = new LinkedHashSet<>();
        for (Decay decay : recipe.setup().decays()) {
            LabelCheck labels = new LabelCheck(decay.model(), decay.detector().efficiency());
            Map<ChannelSample, Events> samples = new LinkedHashMap<>();
            observations.forEach((channel, observation) -> {
                if (channel.decay().equals(decay.name())) {
                    boolean largeRb = Optional.ofNullable(recipe.truths().get(channel.mode()))
                            .filter(truth -> truth.rB() > 1)
                            .isPresent();
                    labels.findings(observation, largeRb).forEach(found -> findings.add(placed(channel, found)));
                    Stream.of(Sample.values())
                            .forEach(sample -> samples.put(
                                    ChannelSample.of(channel, sample),
                                    observation.data().get(sample)));
                }
            });
            repeats(samples.values())
                    .ifPresent(sentence ->
                            findings.add(new Finding(samples.keySet(), place(decay.name(), "") + sentence)));
            samples.forEach((sample, events) -> unseen(decay, sample, events).ifPresent(findings::add));
        }
        return List.copyOf(findings);
    }

    private static Finding placed(Channel channel, LabelCheck.Finding found) {
        Set<ChannelSample> samples = found.samples().stream()
                .map(sample -> ChannelSample.of(channel, sample))
                .collect(Collectors.toSet());
        return new Finding(
                samples, place(channel.decay(), samples.iterator().next().mode()) + found.sentence());
    }

    private static String place(String decay, String mode) {
        return decay.isEmpty() && mode.isEmpty() ? "" : YieldTable.words(decay, mode) + ": ";
    }

    private static Optional<Finding> unseen(Decay decay, ChannelSample sample, Events events) {
        Efficiency efficiency = sample.sample() == Sample.D
                ? decay.detector().dEfficiency()
                : decay.detector().efficiency();
        long unseen = IntStream.range(0, events.size())
                .filter(i -> efficiency.at(events.s12(i), events.s13(i)) == 0)
                .count();
        return unseen == 0
                ? Optional.empty()
                : Optional.of(
                        new Finding(
                                Set.of(sample),
                                unseen + " " + sample.name()
                                        + " events lie where the study's efficiency is zero. Cut them, or correct the efficiency."));
    }

    /** What the study declares and no estimator uses. */
    static List<String> ofStudy(Setup setup, Map<Channel, DataSet> channels) {
        Set<String> sentences = new LinkedHashSet<>();
        channels.forEach((channel, data) -> {
            Decay decay = setup.decay(channel.decay());
            if (decay.exactD() && data.get(Sample.D).size() > 0) {
                sentences.add(
                        place(decay.name(), "")
                                + "The study has 'd: exact', so the model stands in for the D sample and your D events are not used.");
            }
            if (decay.detector().resolution() > 0) {
                sentences.add(place(decay.name(), "")
                        + "The study's detector.resolution is for toys: no estimator corrects for it.");
            }
            if (decay.detector(channel.mode()).background().fraction() > 0
                    && !(data.get(Sample.B_PLUS).isWeighted()
                            && data.get(Sample.B_MINUS).isWeighted())) {
                sentences.add(
                        place(decay.name(), channel.mode())
                                + "The study's detector.background is for toys: no estimator models it, and your B events have no weights that subtract it.");
            }
        });
        return List.copyOf(sentences);
    }

    /** What holds for an estimator whatever the events are. It refuses measured s_i of the wrong sign. */
    public static List<String> ofSettings(Setup setup, EstimatorEntry entry) {
        List<String> sentences = new ArrayList<>();
        entry.truthUses().forEach(use -> sentences.add("The study's truth was used to " + use + "."));
        StudyWarnings.efficiency(entry).stream().forEach(sentences::add);
        for (DecayFit fit : entry.decays()) {
            PhaseCheck.of(fit).ifPresent(sentences::add);
        }
        return sentences;
    }

    private static Optional<String> repeats(Collection<Events> data) {
        long total = data.stream().mapToLong(Events::size).sum();
        long repeated = repeated(data, false);
        return repeated > REPEATED_SHARE * total && repeated > OVER_CHANCE * (1 + repeated(data, true))
                ? Optional.of(
                        repeated + " of the " + total + " events repeat another exactly, which makes the errors too"
                                + " small or the samples alike. Was a file given twice, or for two samples?")
                : Optional.empty();
    }

    /** Counts the points that repeat an earlier one. If {@code pairedAnew}, each takes its s13 from a random event. */
    private static long repeated(Collection<Events> data, boolean pairedAnew) {
        LongStream.Builder all = LongStream.builder();
        UniformRandomProvider random = new SplitMix64(0);
        for (Events events : data) {
            for (int i = 0; i < events.size(); i++) {
                double s13 = events.s13(pairedAnew ? random.nextInt(events.size()) : i);
                all.add(new SplitMix64(Double.doubleToLongBits(events.s12(i))).nextLong()
                        + Double.doubleToLongBits(s13));
            }
        }
        long[] keys = all.build().sorted().toArray();
        return IntStream.range(1, keys.length)
                .filter(i -> keys[i] == keys[i - 1])
                .count();
    }
}
