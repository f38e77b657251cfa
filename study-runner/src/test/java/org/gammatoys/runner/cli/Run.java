package org.gammatoys.runner.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one call of the program gave. */
public record Run(int status, String out, String err) {
    /** A study that takes no time. Tests add their keys at its end, from line 8 on. */
    public static final String SMALL = """
        name: small
        seed: 7
        toys: 6
        truth: {gamma: 150, deltaB: 60, rB: 0.9}
        events: {bPlus: 500, bMinus: 500, d: 400}
        estimators:
          - {name: quick, method: cumulative, ordering: [R, Rbar], spacing: 0.1, bootstrap: 3, search: {rB: {from: 0.5, to: 1.2, step: 0.1}}}
        """;

    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    /** The standard output of a call that must succeed. */
    public static String ok(Object... arguments) {
        Run run = of(arguments);
        assertThat(run.status).as(run.err).isZero();
        return run.out;
    }

    /** The message of a call that must be refused as bad input. */
    public static String refused(Object... arguments) {
        Run run = of(arguments);
        assertThat(run.status).as(run.err).isEqualTo(2);
        assertThat(run.err).doesNotContain("\tat ", "Exception");
        return run.err;
    }

    /** Runs a study without plots, and gives its toys.csv. */
    public static String toys(Object study, Path folder, Object... options) throws IOException {
        ok(Stream.concat(Stream.of("run", study, "--out", folder, "--no-plots"), Stream.of(options))
                .toArray());
        return Files.readString(folder.resolve("toys.csv"));
    }

    /** The command that starts the program in a process of its own. */
    public static List<String> command(List<String> javaOptions, Object... arguments) {
        return Stream.of(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "-cp",
                                System.getProperty("java.class.path")),
                        javaOptions.stream(),
                        Stream.of(Main.class.getName()),
                        Stream.of(arguments))
                .flatMap(part -> part.map(String::valueOf))
                .toList();
    }

    /** Waits for a process, whose two streams both come as {@code out}. */
    public static Run process(ProcessBuilder builder) throws IOException {
        Process process = builder.redirectErrorStream(true).start();
        String text = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.onExit().join().exitValue(), text, "");
    }

    public static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }

    public static JsonNode summary(Path folder) throws IOException {
        return json(Files.readString(folder.resolve("summary.json")));
    }

    public static Path write(Path folder, String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Copies what is in one folder into another. */
    public static void copy(Path from, Path into) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, into.resolve(from.relativize(file)));
            }
        }
    }

    /** A map on a grid of 0.1 GeV^2 that covers the plot. */
    public static String map(DoubleBinaryOperator value) {
        return IntStream.range(0, 28 * 28)
                .mapToObj(k -> {
                    double s12 = Math.floorDiv(k, 28) / 10.0 + 0.35;
                    double s13 = (k % 28) / 10.0 + 0.35;
                    return String.format(Locale.ROOT, "%.2f %.2f %s\n", s12, s13, value.applyAsDouble(s12, s13));
                })
                .collect(joining());
    }
}
