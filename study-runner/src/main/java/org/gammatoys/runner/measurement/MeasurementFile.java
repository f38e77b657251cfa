package org.gammatoys.runner.measurement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.input.AsymmetricErrors;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.input.YamlReader;

/** Reads a measurement file: named values, and sources of uncertainty whose covariances add. */
public final class MeasurementFile {
    static final Limits NUMBER = Limits.between(-1e12, 1e12);

    private static final int MAX_VALUES = 200;
    private static final int MAX_SOURCES = 100;
    private static final Pattern PHASE = Pattern.compile("(?i)([cs])_?([1-9]\\d{0,2})");

    private static final Pattern WITH_ERROR = Pattern.compile("\\+/?-|\u00b1|\\\\pm");

    /** A true c_i or s_i is within 1, and a measured one strays little beyond. */
    private static final double LARGEST_PHASE = 2;

    /**
     * A measurement, and where it was written.
     *
     * @param lines that of each value, by its name
     * @param uncertainties the start of the uncertainties
     */
    public record Located(Measurement measurement, Map<String, Location> lines, Location uncertainties) {
        public Location line(String value) {
            return requireNonNull(lines.get(value));
        }

        InputException error(String value, String cause) {
            return line(value).error("values: " + cause);
        }
    }

    private MeasurementFile() {}

    /** Reads the file for a caller that has checks of its own to make. */
    public static Located located(InputFile file, Consumer<String> warnings) {
        Section root = Section.root(yaml(file))
                .requireFormat(1)
                .allow("format", "name", Fingerprint.KEY, "values", "uncertainties");
        String name = root.has("name") ? root.text("name") : file.baseName();
        List<Node.Entry> entries = root.value("values").mapping().entries();
        if (entries.isEmpty() || entries.size() > MAX_VALUES) {
            throw root.error("values", "must have from 1 to " + MAX_VALUES + " entries, not " + entries.size());
        }
        double[] values = entries.stream().mapToDouble(MeasurementFile::value).toArray();
        List<String> names = entries.stream().map(Node.Entry::key).toList();

        List<ErrorSource> sources = root.sections("uncertainties", MAX_SOURCES).stream()
                .map(source -> ErrorSource.read(source, names))
                .toList();

        RepeatedSources.warnings(sources).forEach(warnings);
        double[][] covariance = Matrices.square(values.length);
        for (ErrorSource source : sources) {
            for (int i = 0; i < values.length; i++) {
                for (int j = 0; j < values.length; j++) {
                    covariance[i][j] += source.covariance(i, j);
                }
            }
        }
        for (int k = 0; k < values.length; k++) {
            if (covariance[k][k] == 0) {
                throw root.error(
                        "uncertainties",
                        "the total is not positive definite: every error of " + Words.quote(names.get(k)) + " is zero");
            }
        }
        String fingerprint = fingerprint(root, warnings);
        try {
            return new Located(
                    Measurement.of(name, names, values, covariance).withFingerprint(fingerprint),
                    entries.stream().collect(Collectors.toUnmodifiableMap(Node.Entry::key, Node.Entry::where)),
                    root.value("uncertainties").node().where());
        } catch (IllegalArgumentException e) {
            throw root.error(
                    "uncertainties",
                    "the total covariance is not positive definite, so these correlations cannot all hold. Check their signs, and that their order is that of 'values'");
        }
    }

    /** Reads the strong phases of N pairs of bins, and gives them in the order c1 to cN, s1 to sN. */
    public static Measurement phases(InputFile file, Consumer<String> warnings) {
        Located read = located(file, warnings);
        Measurement given = read.measurement();
        List<String> filed = new ArrayList<>();
        int bins = 0;
        for (String name : given.names()) {
            Matcher match = PHASE.matcher(name);
            if (!match.matches()) {
                throw read.error(
                        name,
                        Words.quote(name)
                                + " is not a strong phase; a file of phases holds c1 to cN and s1 to sN, for the positive bins");
            }
            String standard = match.group(1).toLowerCase(Locale.ROOT) + match.group(2);
            if (filed.contains(standard)) {
                throw read.error(name, standard + " is given twice");
            }
            filed.add(standard);
            if (Math.abs(given.value(name)) > LARGEST_PHASE) {
                throw read.error(
                        name,
                        name + " is " + Words.number(given.value(name))
                                + ", but c_i and s_i lie between -1 and 1. If the values and errors are times 100, divide them by 100");
            }
            bins = Math.max(bins, Integer.parseInt(match.group(2)));
        }
        List<String> names = Observables.phaseNames(bins);
        for (String name : names) {
            if (!filed.contains(name)) {
                throw read.error(
                        given.names().get(0),
                        name + " is missing; " + bins + " pairs of bins need c1 to c" + bins + " and s1 to s" + bins);
            }
        }
        if (given.names().stream().filter(name -> given.error(name) > 1).count() > bins) {
            throw read.uncertainties()
                    .error(
                            "uncertainties: most errors are above 1, but c_i and s_i lie between -1 and 1. If the errors are times 100, divide them by 100");
        }
        int[] order = names.stream().mapToInt(filed::indexOf).toArray();
        return Measurement.of(
                given.name(), names, Matrices.pick(given.values(), order), Matrices.pick(given.covariance(), order));
    }

    /** A damaged one takes nothing from the values, so the file still opens. */
    private static String fingerprint(Section root, Consumer<String> warnings) {
        if (!root.has(Fingerprint.KEY)) {
            return "";
        }
        Node given = root.value(Fingerprint.KEY).node();
        if (given instanceof Node.Scalar scalar
                && Fingerprint.parse(scalar.text()).isPresent()) {
            return scalar.text();
        }
        warnings.accept(
                given.where()
                        + ": the fingerprint is not as extract wrote it, so it cannot show whether these data count twice. Copy it from a newly written file, or delete it.");
        return "";
    }

    private static double value(Node.Entry entry) {
        if (entry.key().matches("\\d+")) {
            throw entry.where()
                    .error("values: " + Words.quote(entry.key())
                            + " is not a name; between braces a comma ends a value, so write decimals with a point");
        }
        Value value = new Value(entry.value(), "values." + entry.key());
        if (!(entry.value() instanceof Node.Scalar scalar)
                || WITH_ERROR.matcher(scalar.text()).find()) {
            throw value.error("must be a number alone, with its error under 'uncertainties'"
                    + (isAsymmetric(entry.value()) ? "; " + AsymmetricErrors.ADVICE : ""));
        }
        return value.number(NUMBER);
    }

    /** LaTeX's braces end a value between brackets, so such errors are a fault of syntax. */
    private static Node yaml(InputFile file) {
        try {
            return YamlReader.read(file);
        } catch (InputException e) {
            List<String> lines = file.text(YamlReader.MAX_BYTES).lines().toList();
            for (int k = 0; k < lines.size(); k++) {
                Location line = file.at(k + 1L);
                Optional<String> advice = AsymmetricErrors.advice(lines.get(k).split("#", 2)[0]);
                if (advice.isPresent()
                        && lines.get(k).matches(".*[_^]\\{.*")
                        && String.valueOf(e.getMessage()).startsWith(line + ":")) {
                    throw line.error(advice.get());
                }
            }
            throw e;
        }
    }

    /** Whether a value comes with more than one error, or with one side of one. */
    private static boolean isAsymmetric(Node value) {
        return value instanceof Node.Mapping keys
                ? keys.entries().stream().anyMatch(key -> ErrorSource.isOneSided(key.key()))
                : value instanceof Node.Sequence list && list.items().size() > 2;
    }
}
