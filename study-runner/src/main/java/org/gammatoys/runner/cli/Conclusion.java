package org.gammatoys.runner.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.gammatoys.extractor.internal.algebra.Lazy;
import org.gammatoys.runner.cluster.Jobs;
import org.gammatoys.runner.forecast.Forecast;
import org.gammatoys.runner.forecast.Forecaster;
import org.gammatoys.runner.report.Page;
import org.gammatoys.runner.report.StudyReport;
import org.gammatoys.runner.report.SummaryTables;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.stats.SummaryJson;
import org.gammatoys.runner.study.FirstToy;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;
import org.gammatoys.runner.toys.Findings;
import org.gammatoys.runner.toys.Runner;
import org.gammatoys.runner.toys.SharedWork;

/** Prints a folder's table and warnings, and has its report drawn. The numbers are safe before any drawing starts. */
record Conclusion(Action command, int threads, boolean plots, boolean pdf, boolean json) {
    static final String JSON = "Print the summary as JSON instead of tables.";
    static final String NO_PLOTS = "Write the numbers, but no report or plots.";

    /** For toys that an earlier command ran. */
    void draw(ResultsFolder folder) throws IOException {
        Study study = folder.results().study();
        study.warnings().forEach(command::warn);
        draw(folder, List.of(), () -> Runner.firstToy(study), new SharedWork());
    }

    /** Asks for the first toy's events only if they are to be drawn. */
    void draw(ResultsFolder folder, List<String> faults, Supplier<FirstToy> firstToy, SharedWork shared)
            throws IOException {
        // The summary keeps one core busy, so the other gets the plots ready.
        Supplier<FirstToy> toy = Lazy.of(firstToy);
        if (plots && threads > 1) {
            CompletableFuture<?> unused =
                    CompletableFuture.runAsync(Page::prepare).thenRun(Lazy.ahead(toy));
        }
        Findings findings = Findings.recorded(folder, faults);
        command.print(json ? SummaryJson.of(findings.summary()) : SummaryTables.text(findings.summary()));
        findings.warnings().forEach(command::warn);
        String quoted = Jobs.quote(folder.path().toString());
        if (plots) {
            try {
                Study study = findings.summary().study();
                StudyPoint first = study.points().get(0).withEntries(Forecaster::hasErrors);
                List<Forecast.Expected> forecast = first.setup().entries().isEmpty()
                        ? List.of()
                        : new Forecaster(study, shared, threads).at(first).estimators();
                Page page = StudyReport.of(findings.summary(), forecast, toy.get(), findings.warnings());
                command.write(page, folder.path(), threads, pdf);
            } catch (Page.DrawingException e) {
                throw new IOException(
                        e.getMessage() + ". The numbers are safe in " + folder.path() + ", and 'gammatoys report "
                                + quoted + "' draws them later",
                        e);
            }
        } else if (Files.exists(folder.path().resolve(Page.NAME))) {
            command.warn(Page.staleWarning(quoted));
        } else {
            command.err().println("Results: " + folder.path());
        }
        findings.overflows().requireHarmless();
    }
}
