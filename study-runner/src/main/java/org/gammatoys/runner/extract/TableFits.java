package org.gammatoys.runner.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.extractor.moments.YieldFit;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.runner.checks.BinShares;
import org.gammatoys.runner.checks.PhaseCheck;
import org.gammatoys.runner.checks.YieldSigns;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.measurement.Renumbering;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.FitStudy;
import org.gammatoys.runner.study.Setup;

/** Fits a table of yields. Only a report needs the maps of the statistic. */
record TableFits(FitStudy study, YieldTable table, boolean withMaps) implements DataFits {
    @Override
    public Extraction.Data data() {
        return new Extraction.OfYields(table);
    }

    @Override
    public List<String> warnings() {
        List<String> used = study.setup().entries().stream()
                .flatMap(entry -> entry.channels().stream())
                .map(Channel::decay)
                .toList();
        Stream<String> unused = table.decays().stream()
                .filter(decay -> !used.contains(decay))
                .map(decay -> table.source().file() + ": no estimator uses the yields of the decay "
                        + Words.quote(decay) + ".");
        return Stream.of(table.warnings().stream(), study.warnings().stream(), unused)
                .flatMap(part -> part)
                .toList();
    }

    @Override
    public List<Extraction.Named> fit(int index) {
        Setup setup = study.setup();
        EstimatorEntry entry = setup.entries().get(index);
        TableEstimator estimator = new TableEstimator(setup.modes(), entry);
        List<String> warnings = new ArrayList<>();
        entry.decays().forEach(decay -> check(decay, warnings::add));
        YieldFit.Result result = estimator.fit(table.samples(), entry.inputs(), withMaps);
        return List.of(new Extraction.Named(entry.names().get(0), result.analysis(), warnings, result.fitted()));
    }

    /** Checks a decay's samples and its phases against the model, if the study gives one. */
    private void check(DecayFit fit, Consumer<String> warnings) {
        List<BinYields> samples = table.of(fit.decay().name())
                .filter(sample -> sample.sample() == Sample.D
                        || fit.channels().contains(study.setup().modes().read(sample.channel())))
                .toList();
        if (!fit.given().model()) {
            new YieldSigns(samples, Optional.empty()).warnings().forEach(warnings);
            return;
        }
        Location where = fit.measured()
                .map(DecayFit.MeasuredPhases::where)
                .orElse(fit.given().phases());
        Measurement model = PhaseCheck.modelPhases(fit, where);
        BinShares shares =
                new BinShares(fit.assumed().model(), fit.binnings().stream().findFirst());
        Optional<Renumbering> numbering = shares.numberingOf(samples);
        YieldSigns signs = new YieldSigns(samples, Optional.of(shares.asymmetry()));
        if (fit.measured().isPresent()) {
            PhaseCheck.Bins bins = numbering.isPresent()
                    ? PhaseCheck.Bins.CONFIRMED
                    : fit.given().binning() ? PhaseCheck.Bins.GIVEN : PhaseCheck.Bins.GUESSED;
            // The fit pairs the phases with the table's bins, however the map is numbered.
            new PhaseCheck(
                            fit.measured().get().filed(),
                            fit.measured().get().values(),
                            numbering.map(ofTable -> ofTable.apply(model)).orElse(model),
                            where)
                    .ofYields(bins, signs.areReversed())
                    .ifPresent(warnings);
        } else {
            numbering
                    .filter(ofTable -> !ofTable.changesNothing())
                    .ifPresent(
                            ofTable -> warnings.accept(
                                    where
                                            + ": by their sizes, the yields' bins 1, 2 and so on are the map's "
                                            + ofTable.list()
                                            + ". If so they are fitted with other bins' phases, and the result is wrong. Give the table's bins those numbers, and keep their signs."));
        }
        signs.warnings().forEach(warnings);
    }
}
