package org.gammatoys.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The values that a key may take, by name, in any letter case. */
public record Choices<T>(List<T> values, Function<T, String> naming) {
    public static <T> Choices<T> of(T[] values, Function<T, String> naming) {
        return new Choices<>(List.of(values), naming);
    }

    /** Constants under their own names in lower case, with hyphens for underscores. */
    public static <T extends Enum<T>> Choices<T> of(T[] values) {
        return of(values, value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    public List<String> names() {
        return values.stream().map(naming).toList();
    }

    public Optional<T> find(String name) {
        return values.stream()
                .filter(value -> naming.apply(value).equalsIgnoreCase(name))
                .findFirst();
    }
}
