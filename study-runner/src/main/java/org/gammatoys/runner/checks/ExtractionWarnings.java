package org.gammatoys.runner.checks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.density.LabelCheck;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.study.ChannelSample;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.FitStudy;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.StudyModes;

/** What is doubtful in a user's data set, or in fitting it with a study's settings. */
public final class ExtractionWarnings {

    private ExtractionWarnings() {}

    /** What is wrong with some samples. */
    public record Finding(Set<ChannelSample> samples, String sentence) {}

    /** The faults of single samples, and of pairs of them. Each channel's observation holds its decay's charm samples. */
    public static List<Finding> ofSamples(FitStudy study, Map<Channel, Observation> observations) {
        StudyModes modes = study.setup().modes();
        // A charm sample's fault is found in each of its decay's channels, and kept once.
        Set<Finding> findings = new LinkedHashSet<>();
        for (Decay decay : study.setup().decays()) {
            LabelCheck labels = new LabelCheck(decay.model(), decay.detector().efficiency());
            Map<ChannelSample, Events> samples = new LinkedHashMap<>();
            observations.forEach((channel, observation) -> {
                if (channel.decay().equals(decay.name())) {
                    boolean largeRb = Optional.ofNullable(study.truths().get(channel.mode()))
                            .filter(truth -> truth.rB() > 1)
                            .isPresent();
                    labels.findings(observation, largeRb).forEach(found -> findings.add(placed(channel, found, modes)));
                    Stream.of(Sample.values())
                            .forEach(sample -> samples.put(
                                    ChannelSample.of(channel, sample),
                                    observation.data().get(sample)));
                }
            });
            findings.addAll(repeats(decay, samples, modes));
            samples.forEach(
                    (sample, events) -> unseen(decay, sample, events, modes).ifPresent(findings::add));
        }
        return List.copyOf(findings);
    }

    private static Finding placed(Channel channel, LabelCheck.Finding found, StudyModes modes) {
        Set<ChannelSample> samples = found.samples().stream()
                .map(sample -> ChannelSample.of(channel, sample))
                .collect(Collectors.toSet());
        return new Finding(
                samples, place(channel.decay(), samples.iterator().next().writtenMode(modes)) + found.sentence());
    }

    private static String place(String decay, String mode) {
        String words = YieldTable.words(decay, mode);
        return words.isEmpty() ? "" : words + ": ";
    }

    private static Optional<Finding> unseen(Decay decay, ChannelSample sample, Events events, StudyModes modes) {
        Efficiency efficiency = sample.sample() == Sample.D
                ? decay.detector().dEfficiency()
                : decay.detector().efficiency();
        long unseen = IntStream.range(0, events.size())
                .filter(i -> efficiency.at(events.s12(i), events.s13(i)) == 0)
                .count();
        String sentence = unseen + " " + sample.name(modes)
                + " events lie where the study's efficiency is zero. Cut them, or correct the efficiency.";
        return unseen == 0 ? Optional.empty() : Optional.of(new Finding(Set.of(sample), sentence));
    }

    /** What the study declares and no estimator uses. */
    public static List<String> ofStudy(Setup setup, Map<Channel, DataSet> channels) {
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
                        + (decay.exactD()
                                ? "The study's detector.resolution smears the exact D sample, so keep it if your events have that resolution. No estimator corrects the model's phases for it."
                                : "The study's detector.resolution is for toys: no estimator corrects for it."));
            }
            if (decay.detector(setup.modes().read(channel).mode()).background().fraction() > 0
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
        sentences.addAll(StudyWarnings.efficiency(entry));
        entry.decays().forEach(fit -> PhaseCheck.of(fit).ifPresent(sentences::add));
        return sentences;
    }

    /** The B events, and each sample, are also searched alone, since a large charm sample would hide their repeats. */
    private static List<Finding> repeats(Decay decay, Map<ChannelSample, Events> samples, StudyModes modes) {
        List<ChannelSample> all = samples.keySet().stream()
                .filter(sample -> requireNonNull(samples.get(sample)).size() > 0)
                .toList();
        Map<List<ChannelSample>, String> groups = new LinkedHashMap<>(Map.of(all, ""));
        groups.putIfAbsent(all.stream().filter(ChannelSample::isB).toList(), "B");
        all.forEach(sample -> groups.putIfAbsent(
                List.of(sample),
                YieldTable.words(sample.writtenMode(modes), sample.sample().label())));
        Set<ChannelSample> blamed = new HashSet<>();
        List<Finding> findings = new ArrayList<>();
        groups.forEach((group, kind) -> {
            if (Collections.disjoint(group, blamed)) {
                RepeatedEvents.among(group.stream().map(samples::get).toList()).ifPresent(found -> {
                    blamed.addAll(group);
                    findings.add(new Finding(Set.copyOf(group), place(decay.name(), "") + found.sentence(kind)));
                });
            }
        });
        return findings;
    }
}
