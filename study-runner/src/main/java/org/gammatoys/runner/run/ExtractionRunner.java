package org.gammatoys.runner.run;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Warning;
import org.gammatoys.generator.ToyId;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Words;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.results.Extraction;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.StudyFile;
import org.jspecify.annotations.Nullable;

/** Runs a study's estimators on a user's events. */
public final class ExtractionRunner {
    private ExtractionRunner() {}

    /**
     * Reads the files and fits their events. They take the place of the study's data.
     *
     * @param tree that of each ROOT file whose path names none
     * @param labelled files that say which sample each event is in
     * @param bySample files that hold one sample each
     */
    public static Extraction run(
            StudyFile.Recipe recipe,
            Columns columns,
            @Nullable String tree,
            List<Path> labelled,
            Map<Sample, Path> bySample) {
        EventFiles files = files(recipe.setup(), columns);
        labelled.forEach(file -> files.add(file, tree, null));
        new TreeMap<>(bySample).forEach((sample, file) -> files.add(file, tree, sample));
        EventFiles.Loaded events = files.finish();
        requireSamples(
                recipe.setup(),
                events,
                labelled.isEmpty() ? "" : labelled.stream().map(Path::toString).collect(joining(", ", "", ": ")));
        return fit(recipe.withoutData(), events);
    }

    /** Fits the study's data, of which it must have some. */
    public static Extraction run(StudyFile.Recipe recipe) {
        EventFiles files = files(recipe.setup(), Columns.STANDARD);
        recipe.data().forEach(files::add);
        EventFiles.Loaded events = files.finish();
        requireSamples(recipe.setup(), events, recipe.data().get(0).where() + ": data: ");
        return fit(recipe, events);
    }

    private static EventFiles files(Setup setup, Columns columns) {
        Map<String, AmplitudeModel> models = new LinkedHashMap<>();
        setup.decays().forEach(decay -> models.put(decay.name(), decay.model()));
        return new EventFiles(models, setup.modes(), columns);
    }

    private static Extraction fit(StudyFile.Recipe recipe, EventFiles.Loaded events) {
        Setup setup = recipe.setup();
        Map<Channel, Observation> observations = observations(recipe.seed(), events);
        Acceptance acceptance = new Acceptance(setup, events);
        List<JointEstimator> estimators = JointEstimator.of(acceptance.setup());
        List<ExtractionWarnings.Finding> findings =
                ExtractionWarnings.ofSamples(recipe.with(acceptance.setup()), observations);
        List<Extraction.Named> analyses = new ArrayList<>();
        Set<ChannelSample> usedByAny = new HashSet<>();
        for (int k = 0; k < estimators.size(); k++) {
            EstimatorEntry entry = setup.entries().get(k);
            Set<ChannelSample> used = ChannelSample.usedBy(entry);
            usedByAny.addAll(used);
            List<String> shared = Stream.of(
                            events.pooled(),
                            findings.stream()
                                    .filter(finding -> !Collections.disjoint(finding.samples(), used))
                                    .map(ExtractionWarnings.Finding::sentence)
                                    .toList(),
                            ExtractionWarnings.ofSettings(setup, entry),
                            acceptance.warnings(k))
                    .flatMap(List::stream)
                    .toList();
            List<Analysis> own = estimators.get(k).analyse(observations);
            for (int variant = 0; variant < own.size(); variant++) {
                Analysis analysis = own.get(variant);
                analyses.add(new Extraction.Named(
                        entry.names().get(variant),
                        analysis,
                        Stream.of(
                                        shared.stream(),
                                        FittedData.inConstraints(entry, events, analysis).stream(),
                                        analysis.estimate().warnings().stream().map(Warning::sentence))
                                .flatMap(part -> part)
                                .toList()));
            }
        }
        List<String> warnings = Stream.of(
                        recipe.warnings(),
                        events.warnings(),
                        events.pooled(),
                        ExtractionWarnings.ofStudy(setup, events.channels()),
                        findings.stream()
                                .map(ExtractionWarnings.Finding::sentence)
                                .toList())
                .flatMap(List::stream)
                .toList();
        return new Extraction(recipe, events, unused(events, usedByAny), warnings, List.copyOf(analyses));
    }

    /** The bootstrap draws as it does for toy 0, so that toy's events give its row of toys.csv. External inputs are taken as given. */
    private static Map<Channel, Observation> observations(long seed, EventFiles.Loaded events) {
        Map<Channel, Observation> observations =
                new LinkedHashMap<>(new ToyEvents(events.channels(), 0, 0).observations(new ToyId(seed, 0, 0)));
        observations.replaceAll((channel, toy) -> Observation.of(toy.data(), toy.seed(), 0));
        return observations;
    }

    private static List<String> unused(EventFiles.Loaded events, Set<ChannelSample> used) {
        return events.channels().entrySet().stream()
                .flatMap(channel -> Stream.of(Sample.values())
                        .filter(sample -> channel.getValue().get(sample).size() > 0)
                        .map(sample -> ChannelSample.of(channel.getKey(), sample)))
                .filter(sample -> !used.contains(sample))
                .map(ChannelSample::name)
                .toList();
    }

    private static void requireSamples(Setup setup, EventFiles.Loaded events, String source) {
        for (EstimatorEntry entry : setup.entries()) {
            for (DecayFit fit : entry.decays()) {
                fit.channels()
                        .forEach(channel -> fit.samples().stream()
                                .filter(sample -> events.sample(channel, sample).size() == 0)
                                .findFirst()
                                .ifPresent(sample -> {
                                    throw new InputException(source + "the "
                                            + ChannelSample.of(channel, sample).name()
                                            + " sample is empty, and the estimator "
                                            + Words.quote(entry.names().get(0)) + " at " + entry.where() + " needs it");
                                }));
            }
        }
    }
}
