package org.gammatoys.runner.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.cumulative.Cumulative;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Words;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.extract.FittedData;
import org.gammatoys.runner.measurement.MeasurementWriter;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.studyfile.ChannelNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code extract} that save one estimator's x and y. */
final class MeasurementOptions {
    @Option(
            names = "--measurement",
            paramLabel = "FILE",
            description = "Also write x and y, with their covariance, as a measurement file for combine.")
    private @Nullable Path file;

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description = "Whose x and y --measurement writes. By default, the first that has them.")
    private @Nullable String estimator;

    /** Why an estimator will have no x and y, where that is known before the fits. */
    private final Map<String, String> hopeless = new HashMap<>();

    void requireNone(String cause) {
        if (file != null) {
            throw new InputException("--measurement: " + cause);
        }
    }

    void requireFreeFile() {
        if (file != null) {
            MeasurementWriter.requireFree(file);
        } else if (estimator != null) {
            throw new InputException("--estimator: picks the estimator for --measurement FILE; give that too");
        }
    }

    /** Refuses, before any fit, a study that can give no x and y. */
    void requireCandidate(Setup setup) {
        Map<String, Optional<String>> causes = new LinkedHashMap<>();
        setup.entries()
                .forEach(entry -> entry.names()
                        .forEach(name ->
                                causes.put(name, cause(entry, setup.modes().first()))));

        if (file == null) {
            return;
        }
        if (estimator != null && !causes.containsKey(estimator)) {
            throw new InputException("--estimator: no estimator that fits these data is named " + Words.quote(estimator)
                    + "; " + Words.suggest(estimator, List.copyOf(causes.keySet())));
        }
        hopeless.clear();
        causes.forEach((name, cause) -> cause.ifPresent(text -> hopeless.put(name, text)));
        List<String> wanted = causes.keySet().stream().filter(this::isWanted).toList();
        if (hopeless.keySet().containsAll(wanted)) {
            throw refusal(wanted.stream().map(name -> Words.quote(name) + " " + hopeless.get(name)));
        }
    }

    private static Optional<String> cause(EstimatorEntry entry, String firstMode) {
        for (DecayFit fit : entry.decays()) {
            if (fit.method() instanceof Cumulative) {
                return Optional.of("is cumulative, which fits only gamma, deltaB and rB");
            }
            if (fit.method() instanceof Moments moments && moments.phases() == Moments.Phases.FREE) {
                return Optional.of("has free phases, which measure only the ratios of x and of y");
            }
        }
        return entry.modes().contains(firstMode)
                ? Optional.empty()
                : Optional.of("leaves out the first mode, " + firstMode + ", which x and y belong to");
    }

    /** Writes the file, if one was asked for. */
    void write(Extraction extraction, Action command) throws IOException {
        if (file == null) {
            return;
        }
        List<Extraction.Named> wanted = extraction.analyses().stream()
                .filter(named -> isWanted(named.name()))
                .toList();
        Extraction.Named chosen = wanted.stream()
                .filter(named -> named.analysis().estimate().cartesian().isPresent())
                .findFirst()
                .orElseThrow(() -> refusal(wanted.stream()
                        .map(named -> Words.quote(named.name()) + " "
                                + hopeless.getOrDefault(
                                        named.name(), failure(named.analysis().estimate())))));
        List<String> warnings = new ArrayList<>(extraction.warnings());
        String firstMode = extraction.study().setup().modes().first();
        warnings.addAll(chosen.warnings());
        if (!ChannelNames.isDk(firstMode)) {
            String sentence = "x and y are those of the first mode, " + Words.quote(firstMode)
                    + ". Combine them only with measurements of that mode; published ones are of DK.";
            command.warn(file + ": " + sentence);
            warnings.add(sentence);
        }
        MeasurementWriter.write(
                file,
                extraction.study().name() + " (" + chosen.name() + ")",
                chosen.analysis()
                        .estimate()
                        .cartesian()
                        .orElseThrow()
                        .withFingerprint(
                                FittedData.of(extraction, chosen.name()).text()),
                Stream.concat(
                                Stream.of(
                                        "The errors include those of any measured phases and charm samples. The estimator's 'constraints' are left out."),
                                warnings.stream().distinct().map(warning -> "warning: " + warning))
                        .toList());
        command.err()
                .println("Measurement: " + file + ", from " + Words.quote(chosen.name())
                        + (wanted.size() > 1 ? ", the first estimator with x and y; --estimator picks another" : ""));
    }

    private boolean isWanted(String name) {
        return estimator == null || estimator.equals(name);
    }

    private static String failure(Estimate estimate) {
        return estimate.status() == Estimate.Status.FAILED
                ? "failed: " + estimate.reason()
                : "found no covariance for them";
    }

    private static InputException refusal(Stream<String> causes) {
        return new InputException(
                "--measurement: there are no x and y to write. " + causes.collect(Collectors.joining("; ")));
    }
}
