package org.gammatoys.runner.cli;

import java.io.IOException;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.study.Shard;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.studyfile.StudyFile;
import org.gammatoys.runner.toys.Faults;
import org.gammatoys.runner.toys.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description =
                "Run a study's toys, print the table and write the report. The same command again carries on where it stopped.")
final class RunCommand extends Action {
    private static final String STOPPED = "Stopped. The finished toys are saved, and the same command carries on.";

    @Mixin
    private StudyArgument argument;

    @Mixin
    private EnsembleOptions ensemble;

    @Mixin
    private Threads threads;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run only part I of N, counting from 1; 'merge' joins the parts.")
    private @Nullable String shard;

    @Option(names = "--no-plots", description = Conclusion.NO_PLOTS)
    private boolean noPlots;

    @Option(names = "--json", description = Conclusion.JSON)
    private boolean json;

    @Mixin
    private PdfOption pdf;

    @Override
    void run() throws IOException {
        Conclusion conclusion =
                new Conclusion(this, threads.count(), !noPlots, pdf.given(!noPlots, "leave out --no-plots"), json);
        StudyFile file = ensemble.file(argument);
        Study study = sharded(file.study());
        study.warnings().forEach(this::warn);
        Runner runner = new Runner(study, threads.count());
        try (ResultsFolder folder = ResultsFolder.open(ensemble.folder(file, study), study, this::warn)) {
            int done = folder.results().all().size();
            int missing = folder.results().countMissing();
            err().println(
                            missing == 0
                                    ? "No toys are left to run."
                                    : "Running " + missing + " toys"
                                            + (done > 0 ? ", after the " + done + " that are finished." : "."));
            Faults faults;
            try (Progress progress = new Progress(err(), "toys", done, missing, STOPPED)) {
                faults = runner.run(folder, () -> progress.step(1));
            }
            conclusion.draw(folder, faults.sentences(), runner::firstToy, runner.shared());
            faults.requireNone(folder.path());
        }
    }

    private Study sharded(Study study) {
        try {
            return shard == null ? study : study.withShard(Shard.parse(shard));
        } catch (IllegalArgumentException e) {
            throw new InputException("--shard: " + e.getMessage());
        }
    }
}
