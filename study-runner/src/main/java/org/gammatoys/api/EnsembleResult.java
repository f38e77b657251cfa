package org.gammatoys.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Warning;
import org.gammatoys.runner.stats.Ensemble;
import org.gammatoys.runner.stats.Performance;
import org.gammatoys.runner.stats.Summary;
import org.gammatoys.runner.study.ModeColumns;

/** How one estimator did on the toys of one point of a study. It is immutable. */
public final class EnsembleResult {
    private final String estimator;
    private final Map<String, Double> scan;
    private final String variation;
    private final List<Estimate> estimates;
    private final List<String> modeNumbers;
    private final Map<String, Map<String, Double>> figures;

    EnsembleResult(Summary summary, Ensemble ensemble, int index) {
        Performance performance = ensemble.estimators().get(index);
        estimator = performance.name();
        scan = Collections.unmodifiableMap(new LinkedHashMap<>(ensemble.point().scanned()));
        variation = ensemble.point().variation();
        modeNumbers = ModeColumns.of(ensemble.point().setup());
        estimates = performance.outcomes().estimates();
        figures = summary.figures(ensemble, index);
    }

    /** The estimator's name in the study. */
    public String estimator() {
        return estimator;
    }

    /** The scanned values at this point, by their keys in the study; empty without a scan. */
    public Map<String, Double> scan() {
        return scan;
    }

    /** The name of the systematic variation; empty for a nominal point. */
    public String variation() {
        return variation;
    }

    /**
     * A figure by its names in summary.json, as in {@code get("gamma", "sd")} or {@code get("rB.Dpi", "coverage")}. It is
     * NaN where that file has null, as for the pulls of an estimator without errors.
     *
     * @throws IllegalArgumentException if no parameter or figure has this name
     */
    public double get(String parameter, String figure) {
        return Names.find("figure", figure, Names.find("parameter", parameter, figures));
    }

    /** Each toy's fit, in their order. Failed ones are here too, though the figures leave them out. */
    public List<FitResult> toys() {
        return estimates.stream()
                .map(estimate -> new FitResult(
                        estimator,
                        estimate,
                        modeNumbers,
                        estimate.warnings().stream()
                                .map(Warning::kind)
                                .distinct()
                                .toList(),
                        List.of()))
                .toList();
    }
}
