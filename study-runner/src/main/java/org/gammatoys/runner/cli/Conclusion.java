package org.gammatoys.runner.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammatoys.runner.cluster.Jobs;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.report.Page;
import org.gammatoys.runner.report.StudyReport;
import org.gammatoys.runner.report.SummaryTables;
import org.gammatoys.runner.results.Results;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.run.Experiment;
import org.gammatoys.runner.run.Overflows;
import org.gammatoys.runner.stats.Summary;
import org.gammatoys.runner.stats.SummaryJson;
import org.gammatoys.runner.study.Shard;
import org.gammatoys.runner.study.Study;

/** Turns a folder's toys into the table, summary.json and the report, in that order, so that the numbers are safe first. */
record Conclusion(Action command, int threads, boolean plots) {
    static final String NO_PLOTS = "Write the numbers, but no report or plots.";

    void draw(ResultsFolder folder, List<String> faults) throws IOException {
        Results results = folder.results();
        Summary summary = Summary.of(results);
        String json = SummaryJson.of(summary);
        SafeFiles.write(folder.path().resolve(SummaryJson.NAME), out -> out.write(json));
        command.print(SummaryTables.text(summary));
        Overflows overflows = Overflows.of(results);
        List<String> cautions = Stream.of(
                        faults.stream(),
                        incompleteness(results).stream(),
                        mixture(results).stream(),
                        overflows.message().stream())
                .flatMap(sentences -> sentences)
                .toList();
        cautions.forEach(command::warn);
        String again = "'gammatoys report " + Jobs.quote(folder.path().toString()) + "'";
        if (plots) {
            Study study = results.study();
            try {
                command.err()
                        .println("Report: "
                                + StudyReport.of(
                                                summary,
                                                Experiment.events(
                                                                study,
                                                                study.points().get(0),
                                                                0)
                                                        .data(),
                                                cautions)
                                        .write(folder.path(), threads));
            } catch (Page.DrawingException e) {
                throw new IOException(
                        e.getMessage() + ". The numbers are safe in " + folder.path() + ", and " + again
                                + " draws them later",
                        e);
            }
        } else if (Files.exists(folder.path().resolve(Page.NAME))) {
            command.warn(Page.NAME + " is from an earlier run; " + again + " redraws it");
        } else {
            command.err().println("Results: " + folder.path());
        }
        overflows.requireHarmless();
    }

    private static Optional<String> mixture(Results results) {
        return results.programs().size() < 2
                ? Optional.empty()
                : Optional.of("These toys come from several versions of the program: "
                        + SummaryTables.programs(results.programs())
                        + ". Their events follow from the same seed, but a later version may fit them differently. The"
                        + " column 'program' of toys.csv tells them apart; a new folder gives toys of one version.");
    }

    private static Optional<String> incompleteness(Results results) {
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
