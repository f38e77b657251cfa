package org.gammatoys.runner.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.Words;

/** Finds a source of uncertainty that others of its file already hold, by its errors or by its name. */
final class RepeatedSources {
    private static final Pattern FILLER = Pattern.compile("uncertaint(y|ies)|unc\\b|err(ors?)?|sigma|[^a-z]");
    private static final Pattern TOTAL =
            Pattern.compile("(grand)?tot(al)?|overall|comb(ined)?|sum|all|full|(tot(al)?)?stat.*sys.*");
    private static final Pattern SUBTOTAL =
            Pattern.compile("(?i).*(?<![a-z])(sub)?(tot|total|sum|combined|overall)(?![a-z]).*");

    /** A sum is taken to agree within the first share whatever its digits, and never beyond the second. */
    private static final double CLOSE = 0.01;

    private static final double FAR = 0.04;
    private static final double FAR_IF_NAMED = 0.2;

    /** Among fewer values, some run of sources adds up to another too often by chance. */
    private static final int TELLING = 3;

    private RepeatedSources() {}

    static List<String> warnings(List<ErrorSource> sources) {
        return IntStream.range(0, sources.size())
                .mapToObj(k -> sum(sources, k)
                        .or(() -> copy(sources, k))
                        .or(() -> namedTotal(sources, k))
                        .map(sentence -> sources.get(k).where() + ": uncertainties: " + sentence))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Its parts are all the others, any two, or a run of them beside it. */
    private static Optional<String> sum(List<ErrorSource> sources, int k) {
        ErrorSource total = sources.get(k);
        List<ErrorSource> others = others(sources, k);
        List<List<ErrorSource>> candidates = new ArrayList<>(List.of(others));
        if (total.errors().stream().distinct().count() >= TELLING
                || SUBTOTAL.matcher(total.name()).matches()) {
            for (int i = 0; i < others.size(); i++) {
                candidates.add(i < k ? others.subList(i, k) : others.subList(k, i + 1));
            }
            for (int i = 0; i < others.size(); i++) {
                for (int j = 0; j < i; j++) {
                    candidates.add(List.of(others.get(j), others.get(i)));
                }
            }
        }
        return candidates.stream()
                .filter(parts -> parts.size() > 1 && addUpTo(parts, total))
                // Small parts beside a large one add up to it whatever they are.
                .filter(parts -> isNamedTotal(total) || parts.stream().noneMatch(part -> addUpTo(List.of(part), total)))
                .findFirst()
                .map(
                        parts -> "the errors of " + label(total) + " are those of " + labels(parts)
                                + " in quadrature. All sources are added, so these count twice and the errors are too large. Keep either the total or its parts.");
    }

    private static boolean addUpTo(List<ErrorSource> parts, ErrorSource total) {
        double far = SUBTOTAL.matcher(total.name()).matches() ? FAR_IF_NAMED : FAR;
        return IntStream.range(0, total.errors().size()).allMatch(k -> {
            double sum = Math.sqrt(
                    parts.stream().mapToDouble(part -> part.covariance(k, k)).sum());
            double ofParts = parts.stream()
                    .mapToDouble(part -> halfDigit(part, k) * part.error(k) / sum)
                    .sum();
            double rounding = halfDigit(total, k) + (sum == 0 ? 0 : ofParts);
            double gap = Math.abs(sum - total.error(k));
            return gap <= CLOSE * sum || gap <= Math.min(rounding, far * sum);
        });
    }

    private static double halfDigit(ErrorSource source, int k) {
        return source.errors().get(k).ulp().doubleValue() / 2;
    }

    private static Optional<String> copy(List<ErrorSource> sources, int k) {
        ErrorSource own = sources.get(k);
        boolean telling = own.errors().stream()
                        .filter(error -> error.signum() > 0)
                        .distinct()
                        .count()
                >= TELLING;
        for (ErrorSource earlier : sources.subList(0, k)) {
            if (own.nameWithoutSide().isPresent()
                    && own.nameWithoutSide().equals(earlier.nameWithoutSide())
                    && !own.name().equals(earlier.name())) {
                return Optional.of(
                        labels(List.of(earlier, own))
                                + " look like the two sides of one error, which then counts twice, since all sources are added. If so, give one source, with the mean of the two sizes.");
            }
            boolean sameName = !own.name().isEmpty() && own.name().equalsIgnoreCase(earlier.name());
            if ((sameName || telling)
                    && IntStream.range(0, own.errors().size()).allMatch(i -> own.error(i) == earlier.error(i))) {
                return Optional.of(label(own) + " has the same errors as " + label(earlier)
                        + ". If that is one source, it counts twice; give it once.");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> namedTotal(List<ErrorSource> sources, int k) {
        ErrorSource total = sources.get(k);
        List<ErrorSource> within = others(sources, k).stream()
                .filter(part -> IntStream.range(0, total.errors().size())
                        .allMatch(i -> part.error(i) <= total.error(i) + halfDigit(total, i)))
                .toList();
        return isNamedTotal(total) && !within.isEmpty()
                ? Optional.of(
                        "all sources are added, so if " + label(total) + " includes " + labels(within)
                                + ", the errors are too large: keep either the total or its parts. If it does not, name it for what it holds.")
                : Optional.empty();
    }

    private static boolean isNamedTotal(ErrorSource source) {
        return TOTAL.matcher(
                        FILLER.matcher(source.name().toLowerCase(Locale.ROOT)).replaceAll(""))
                .matches();
    }

    private static List<ErrorSource> others(List<ErrorSource> sources, int k) {
        return Stream.concat(sources.stream().limit(k), sources.stream().skip(k + 1L))
                .toList();
    }

    private static String labels(List<ErrorSource> sources) {
        return sources.stream().map(RepeatedSources::label).collect(Collectors.joining(" and "));
    }

    private static String label(ErrorSource source) {
        return source.name().isEmpty() ? "the source on line " + source.where().line() : Words.quote(source.name());
    }
}
