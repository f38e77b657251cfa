package org.gammatoys.runner.extract;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.generator.ToyId;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Words;
import org.gammatoys.runner.checks.Acceptance;
import org.gammatoys.runner.checks.ExtractionWarnings;
import org.gammatoys.runner.checks.MassChecks;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.estimate.JointEstimator;
import org.gammatoys.runner.estimate.Observations;
import org.gammatoys.runner.estimate.Preparations;
import org.gammatoys.runner.estimate.ToyEvents;
import org.gammatoys.runner.study.ChannelSample;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.FitStudy;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.StudyModes;

/** Fits events, within the region of the Dalitz plot that their cuts leave. */
final class EventFits implements DataFits {
    private final FitStudy study;
    private final EventFiles.Loaded events;
    private final Observations observations;
    private final Map<Channel, Observation> signal;
    private final List<List<String>> massWarnings;
    private final Acceptance acceptance;
    private final List<JointEstimator> estimators;
    private final List<ExtractionWarnings.Finding> findings;

    /** The source starts the message about a sample that is missing. */
    EventFits(FitStudy study, EventFiles.Loaded events, String source) {
        this.study = study;
        this.events = events;
        requireSamples(study.setup(), events, source);
        massWarnings = study.setup().entries().stream()
                .map(entry -> MassChecks.of(entry, study.setup().modes(), events))
                .toList();
        Map<Channel, Observation> recorded = observations(study, events);
        observations = new Observations(study.setup().modes(), recorded);
        signal = new LinkedHashMap<>(recorded);
        signal.replaceAll(this::signal);
        acceptance = new Acceptance(study.setup(), events);
        estimators = Preparations.of(acceptance.setup());
        findings = ExtractionWarnings.ofSamples(study.with(acceptance.setup()), signal);
    }

    /** A channel as the first estimator with a mass fit of it sees it, or else as it was recorded. */
    private Observation signal(Channel channel, Observation recorded) {
        try {
            return study.setup().entries().stream()
                    .flatMap(entry -> entry.decays().stream())
                    .filter(fit -> fit.channels().contains(channel))
                    .flatMap(fit -> observations.weighted(fit, channel).stream())
                    .findFirst()
                    .map(Observations.Weighted::observation)
                    .orElse(recorded);
        } catch (FitFailure reportedWithTheEstimate) {
            return recorded;
        }
    }

    @Override
    public Extraction.Data data() {
        Map<Channel, DataSet> weighted = new LinkedHashMap<>();
        events.channels().forEach((written, data) -> {
            Map<Sample, Events> samples = new HashMap<>(data.samples());
            samples.replaceAll((sample, own) -> requireNonNull(
                            signal.get(study.setup().modes().read(written)))
                    .data()
                    .get(sample));
            weighted.put(written, new DataSet(samples, data.tags()));
        });
        return new Extraction.OfEvents(
                events,
                unused(study.setup().entries().stream()
                        .flatMap(entry -> ChannelSample.usedBy(entry).stream())
                        .collect(Collectors.toSet())),
                acceptance.setup(),
                weighted,
                observations,
                () -> estimators.stream()
                        .map(estimator -> estimator.pictures(observations))
                        .toList());
    }

    @Override
    public List<String> warnings() {
        return Stream.of(
                        study.warnings(),
                        events.warnings(),
                        events.pooled(),
                        ExtractionWarnings.ofStudy(study.setup(), events.channels()),
                        findings.stream()
                                .map(ExtractionWarnings.Finding::sentence)
                                .toList())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Extraction.Named> fit(int index) {
        EstimatorEntry entry = study.setup().entries().get(index);
        Set<ChannelSample> used = ChannelSample.usedBy(entry);
        List<String> warnings = new ArrayList<>(events.pooled());
        findings.stream()
                .filter(finding -> !Collections.disjoint(finding.samples(), used))
                .forEach(finding -> warnings.add(finding.sentence()));
        warnings.addAll(ExtractionWarnings.ofSettings(study.setup(), entry));
        warnings.addAll(acceptance.warnings(index));
        warnings.addAll(massWarnings.get(index));
        List<Analysis> analyses = estimators.get(index).analyse(observations);
        return IntStream.range(0, analyses.size())
                .mapToObj(k -> new Extraction.Named(entry.names().get(k), analyses.get(k), warnings, List.of()))
                .toList();
    }

    /** The bootstrap draws as it does for toy 0, so that toy's events give its row of toys.csv. External inputs are taken as given. */
    private static Map<Channel, Observation> observations(FitStudy study, EventFiles.Loaded events) {
        ToyId first = new ToyId(study.seed(), 0, 0);
        StudyModes modes = study.setup().modes();
        Map<Channel, DataSet> channels = new LinkedHashMap<>();
        events.channels().forEach((channel, data) -> channels.put(modes.read(channel), data));
        Map<Channel, Observation> observations =
                new LinkedHashMap<>(new ToyEvents(channels, 0, 0).observations(first, modes));
        // A column that only names the one mode, or the one decay, must not change the draws.
        boolean loneMode = study.truths().isEmpty() && modes.names().size() == 1;
        boolean loneDecay = study.filled().find("decays").isEmpty()
                && study.setup().decays().size() == 1;
        observations.replaceAll((channel, toy) -> {
            ToyId ofDecay = loneDecay ? first : first.ofDecay(channel.decay());
            return Observation.of(
                    toy.data(), (loneMode ? ofDecay : ofDecay.ofMode(modes.written(channel.mode()))).analysisSeed(), 0);
        });
        return observations;
    }

    private List<String> unused(Set<ChannelSample> used) {
        StudyModes modes = study.setup().modes();
        return events.channels().entrySet().stream()
                .flatMap(channel -> Stream.of(Sample.values())
                        .filter(sample -> channel.getValue().get(sample).size() > 0)
                        .map(sample -> ChannelSample.of(modes.read(channel.getKey()), sample)))
                .filter(sample -> !used.contains(sample))
                .map(sample -> sample.name(modes))
                .toList();
    }

    private static void requireSamples(Setup setup, EventFiles.Loaded events, String source) {
        for (EstimatorEntry entry : setup.entries()) {
            for (DecayFit fit : entry.decays()) {
                fit.channels()
                        .forEach(channel -> fit.samples().stream()
                                .filter(sample -> events.sample(setup.modes().written(channel), sample)
                                                .size()
                                        == 0)
                                .findFirst()
                                .ifPresent(sample -> {
                                    throw new InputException(source + "the "
                                            + ChannelSample.of(channel, sample).name(setup.modes())
                                            + " sample is empty, and the estimator "
                                            + Words.quote(entry.names().get(0)) + " at " + entry.where() + " needs it");
                                }));
            }
        }
    }
}
