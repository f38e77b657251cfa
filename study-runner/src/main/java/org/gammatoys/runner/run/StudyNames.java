package org.gammatoys.runner.run;

import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Warning;
import org.gammatoys.runner.study.ModeColumns;

/**
 * Gives a fit's numbers the names that they have in a study. In a fit, deltaB, rB, x and y belong to its own first mode,
 * and in a study to the study's first, which an estimator may leave out.
 *
 * @param modes the fit's, by their {@code Setup.label}
 */
record StudyNames(List<String> modes) {
    Analysis of(Analysis analysis) {
        return new Analysis(
                of(analysis.estimate()),
                analysis.branches().stream().map(this::of).toList(),
                analysis.profile(),
                analysis.map());
    }

    Estimate of(Estimate fitted) {
        String first = modes.get(0);
        if (first.isEmpty()) {
            return fitted;
        }
        List<String> before = numbers("");
        List<String> after = numbers(first);
        Estimate named = Estimate.of(
                fitted.status(),
                fitted.reason(),
                quantity -> before.contains(quantity.key()) ? Double.NaN : fitted.get(quantity));
        for (int k = 0; k < before.size(); k++) {
            named = named.with(after.get(k), fitted.get(before.get(k)));
        }
        // A study's xi is a ratio to its own first mode, so this fit's is left out.
        List<String> xi =
                modes.stream().flatMap(mode -> ModeColumns.xi(mode).stream()).toList();
        for (String name : fitted.otherNames()) {
            named = xi.contains(name) ? named : named.with(name, fitted.get(name));
        }
        for (Warning warning : fitted.warnings()) {
            named = named.withWarning(new Warning(
                    warning.kind(),
                    warning.sentence()
                            .replaceAll("\\b(deltaB|rB)\\b(?!\\.\\S)", "$1." + Matcher.quoteReplacement(first))));
        }
        return named;
    }

    private static List<String> numbers(String mode) {
        return Stream.concat(ModeColumns.polar(mode).stream(), ModeColumns.cartesian(mode).stream())
                .toList();
    }
}
