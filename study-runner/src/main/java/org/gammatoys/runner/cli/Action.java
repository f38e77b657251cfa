package org.gammatoys.runner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.io.FileSuffix;
import org.gammatoys.runner.report.Page;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A command. Its results go to standard output, and all else to standard error. It fails by throwing. */
abstract class Action implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        warnOfFolderNamedAsFile();
        run();
        return 0;
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final void print(String text) {
        out().print(text);
        out().flush();
    }

    final void warn(String text) {
        err().println("warning: " + text);
    }

    final void write(Page page, Path folder, int threads, boolean pdf) throws IOException {
        err().println("Report: " + page.write(folder, threads, pdf));
    }

    static int inRange(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(option + ": must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }

    /** Not refused, since a script may name a folder after its input. */
    private void warnOfFolderNamedAsFile() {
        OptionSpec out = spec.findOption("--out");
        if (out != null
                && out.paramLabel().equals("DIR")
                && out.getValue() instanceof Path folder
                && !Files.exists(folder)) {
            FileSuffix.promised(folder.toString())
                    .ifPresent(suffix ->
                            warn("--out: " + folder + " will be a folder of results, and not a ." + suffix + " file."));
        }
    }
}
