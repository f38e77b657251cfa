package org.gammatoys.runner.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.moments.YieldFit;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.runner.eventfile.Columns;
import org.gammatoys.runner.eventfile.YieldTable;
import org.gammatoys.runner.results.Extraction;
import org.gammatoys.runner.results.YieldExtraction;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.PhaseCheck;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.YieldEntry;
import org.gammatoys.runner.study.YieldStudy;

/** Runs a study's estimators on a user's table of yields. */
public final class YieldRunner {
    private YieldRunner() {}

    /** Only a report needs the maps of the statistic. */
    public static YieldExtraction run(YieldStudy study, Columns columns, Path file, boolean withMaps) {
        return run(study, columns, file, withMaps, (entries, firstMode) -> {});
    }

    /** The same, with a check that sees the estimators and the first mode before any fit. */
    public static YieldExtraction run(
            YieldStudy study,
            Columns columns,
            Path file,
            boolean withMaps,
            BiConsumer<List<YieldEntry>, String> check) {
        YieldTable table = YieldTable.read(InputFile.of(file), columns, study.modes(), study.decays());
        YieldStudy.Entries entries = study.entries(table);
        List<String> modes = study.modes(table);
        check.accept(entries.usable(), modes.get(0));
        List<YieldExtraction.Fit> fits = entries.usable().stream()
                .map(entry -> fit(entry, table, modes.get(0), withMaps))
                .toList();
        return new YieldExtraction(
                study,
                table,
                modes,
                Stream.concat(table.warnings().stream(), entries.warnings().stream())
                        .toList(),
                fits);
    }

    private static YieldExtraction.Fit fit(YieldEntry entry, YieldTable table, String firstMode, boolean withMap) {
        List<String> modes = List.copyOf(entry.modes().keySet());
        List<String> warnings = new ArrayList<>(entry.warnings());
        YieldFit fit = YieldFit.of(modes).withConstraints(entry.constraints());
        for (Map.Entry<String, Bounds> mode : entry.modes().entrySet()) {
            fit = fit.withBounds(mode.getKey(), mode.getValue());
        }
        for (Map.Entry<String, YieldEntry.Phases> decay : entry.decays().entrySet()) {
            YieldSigns signs = new YieldSigns(
                    table.of(decay.getKey())
                            .filter(sample -> sample.sample() == Sample.D
                                    || modes.contains(sample.channel().mode()))
                            .toList(),
                    decay.getValue()
                            .binned()
                            .map(setup -> setup.entries().get(0).decays().get(0)));
            fit = fit.withDecay(decay.getKey(), phases(decay.getValue(), signs.areReversed(), warnings::add));
            warnings.addAll(signs.warnings());
        }
        YieldFit.Result result = withMap ? fit.analyse(table.samples()) : fit.fit(table.samples());
        Analysis analysis = new StudyNames(modes.stream()
                        .map(mode -> mode.equals(firstMode) ? "" : mode)
                        .toList())
                .of(result.analysis());
        warnings.addAll(FittedData.inConstraints(entry, table, result));
        analysis.estimate().warnings().forEach(warning -> warnings.add(warning.sentence()));
        return new YieldExtraction.Fit(
                new Extraction.Named(entry.name(), analysis, List.copyOf(warnings)), result.fitted());
    }

    private static Measurement phases(YieldEntry.Phases source, boolean reversedYields, Consumer<String> warnings) {
        Optional<Measurement> model = source.binned().map(setup -> modelPhases(setup, source.where()));
        source.measured()
                .flatMap(measured -> model.flatMap(
                        exact -> new PhaseCheck(source.filed().orElseThrow(), measured, exact, source.where())
                                .ofYields(source.hasBinning(), reversedYields)))
                .ifPresent(warnings);
        return source.measured().or(() -> model).orElseThrow();
    }

    private static Measurement modelPhases(Setup setup, Location where) {
        EstimatorEntry entry = setup.entries().get(0);
        entry.requireRunnable();
        return PhaseCheck.modelPhases(entry.decays().get(0), where);
    }
}
