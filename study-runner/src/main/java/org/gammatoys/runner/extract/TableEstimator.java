package org.gammatoys.runner.extract;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.extractor.moments.YieldFit;
import org.gammatoys.runner.checks.PhaseCheck;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.StudyModes;

/** One entry of a study, prepared for tables of yields. It may be shared between threads. */
public final class TableEstimator {
    private final EstimatorEntry entry;
    private final StudyModes modes;

    /** Those of the decays without measured ones. */
    private final Map<String, Measurement> modelPhases = new HashMap<>();

    public TableEstimator(StudyModes ofStudy, EstimatorEntry entry) {
        entry.requireRunnable();
        this.entry = entry;
        modes = ofStudy.only(entry.modes());
        entry.decays().stream()
                .filter(fit -> fit.measured().isEmpty())
                .forEach(fit -> modelPhases.put(
                        fit.decay().name(),
                        PhaseCheck.modelPhases(fit, fit.given().phases())));
    }

    public EstimatorEntry entry() {
        return entry;
    }

    /** Only a report needs the maps of the statistic. */
    public YieldFit.Result fit(List<BinYields> samples, ExternalInputs inputs, boolean withMaps) {
        YieldFit fit = YieldFit.of(modes.forFit()).withConstraints(inputs.constraints());
        for (String mode : entry.modes()) {
            fit = fit.withBounds(modes.written(mode), entry.search().bounds(modes, mode));
        }
        for (DecayFit decay : entry.decays()) {
            String name = decay.decay().name();
            fit = fit.withDecay(
                    name,
                    requireNonNull(
                            modelPhases.getOrDefault(name, inputs.phases().get(name))),
                    decay.assumed().mixing());
        }
        return withMaps ? fit.analyse(samples) : fit.fit(samples);
    }
}
