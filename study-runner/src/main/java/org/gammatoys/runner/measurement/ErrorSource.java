package org.gammatoys.runner.measurement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gammatoys.input.AsymmetricErrors;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;

/**
 * One entry under a measurement's {@code uncertainties}.
 *
 * @param name empty if it has none
 * @param errors as typed, so that their rounding is known
 */
record ErrorSource(String name, List<BigDecimal> errors, List<double[]> correlation, Location where) {
    private static final Limits ERROR = Limits.between(0, 1e12);

    /** As in "plus", "errorsUp" or "stat_low". */
    private static final Pattern SIDE = Pattern.compile(
            "(?:(?<![a-zA-Z])|(?<=[a-z])(?=[A-Z])|(?<=err|error|errors))(?i:plus|minus|up|down|upper|lower|high|low|hi|lo|pos|neg|positive|negative)(?![a-z])|[+-]\\)?$|^[+-]");

    static ErrorSource read(Section source, List<String> names) {
        source.echoAsWritten();
        for (Node.Entry entry : source.echo().entries()) {
            if (!entry.key().startsWith("x-")
                    && (isOneSided(entry.key())
                            || entry.key().toLowerCase(Locale.ROOT).contains("asym"))) {
                throw source.error(entry.key(), AsymmetricErrors.ADVICE + ", under 'errors'");
            }
        }
        source.allow("name", "errors", "correlation");
        requireSymmetric(source.value("errors"), names.size());
        List<Value> errors = source.value("errors").items(Integer.MAX_VALUE);
        errors.forEach(error -> error.number(ERROR));
        if (errors.size() != names.size()) {
            throw source.error(
                    "errors",
                    "there are " + errors.size() + " errors for " + names.size()
                            + " values; give one for each, in the order of 'values'"
                            + (errors.size() > names.size() ? ", with decimal points and not commas" : ""));
        }
        return new ErrorSource(
                source.has("name") && source.value("name").node() instanceof Node.Scalar name ? name.text() : "",
                errors.stream().map(Value::decimal).toList(),
                List.of(Correlations.read(source, names)),
                source.echo().where());
    }

    double error(int k) {
        return errors.get(k).doubleValue();
    }

    double covariance(int i, int j) {
        return correlation.get(i)[j] * (error(i) * error(j));
    }

    /** The name without the word that makes it an upper or a lower error, if it has one. */
    Optional<String> nameWithoutSide() {
        return Optional.of(SIDE.matcher(name).replaceAll("")).filter(rest -> !rest.equals(name));
    }

    static boolean isOneSided(String key) {
        return SIDE.matcher(key).find();
    }

    /** A pair within one piece of text is known to {@link Value}; these are the pairs that YAML has taken apart. */
    private static void requireSymmetric(Value errors, int values) {
        List<Value> items = errors.items(Integer.MAX_VALUE);
        for (Value item : items) {
            if (item.node() instanceof Node.Mapping sides
                    && sides.entries().stream().anyMatch(side -> isOneSided(side.key()))) {
                throw item.error(advice(sides.entries().stream()
                        .map(side -> new Value(side.value(), item.path()))
                        .toList()));
            }
            if (item.node() instanceof Node.Sequence list
                    && (list.items().size() == 2
                            || (items.size() == 2 && list.items().size() == values))) {
                throw item.error(
                        values == 2
                                ? AsymmetricErrors.ADVICE
                                        + ". If this is a covariance matrix, give 'errors' and 'correlation'"
                                : advice(item.items(Integer.MAX_VALUE)));
            }
        }
        if (items.stream().allMatch(item -> item.node() instanceof Node.Scalar)) {
            long negative =
                    items.stream().filter(item -> item.decimal().signum() < 0).count();
            if (negative > 0 && (items.size() == values + negative || items.size() == 2 * values)) {
                throw errors.error(advice(items));
            }
        }
    }

    private static String advice(List<Value> sides) {
        return sides.size() == 2 && sides.stream().allMatch(side -> side.node() instanceof Node.Scalar)
                ? AsymmetricErrors.advice(sides.get(0).decimal(), sides.get(1).decimal())
                : AsymmetricErrors.ADVICE;
    }
}
