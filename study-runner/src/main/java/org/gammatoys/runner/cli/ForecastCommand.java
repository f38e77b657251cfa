package org.gammatoys.runner.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gammatoys.runner.forecast.Forecast;
import org.gammatoys.runner.forecast.ForecastJson;
import org.gammatoys.runner.forecast.Forecaster;
import org.gammatoys.runner.report.ForecastReport;
import org.gammatoys.runner.report.ForecastTables;
import org.gammatoys.runner.report.Page;
import org.gammatoys.runner.results.JsonFile;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.toys.SharedWork;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "forecast",
        description =
                "Print each estimator's expected error and bias at every point and variation of a study, without toys.")
final class ForecastCommand extends Action {
    @Mixin
    private StudyArgument argument;

    @Option(names = "--json", description = "Print JSON instead of tables.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write forecast.json and a report.")
    private @Nullable Path folder;

    @Mixin
    private Threads threads;

    @Mixin
    private PdfOption pdf;

    @Override
    void run() throws IOException {
        boolean asPdf = pdf.given(folder != null, "add --out DIR");
        if (folder != null) {
            Page.requireFree(folder, ForecastReport.COMMAND);
        }
        Study study = argument.file().withoutToys();
        study.warnings().forEach(this::warn);

        Forecast forecast;
        try (Progress progress = new Progress(
                err(), "points", 0, study.points().size() > 1 ? study.points().size() : 0, "Stopped.")) {
            forecast = new Forecaster(study, new SharedWork(), threads.count()).all(() -> progress.step(1));
        }
        print(json ? ForecastJson.of(forecast) : ForecastTables.text(forecast));
        if (folder != null) {
            JsonFile.FORECAST.write(folder, ForecastJson.of(forecast));
            write(ForecastReport.of(forecast), folder, threads.count(), asPdf);
        }
    }
}
