package org.gammatoys.runner.toys;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gammatoys.input.Words;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.study.EstimatorEntry;

/** The programming errors that a run met. They are not failed fits: their toys are not stored, and the run fails. */
public final class Faults {
    public static final String NAME = "faults.log";

    /** By estimator and place in the code, so that one error in a thousand toys is told once. */
    private final Map<String, Fault> faults = new TreeMap<>();

    /** The first toy that met an error, and how many did. */
    private record Fault(String estimator, int point, int toy, Throwable error, int count) {
        Fault plus(Fault other) {
            Fault first = point < other.point || (point == other.point && toy < other.toy) ? this : other;
            return new Fault(estimator, first.point, first.toy, first.error, count + other.count);
        }

        String sentence() {
            return "A programming error stopped " + Words.quote(estimator) + " in " + count + " toys, first in toy "
                    + toy + " of point " + point + ": " + error + ", at " + place(error)
                    + ". Those toys are not stored.";
        }
    }

    synchronized void add(EstimatorEntry entry, int point, int toy, Throwable error) {
        String name = entry.names().get(0);
        faults.merge(name + " " + place(error), new Fault(name, point, toy, error, 1), Fault::plus);
    }

    public synchronized List<String> sentences() {
        return faults.values().stream().map(Fault::sentence).toList();
    }

    public synchronized void requireNone(Path folder) throws IOException {
        if (!faults.isEmpty()) {
            throw new IOException("this is a fault in an estimator's code, not in your input. The other toys are saved."
                    + " Please report it with " + folder.resolve(NAME));
        }
    }

    synchronized void throwFirst() {
        if (!faults.isEmpty()) {
            Fault first = faults.values().iterator().next();
            throw new IllegalStateException(first.sentence(), first.error);
        }
    }

    /** Keeps the stack traces. A run without faults has made every toy that an earlier log speaks of. */
    synchronized void write(Path folder) throws IOException {
        if (faults.isEmpty()) {
            Files.deleteIfExists(folder.resolve(NAME));
            return;
        }
        StringWriter text = new StringWriter();
        for (Fault fault : faults.values()) {
            text.write(fault.sentence() + "\n");
            fault.error.printStackTrace(new PrintWriter(text, true));
        }
        SafeFiles.write(folder.resolve(NAME), out -> out.write(text.toString()));
    }

    /** The innermost line that is not in Java itself or a library. */
    private static String place(Throwable error) {
        return Stream.of(error.getStackTrace())
                .filter(frame -> !frame.getClassName().matches("(java|jdk|sun|org\\.apache)\\..*"))
                .findFirst()
                .map(StackTraceElement::toString)
                .orElse("a place that Java did not record");
    }
}
