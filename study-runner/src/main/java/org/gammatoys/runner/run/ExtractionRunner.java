package org.gammatoys.runner.run;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.internal.LabelCheck;
import org.gammatoys.generator.ToyId;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Words;
import org.gammatoys.runner.eventfile.Columns;
import org.gammatoys.runner.eventfile.EventFiles;
import org.gammatoys.runner.results.Extraction;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.StudyFile;

/** Runs a study's estimators on a user's events. */
public final class ExtractionRunner {
    private ExtractionRunner() {}

    /**
     * Reads the files and fits their events.
     *
     * @param labelled files that say which sample each event is in
     * @param bySample files that hold one sample each
     */
    public static Extraction run(
            StudyFile.Recipe recipe, Columns columns, List<Path> labelled, Map<Sample, Path> bySample) {
        EventFiles files = new EventFiles(recipe.setup().only().model(), columns);
        labelled.forEach(file -> files.add(InputFile.of(file), null));
        new TreeMap<>(bySample).forEach((sample, file) -> files.add(InputFile.of(file), sample));
        EventFiles.Loaded events = files.finish();
        requireSamples(recipe.setup(), events.data(), labelled);
        return fit(recipe, events);
    }

    /** The bootstrap draws as it does for toy 0, so that toy's events give its row of toys.csv. */
    private static Extraction fit(StudyFile.Recipe recipe, EventFiles.Loaded events) {
        Setup setup = recipe.setup();
        Channel channel = new Channel(setup.only().name(), setup.modes().get(0));
        Observation observation = Observation.of(
                events.data(),
                new ToyId(recipe.seed(), 0, 0)
                        .ofDecay(channel.decay())
                        .ofMode(channel.mode())
                        .analysisSeed(),
                0);
        List<JointEstimator> estimators = JointEstimator.of(setup);
        List<LabelCheck.Finding> findings = ExtractionWarnings.ofSamples(recipe, observation);
        List<Extraction.Named> analyses = new ArrayList<>();
        for (int k = 0; k < estimators.size(); k++) {
            EstimatorEntry entry = setup.entries().get(k);
            List<String> shared = Stream.concat(
                            findings.stream()
                                    .filter(finding -> !Collections.disjoint(
                                            finding.samples(),
                                            entry.decays().get(0).samples()))
                                    .map(LabelCheck.Finding::sentence),
                            ExtractionWarnings.ofSettings(setup, entry).stream())
                    .toList();
            List<Analysis> own = estimators.get(k).analyse(Map.of(channel, observation));
            for (int variant = 0; variant < own.size(); variant++) {
                Analysis analysis = own.get(variant);
                analyses.add(new Extraction.Named(
                        entry.names().get(variant),
                        analysis,
                        Stream.concat(
                                        shared.stream(),
                                        analysis.estimate().warnings().stream().map(Warning::sentence))
                                .toList()));
            }
        }
        List<String> warnings = Stream.of(
                        recipe.warnings(),
                        events.warnings(),
                        ExtractionWarnings.ofStudy(setup, events.data()),
                        findings.stream().map(LabelCheck.Finding::sentence).toList())
                .flatMap(List::stream)
                .toList();
        return new Extraction(recipe, events, warnings, List.copyOf(analyses));
    }

    private static void requireSamples(Setup setup, DataSet data, List<Path> labelled) {
        String source =
                labelled.isEmpty() ? "" : labelled.stream().map(Path::toString).collect(joining(", ", "", ": "));
        for (EstimatorEntry entry : setup.entries()) {
            entry.decays().get(0).samples().stream()
                    .filter(sample -> data.get(sample).size() == 0)
                    .findFirst()
                    .ifPresent(sample -> {
                        throw new InputException(
                                source + "the " + sample.label() + " sample is empty, and the estimator "
                                        + Words.quote(entry.names().get(0)) + " at " + entry.where() + " needs it");
                    });
        }
    }
}
