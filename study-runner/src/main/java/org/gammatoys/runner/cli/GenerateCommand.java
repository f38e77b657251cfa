package org.gammatoys.runner.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gammatoys.runner.estimate.ToyEvents;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;
import org.gammatoys.runner.studyfile.StudyFile;
import org.gammatoys.runner.toys.Overflows;
import org.gammatoys.runner.toys.PreparedPoint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Write the events that one toy of a study sees.")
final class GenerateCommand extends Action {
    @Mixin
    private StudyArgument argument;

    @Option(names = "--toy", paramLabel = "K", description = "The toy, from 0 (default: 0).")
    private int toy;

    @Option(
            names = "--point",
            paramLabel = "P",
            description = "The point of a scan, as numbered in toys.csv (default: 0).")
    private int point;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "The event file: .csv, .csv.gz, .tsv, .tsv.gz or .npz. With -, CSV goes to standard output.")
    private Path file = Path.of("");

    @Override
    void run() throws IOException {
        EventOutput output = EventOutput.of("--out", file);
        Study study = argument.file().study();
        StudyPoint at =
                study.points().get(inRange("--point", point, 0, study.points().size() - 1));

        ToyEvents made = PreparedPoint.events(study, at, inRange("--toy", toy, 0, StudyFile.MAX_ROWS - 1));
        output.write(made.channels(), out());

        Overflows overflows = Overflows.of(made.overflows(), made.lostEvents(), at);
        overflows.message().ifPresent(this::warn);
        overflows.requireHarmless();
    }
}
