package org.gammatoys.runner.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.data.events.EventWriter;
import org.gammatoys.runner.io.SafeFiles;

/** A file of events that a command is asked for. A slip of the keyboard must not replace, say, the study itself. */
record EventOutput(Path file, EventWriter writer) {
    /** Refuses a file that is there and is not one of events, or whose name promises a format that is not written. */
    static EventOutput of(String option, Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(option + ": " + file + " is a folder; give the name of a file");
        }
        if (Files.isRegularFile(file)
                && !file.startsWith("/dev")
                && Files.size(file) > 0
                && !EventWriter.couldHaveWritten(file)) {
            throw new InputException(option + ": " + file + " exists and is not an event file; it is left as it is");
        }
        return new EventOutput(file, EventWriter.forName(option, file.toString()));
    }

    boolean isStandardOutput() {
        return file.toString().equals("-") || file.toString().equals("/dev/stdout");
    }

    void write(Map<Channel, DataSet> channels, PrintWriter standardOutput) throws IOException {
        SafeFiles.Bytes content = out -> writer.writeFile(channels, out);
        if (isStandardOutput()) {
            EventWriter.write(channels, standardOutput);
        } else if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A pipe or a device is written to, not replaced.
            try (OutputStream out = Files.newOutputStream(file)) {
                content.writeTo(out);
            }
        } else {
            SafeFiles.writeBytes(Files.exists(file) ? file.toRealPath() : file, content);
        }
    }
}
