package org.gammatoys.runner.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.input.Node;
import org.gammatoys.runner.data.events.DataEntry;

/**
 * A study as {@code extract} uses it: without its scan and variations, and with no need of a truth.
 *
 * @param truths for each mode that has one
 * @param filled its keys, for a report
 * @param estimatorWarnings by an estimator's name, what is doubtful in its keys alone
 */
public record FitStudy(
        String name,
        String description,
        long seed,
        Optional<Blinding> blinding,
        Setup setup,
        Map<String, Parameters> truths,
        List<DataEntry> data,
        Node.Mapping filled,
        List<String> warnings,
        Map<String, List<String>> estimatorWarnings) {
    /** The study for other events than those of its data. */
    public FitStudy withoutData() {
        Stream<String> warning = data.stream()
                .limit(1)
                .map(
                        entry -> entry.where()
                                + ": files were given, so the study's data are not read, and none of their formulas and cuts is applied.");
        return new FitStudy(
                name,
                description,
                seed,
                blinding,
                setup,
                truths,
                List.of(),
                filled.without("data"),
                Stream.concat(warnings.stream(), warning).toList(),
                estimatorWarnings);
    }

    public FitStudy with(Setup other) {
        return new FitStudy(
                name, description, seed, blinding, other, truths, data, filled, warnings, estimatorWarnings);
    }
}
