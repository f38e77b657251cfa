package org.gammatoys.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.runner.extract.Extraction;

/** What a study's estimators made of one data set. It is immutable. */
public final class ExtractionResult {
    private final Map<String, FitResult> fits = new LinkedHashMap<>();
    private final List<String> warnings;

    ExtractionResult(Extraction extraction) {
        List<String> modeNumbers = extraction.modeNumbers();
        for (Extraction.Named named : extraction.analyses()) {
            List<FitResult> branches = named.analysis().branches().stream()
                    .map(branch -> new FitResult(named.name(), branch, modeNumbers, List.of(), List.of()))
                    .toList();
            fits.put(
                    named.name(),
                    new FitResult(
                            named.name(),
                            named.analysis().estimate(),
                            modeNumbers,
                            named.warnings(),
                            branches,
                            extraction.isBlind(),
                            named.toys()));
        }
        warnings = extraction.allWarnings();
    }

    /** One for each estimator, in the study's order. */
    public List<FitResult> fits() {
        return List.copyOf(fits.values());
    }

    /**
     * The fit of one estimator.
     *
     * @throws IllegalArgumentException if the study has none of this name
     */
    public FitResult fit(String estimator) {
        return Names.find("estimator", estimator, fits);
    }

    /** Every warning that {@code extract} prints: about the study, the files, the samples and each fit. */
    public List<String> warnings() {
        return warnings;
    }
}
