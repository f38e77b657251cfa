package org.gammatoys.runner.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.data.events.EventWriter;
import org.gammatoys.runner.estimate.ToyEvents;
import org.gammatoys.runner.io.SafeFiles;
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
        requireReplaceable();
        EventWriter writer = EventWriter.forName(file.toString());
        Study study = argument.file().study();
        StudyPoint at =
                study.points().get(inRange("--point", point, 0, study.points().size() - 1));

        ToyEvents made = PreparedPoint.events(study, at, inRange("--toy", toy, 0, StudyFile.MAX_ROWS - 1));
        SafeFiles.Bytes content = out -> writer.writeFile(made.channels(), out);
        if (file.toString().equals("-") || file.toString().equals("/dev/stdout")) {
            EventWriter.write(made.channels(), out());
        } else if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A pipe or a device is written to, not replaced.
            try (OutputStream out = Files.newOutputStream(file)) {
                content.writeTo(out);
            }
        } else {
            SafeFiles.writeBytes(Files.exists(file) ? file.toRealPath() : file, content);
        }
        Overflows overflows = Overflows.of(made.overflows(), made.lostEvents(), at);
        overflows.message().ifPresent(this::warn);
        overflows.requireHarmless();
    }

    /** A slip of the keyboard must not replace, say, the study itself. */
    private void requireReplaceable() throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException("--out: " + file + " is a folder; give the name of a file");
        }
        if (Files.isRegularFile(file)
                && !file.startsWith("/dev")
                && Files.size(file) > 0
                && !EventWriter.couldHaveWritten(file)) {
            throw new InputException("--out: " + file + " exists and is not an event file; it is left as it is");
        }
    }
}
