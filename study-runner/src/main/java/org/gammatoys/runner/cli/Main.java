package org.gammatoys.runner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gammatoys.extension.internal.Extensions;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Words;
import org.gammatoys.runner.io.Program;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.studyfile.StudyFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The gammatoys program. */
@Command(
        name = "gammatoys",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        description = "Toy Monte Carlo studies and fits of the CKM angle gamma in B -> DK, D -> KS h h.")
public final class Main {
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;

    private static final List<Class<? extends Action>> COMMANDS = List.of(
            RunCommand.class,
            ForecastCommand.class,
            BinningCommand.class,
            GenerateCommand.class,
            ExtractCommand.class,
            CombineCommand.class,
            ModelCommand.class,
            CheckCommand.class,
            ReportCommand.class,
            MergeCommand.class,
            SubmitCommand.class,
            SchemaCommand.class,
            CompletionCommand.class);

    private Main() {}

    public static void main(String[] args) {
        // Plots need no screen, and a dead DISPLAY must not stop them.
        System.setProperty("java.awt.headless", "true");
        Locale.setDefault(Locale.ROOT);
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Gives the exit status. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = commands(args)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::misused)
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err));
        line.getCommandSpec()
                .usageMessage()
                .footer("%nA STUDY is a YAML file, or one of the shipped studies: "
                        + String.join(", ", StudyFile.SHIPPED) + ".%n%nStart with: gammatoys run paper");
        if (Stream.concat(Stream.of(args), Stream.of(System.getProperty("user.dir")))
                .anyMatch(Main::isGarbled)) {
            err.println("error: an argument or the current folder has letters that Java cannot read in this locale;"
                    + " set one that has them, as in LC_ALL=C.UTF-8");
            err.flush();
            return BAD_INPUT;
        }
        int status;
        try {
            status = line.execute(args);
        } catch (LinkageError e) {
            // An extension was built for another release, or lacks a library.
            status = failed(e, err);
        } catch (OutOfMemoryError e) {
            err.println(
                    "error: out of memory; raise the heap, as in JAVA_OPTS=-Xmx8g, or lower --threads. Finished toys are kept");
            status = FAILURE;
        }
        if (out.checkError() && status == 0) {
            err.println("error: cannot write to standard output");
            status = FAILURE;
        }
        err.flush();
        return status;
    }

    /** Reading every command's options would take a tenth of a second, so the one that is named stands alone. Completion needs them all. */
    private static CommandLine commands(String... args) {
        CommandLine line = new CommandLine(new Main());
        List<Class<? extends Action>> named = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type != CompletionCommand.class
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    /** Java turns each byte that it cannot decode into U+FFFD, and would make a file of that name with question marks. */
    private static boolean isGarbled(String text) {
        return text.indexOf('\uFFFD') >= 0;
    }

    private static int misused(ParameterException e, String[] args) {
        CommandLine command = e.getCommandLine();
        PrintWriter err = command.getErr();
        if (args.length == 0) {
            command.usage(err);
            return BAD_INPUT;
        }
        err.println("error: " + e.getMessage());
        if (command.getParent() == null && !args[0].startsWith("-")) {
            err.println("For the command, "
                    + Words.suggest(
                            args[0], List.copyOf(command.getSubcommands().keySet())) + ".");
        } else {
            CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
        }
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int failed(Throwable e, PrintWriter err) {
        if (e instanceof InputException || e instanceof InvalidPathException) {
            err.println("error: " + e.getMessage());
            return BAD_INPUT;
        }
        if (e instanceof IOException io) {
            err.println("error: " + SafeFiles.cause(io));
        } else {
            err.println(
                    Extensions.threw(e)
                            ? "error: this is a fault in an extension's code:"
                            : "error: this is a fault in gammatoys, not in your input. Please report it with these lines:");
            e.printStackTrace(err);
        }
        return FAILURE;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"gammatoys " + Program.VERSION};
        }
    }
}
