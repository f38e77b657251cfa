package org.gammatoys.extractor.internal.algebra;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A polynomial in named parameters. It is immutable. */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(Map.of());
    public static final Polynomial ONE = constant(1);

    private final Map<List<String>, Double> terms;

    private Polynomial(Map<List<String>, Double> terms) {
        this.terms = terms;
    }

    public static Polynomial constant(double value) {
        return new Polynomial(Map.of(List.of(), value));
    }

    public static Polynomial of(String parameter) {
        return new Polynomial(Map.of(List.of(parameter), 1.0));
    }

    public static Polynomial sum(List<Polynomial> parts) {
        Map<List<String>, Double> sum = new LinkedHashMap<>();
        parts.forEach(
                part -> part.terms.forEach((factors, coefficient) -> sum.merge(factors, coefficient, Double::sum)));
        sum.values().removeIf(coefficient -> coefficient == 0);
        return new Polynomial(sum);
    }

    /** Each product of parameters, with a parameter repeated for its power, and its coefficient. */
    public Map<List<String>, Double> terms() {
        return Collections.unmodifiableMap(terms);
    }

    public Polynomial plus(Polynomial other) {
        return sum(List.of(this, other));
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.times(-1));
    }

    public Polynomial times(double factor) {
        return times(constant(factor));
    }

    public Polynomial times(Polynomial other) {
        Map<List<String>, Double> product = new LinkedHashMap<>();
        terms.forEach((mine, a) -> other.terms.forEach((theirs, b) -> product.merge(
                Stream.concat(mine.stream(), theirs.stream()).sorted().toList(), a * b, Double::sum)));
        return new Polynomial(product);
    }

    public Polynomial squared() {
        return times(this);
    }
}
