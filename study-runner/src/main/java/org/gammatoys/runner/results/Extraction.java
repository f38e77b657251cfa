package org.gammatoys.runner.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.study.ModeColumns;
import org.gammatoys.runner.study.StudyFile;

/**
 * What a study's estimators make of one data set.
 * @param unused the names of the samples that no estimator fits
 *
 * @param warnings those about the files, the samples and the study as a whole
 */
public record Extraction(
        StudyFile.Recipe recipe,
        EventFiles.Loaded events,
        List<String> unused,
        List<String> warnings,
        List<Named> analyses) {
    /** One estimator's analysis, with every warning that bears on its fit. */
    public record Named(String name, Analysis analysis, List<String> warnings) {}

    /** Each warning once. One that is not about the whole data set starts with the names of its estimators. */
    public List<String> allWarnings() {
        return allWarnings(warnings, analyses);
    }

    /** The names of the further modes' numbers, which a failed fit has too. */
    public List<String> modeNumbers() {
        return ModeColumns.of(recipe.setup());
    }

    static List<String> allWarnings(List<String> warnings, List<Named> analyses) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (Named named : analyses) {
            named.warnings.stream()
                    .filter(sentence -> !warnings.contains(sentence))
                    .forEach(sentence -> names.computeIfAbsent(sentence, key -> new ArrayList<>())
                            .add(named.name));
        }
        return Stream.concat(
                        warnings.stream(),
                        names.entrySet().stream().map(own -> String.join(", ", own.getValue()) + ": " + own.getKey()))
                .toList();
    }
}
