package org.gammatoys.runner.measurement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.input.YamlWriter;
import org.gammatoys.runner.io.FileSuffix;
import org.gammatoys.runner.io.SealedFile;
import org.gammatoys.runner.io.Text;

/** Writes a fit's x+-, y+- and xi as a measurement file. */
public final class MeasurementWriter {
    private static final int MAX_NAME = 1000;

    private MeasurementWriter() {}

    /** Refuses a name that promises another format, and any file but one that {@link #write} left as it is. */
    public static void requireFree(Path file) {
        FileSuffix.promised(file.toString())
                .filter(suffix -> !suffix.matches("ya?ml"))
                .ifPresent(suffix -> {
                    throw new InputException("--measurement: " + file + " promises the format ." + suffix
                            + ", but a measurement is written as YAML; end the name in .yaml");
                });
        if (Files.isDirectory(file)) {
            throw new InputException("--measurement: " + file + " is a folder; name a file");
        }
        new SealedFile(file).obstacle().ifPresent(cause -> {
            throw new InputException("--measurement: " + file + cause + "; name another file, or remove this one");
        });
    }

    public static void write(Path file, String name, Measurement fit, List<String> comments) throws IOException {
        requireFree(file);
        String head =
                comments.stream().map(comment -> "# " + oneLine(comment) + "\n").collect(Collectors.joining());
        new SealedFile(file).write(head + YamlWriter.write(content(name, fit)));
    }

    /** Without what would end a comment, or what YAML forbids in one. */
    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]", " ");
    }

    private static Node.Mapping content(String name, Measurement fit) {
        Node.Mapping values = Node.emptyAt(Location.NOWHERE);
        for (String quantity : fit.names()) {
            boolean plain = Observables.modeOf(quantity)
                    .filter(ObservableFiles.PLAIN_XI::equalsIgnoreCase)
                    .isPresent();
            values = values.with(
                    plain ? quantity.substring(0, quantity.indexOf('.')) : quantity, number(fit.value(quantity)));
        }
        double[] errors = fit.names().stream().mapToDouble(fit::error).toArray();
        double[][] covariance = fit.covariance();
        // One triangle gives both, since an inverse is symmetric only to rounding.
        List<Node.Sequence> rows = IntStream.range(0, errors.length)
                .mapToObj(i -> numbers(IntStream.range(0, errors.length)
                        .mapToDouble(j ->
                                i == j ? 1 : covariance[Math.max(i, j)][Math.min(i, j)] / (errors[i] * errors[j]))))
                .toList();
        Node.Mapping source = Node.emptyAt(Location.NOWHERE)
                .with("name", Node.text("fit"))
                .with("errors", numbers(DoubleStream.of(errors)))
                .with("correlation", Node.list(rows));
        Node.Mapping head = Node.emptyAt(Location.NOWHERE)
                .with("name", Node.text(oneLine(name.substring(0, Math.min(name.length(), MAX_NAME)))));
        // The uncertainties come last, so that a user can append a source.
        return (fit.fingerprint().isEmpty() ? head : head.with(Fingerprint.KEY, Node.text(fit.fingerprint())))
                .with("values", values)
                .with("uncertainties", Node.list(List.of(source)));
    }

    private static Node.Sequence numbers(DoubleStream values) {
        return Node.list(values.mapToObj(MeasurementWriter::number).toList());
    }

    private static Node.Scalar number(double value) {
        return Node.plain(Text.exact(value));
    }
}
