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
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.extractor.moments.YieldFit;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.results.Extraction;
import org.gammatoys.runner.results.YieldExtraction;
import org.gammatoys.runner.study.BinShares;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.PhaseCheck;
import org.gammatoys.runner.study.Renumbering;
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
            List<BinYields> samples = table.of(decay.getKey())
                    .filter(sample -> sample.sample() == Sample.D
                            || modes.contains(sample.channel().mode()))
                    .toList();
            fit = fit.withDecay(decay.getKey(), checkedPhases(decay.getValue(), samples, warnings::add));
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

    /** The phases to fit these samples with, after the checks of both against the model, if there is one. */
    private static Measurement checkedPhases(
            YieldEntry.Phases source, List<BinYields> samples, Consumer<String> warnings) {
        if (source.binned().isEmpty()) {
            new YieldSigns(samples, Optional.empty()).warnings().forEach(warnings);
            return source.measured().orElseThrow();
        }
        EstimatorEntry entry = source.binned().get().entries().get(0);
        entry.requireRunnable();
        DecayFit binned = entry.decays().get(0);
        Measurement model = PhaseCheck.modelPhases(binned, source.where());
        BinShares shares = new BinShares(
                binned.assumed().model(), binned.binnings().stream().findFirst());
        Optional<Renumbering> numbering = shares.numberingOf(samples);
        YieldSigns signs = new YieldSigns(samples, Optional.of(shares.asymmetry()));
        if (source.measured().isPresent()) {
            PhaseCheck.Bins bins = numbering.isPresent()
                    ? PhaseCheck.Bins.CONFIRMED
                    : source.hasBinning() ? PhaseCheck.Bins.GIVEN : PhaseCheck.Bins.GUESSED;
            // The fit pairs the phases with the table's bins, however the map is numbered.
            new PhaseCheck(
                            source.filed().orElseThrow(),
                            source.measured().get(),
                            numbering.map(ofTable -> ofTable.apply(model)).orElse(model),
                            source.where())
                    .ofYields(bins, signs.areReversed())
                    .ifPresent(warnings);
        } else {
            numbering
                    .filter(ofTable -> !ofTable.changesNothing())
                    .ifPresent(
                            ofTable -> warnings.accept(
                                    source.where()
                                            + ": by their sizes, the yields' bins 1, 2 and so on are the map's "
                                            + ofTable.list()
                                            + ". If so they are fitted with other bins' phases, and the result is wrong. Give the table's bins those numbers, and keep their signs."));
        }
        signs.warnings().forEach(warnings);
        return source.measured().orElse(model);
    }
}
