package org.gammatoys.runner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** While toys run: a bar with the time left on a terminal, and a word on how to go on after Ctrl-C. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 78;

    private final PrintWriter err;
    private final @Nullable ProgressBar bar;
    private final Thread farewell;

    Progress(PrintWriter err, String what, int done, long missing, String lastWords) {
        this.err = err;
        bar = missing > 0 && isTerminal()
                ? new ProgressBarBuilder()
                        .setTaskName(what)
                        .setInitialMax(done + missing)
                        .startsFrom(done, Duration.ZERO)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                        .build()
                : null;
        farewell = new Thread(() -> err.println("\n" + lastWords));
        Runtime.getRuntime().addShutdownHook(farewell);
    }

    void step(int toys) {
        if (bar != null) {
            bar.stepBy(toys);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            show(" ".repeat(WIDTH) + "\r");
        }
        try {
            Runtime.getRuntime().removeShutdownHook(farewell);
        } catch (IllegalStateException alreadyStopping) {
            // The hook is running, which is what it is for.
        }
    }

    private void show(String line) {
        err.print("\r" + line);
        err.flush();
    }

    /** System.console() speaks for standard input and output, so Linux is asked about standard error itself. */
    @SuppressWarnings("SystemConsoleNull") // Its replacement needs JDK 22.
    private static boolean isTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }
}
