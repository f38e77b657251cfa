package org.gammatoys.runner.run;

import java.util.List;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Warning;

/** Plain deltaB and rB are those of the study's first mode, so a fit that leaves that mode out must not use those names. */
final class ModeNames {
    private ModeNames() {}

    static Analysis rename(Analysis analysis, String fitsFirst, String studysFirst) {
        return fitsFirst.equals(studysFirst)
                ? analysis
                : new Analysis(
                        rename(analysis.estimate(), fitsFirst),
                        analysis.branches().stream()
                                .map(branch -> rename(branch, fitsFirst))
                                .toList(),
                        analysis.profile(),
                        List.of());
    }

    /** The x, y and xi go too, since their names mean the first mode. */
    private static Estimate rename(Estimate estimate, String mode) {
        Estimate renamed = Estimate.of(
                estimate.status(),
                estimate.reason(),
                quantity ->
                        quantity.key().matches("(deltaB|rB|[xy](Plus|Minus)).*") ? Double.NaN : estimate.get(quantity));
        for (String parameter : List.of("deltaB", "rB")) {
            for (String part : List.of("", "Error", "Low", "High")) {
                renamed = renamed.with(parameter + "." + mode + part, estimate.get(parameter + part));
            }
        }
        for (String name : estimate.otherNames()) {
            renamed = name.matches("[xy]Xi\\..*") ? renamed : renamed.with(name, estimate.get(name));
        }
        for (Warning warning : estimate.warnings()) {
            renamed = renamed.withWarning(warning);
        }
        return renamed;
    }
}
