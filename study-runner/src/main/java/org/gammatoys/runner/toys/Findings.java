package org.gammatoys.runner.toys;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.results.JsonFile;
import org.gammatoys.runner.results.Results;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.stats.ResidualsFile;
import org.gammatoys.runner.stats.Summary;
import org.gammatoys.runner.stats.SummaryJson;
import org.gammatoys.runner.study.Shard;

/**
 * What a study's finished toys show, and what may be wrong with the run as a whole.
 *
 * @param warnings those about the run; the study has its own, and each ensemble its cautions
 */
public record Findings(Summary summary, List<String> warnings, Overflows overflows) {
    /** Takes the sentences of any programming errors that the run met. */
    public static Findings of(Results results, List<String> faults) {
        Summary summary = Summary.of(results);
        Overflows overflows = Overflows.of(results);
        List<String> warnings = Stream.of(
                        faults.stream(),
                        missingToys(results).stream(),
                        mixedVersions(summary).stream(),
                        overflows.message().stream())
                .flatMap(sentences -> sentences)
                .toList();
        return new Findings(summary, warnings, overflows);
    }

    /** The same for a folder's toys, whose summary.json and residuals.csv are then up to date. */
    public static Findings recorded(ResultsFolder folder, List<String> faults) throws IOException {
        Findings findings = of(folder.results(), faults);
        JsonFile.SUMMARY.write(folder.path(), SummaryJson.of(findings.summary));
        SafeFiles.write(folder.path().resolve(ResidualsFile.NAME), out -> ResidualsFile.write(findings.summary, out));
        return findings;
    }

    private static Optional<String> mixedVersions(Summary summary) {
        return summary.programs().size() < 2
                ? Optional.empty()
                : Optional.of("These toys come from several versions of the program: "
                        + summary.describePrograms()
                        + ". Their events follow from the same seed, but a later version may fit them differently. The"
                        + " column 'program' of toys.csv tells them apart; a new folder gives toys of one version.");
    }

    private static Optional<String> missingToys(Results results) {
        int missing = results.countMissing();
        if (missing > 0) {
            return Optional.of("The run is unfinished: " + missing + " of its "
                    + (missing + results.all().size()) + " toys are missing.");
        }
        return results.study().shard().equals(Shard.WHOLE)
                ? Optional.empty()
                : Optional.of(
                        "These are the toys of shard " + results.study().shard() + " alone; 'merge' joins the shards.");
    }
}
