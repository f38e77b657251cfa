package org.gammatoys.runner.results;

import java.util.List;
import java.util.stream.Stream;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.study.ModeColumns;
import org.gammatoys.runner.study.YieldStudy;

/**
 * What a study's estimators make of a table of yields.
 *
 * @param modes the first is the one that plain deltaB and rB belong to
 * @param warnings those about the table and the study as a whole
 */
public record YieldExtraction(
        YieldStudy study, YieldTable table, List<String> modes, List<String> warnings, List<Fit> fits) {
    /** One estimator's analysis, and the yields at its minimum; there are none if it failed. */
    public record Fit(Extraction.Named named, List<BinYields> fitted) {}

    public List<Extraction.Named> analyses() {
        return fits.stream().map(Fit::named).toList();
    }

    public List<String> allWarnings() {
        return Extraction.allWarnings(warnings, analyses());
    }

    /** The names of the further modes' numbers, which a failed fit has too. */
    public List<String> modeNumbers() {
        return Stream.concat(
                        modes.stream()
                                .skip(1)
                                .flatMap(mode ->
                                        Stream.concat(ModeColumns.polar(mode).stream(), ModeColumns.xi(mode).stream())),
                        analyses().stream().flatMap(named -> named.analysis().estimate().otherNames().stream()))
                .distinct()
                .toList();
    }
}
