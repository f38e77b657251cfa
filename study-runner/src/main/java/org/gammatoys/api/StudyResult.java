package org.gammatoys.api;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.runner.stats.Cautions;
import org.gammatoys.runner.stats.Ensemble;
import org.gammatoys.runner.stats.Summary;
import org.gammatoys.runner.study.StudyPoint;
import org.gammatoys.runner.toys.Findings;

/** What the toys of a study gave. It is immutable. */
public final class StudyResult {
    private final List<EnsembleResult> ensembles;
    private final List<String> warnings;

    /** Takes the warnings about the study and its folder. */
    StudyResult(Findings findings, List<String> earlier) {
        Summary summary = findings.summary();
        ensembles = summary.ensembles().stream()
                .flatMap(ensemble -> IntStream.range(0, ensemble.estimators().size())
                        .mapToObj(k -> new EnsembleResult(summary, ensemble, k)))
                .toList();
        warnings = Stream.of(
                        earlier.stream(),
                        findings.warnings().stream(),
                        summary.ensembles().stream().flatMap(StudyResult::cautions))
                .flatMap(sentences -> sentences)
                .toList();
    }

    /** One for each estimator at each point, in the order of summary.json. */
    public List<EnsembleResult> ensembles() {
        return ensembles;
    }

    /**
     * One estimator's nominal ensemble.
     *
     * @throws IllegalArgumentException if the study has no estimator of this name
     * @throws IllegalStateException if it scans several points; choose among {@link #ensembles} then
     */
    public EnsembleResult ensemble(String estimator) {
        return Names.nominal(
                estimator,
                ensembles.stream().filter(one -> one.variation().isEmpty()).toList(),
                EnsembleResult::estimator,
                EnsembleResult::scan,
                "ensembles");
    }

    /**
     * Every warning that {@code run} prints, and then the cautions under its tables. Where the study has several points,
     * a caution starts with its own.
     */
    public List<String> warnings() {
        return warnings;
    }

    private static Stream<String> cautions(Ensemble ensemble) {
        StudyPoint point = ensemble.point();
        return Cautions.sentences(Cautions.shown(ensemble)).stream()
                .map(caution -> point.label().isEmpty() ? caution : point.label() + ", " + caution);
    }
}
