package org.gammatoys.runner.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.binning.BinningFiles;
import org.gammatoys.runner.binning.BinningMap;
import org.gammatoys.runner.binning.BinningRunner;
import org.gammatoys.runner.report.BinningReport;
import org.gammatoys.runner.report.Page;
import org.gammatoys.runner.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "binning",
        description = "Save an estimator's bins as a map, or tune new ones for the least error on gamma.")
final class BinningCommand extends Action {
    @Mixin
    private StudyArgument argument;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for map.txt, bins.csv and a report.")
    private Path folder = Path.of("");

    @Option(names = "--decay", paramLabel = "NAME", description = "The D decay, if the study has several.")
    private @Nullable String decay;

    @Option(names = "--estimator", paramLabel = "NAME", description = "Save this estimator's bins.")
    private @Nullable String estimator;

    @Option(
            names = "--bins",
            paramLabel = "N",
            description = "Tune N pairs of bins at the study's truth, yields and background.")
    private @Nullable Integer pairs;

    @Option(
            names = "--like",
            paramLabel = "NAME",
            description =
                    "With --bins: the estimator whose modes and other decays the errors are for (default: the first with bins).")
    private @Nullable String like;

    @Option(
            names = "--resolution",
            paramLabel = "S",
            description =
                    "With --bins: smooth away islands with an area below S^2, for S in GeV^2 (default: 0.02 in KS pi pi, or the detector's if that is larger).")
    private @Nullable Double resolution;

    @Mixin
    private Threads threads;

    @Mixin
    private PdfOption pdf;

    @Override
    void run() throws IOException {
        if ((estimator == null) == (pairs == null)) {
            throw new InputException("give either --estimator NAME, to save its bins, or --bins N, to tune new ones");
        }
        if (estimator != null && (like != null || resolution != null)) {
            throw new InputException("--like and --resolution are for tuning, so they go with --bins");
        }
        if (resolution != null && !(resolution >= 0 && resolution <= 1)) {
            throw new InputException("--resolution: must be from 0 to 1 GeV^2, not " + resolution);
        }
        int count = pairs == null ? 0 : inRange("--bins", pairs, 2, Basis.MAX_BINS);
        Page.requireFree(folder, BinningReport.COMMAND);
        BinningFiles.requireFree(folder);

        Study study = argument.file().withoutToys();
        study.warnings().forEach(this::warn);
        if (study.points().get(0).table().isPresent()) {
            throw study.where()
                    .error(
                            "table: a table of yields does not say where its bins lie; give a study with a model and 'events'");
        }
        BinningRunner runner = new BinningRunner(study, Optional.ofNullable(decay), threads.count());
        BinningMap binning = estimator == null ? tune(runner, count) : runner.export(estimator);

        BinningFiles.write(binning, folder);
        BinningReport report = new BinningReport(binning);
        print(report.text());
        err().println("Map: " + folder.resolve(BinningFiles.MAP));
        write(report.page(), folder, threads.count(), pdf.given(true, ""));
    }

    private BinningMap tune(BinningRunner runner, int count) {
        err().println("Tuning " + count + " pairs of bins, in " + BinningRunner.STEPS + " descents.");
        try (Progress progress = new Progress(err(), "descents", 0, BinningRunner.STEPS, "Stopped.")) {
            return runner.tune(
                    count, Optional.ofNullable(resolution), Optional.ofNullable(like), () -> progress.step(1));
        }
    }
}
