package org.gammatoys.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A YAML value that remembers where it was written. Scalars stay text until a key's reader gives them a type. */
public sealed interface Node {
    Location where();

    /** A single value. {@code isText} says that it was quoted, or must be read back as text. */
    record Scalar(Location where, String text, boolean isText) implements Node {
        /** Whether the key was left without a value. */
        public boolean isNull() {
            return !isText && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
        }
    }

    /** A list. */
    record Sequence(Location where, List<Node> items) implements Node {}

    /** One key of a mapping, and the line of that key. */
    record Entry(Location where, String key, Node value) {}

    /** Keys with values. Letter case does not tell keys apart. */
    record Mapping(Location where, List<Entry> entries) implements Node {
        public Optional<Entry> find(String key) {
            for (Entry entry : entries) {
                if (entry.key.equalsIgnoreCase(key)) {
                    return Optional.of(entry);
                }
            }
            return Optional.empty();
        }

        /** A copy in which the key has this value, in its old position and spelling if it had one. */
        public Mapping with(String key, Node value) {
            List<Entry> copy = new ArrayList<>(entries);
            Entry entry = new Entry(value.where(), find(key).map(Entry::key).orElse(key), value);
            find(key).ifPresentOrElse(old -> copy.set(copy.indexOf(old), entry), () -> copy.add(entry));
            return new Mapping(where, copy);
        }

        public Mapping without(String key) {
            return new Mapping(
                    where,
                    entries.stream()
                            .filter(entry -> !entry.key.equalsIgnoreCase(key))
                            .toList());
        }
    }

    static Scalar text(String text) {
        return new Scalar(Location.NOWHERE, text, true);
    }

    /** A number, a flag or a keyword. */
    static Scalar plain(String text) {
        return new Scalar(Location.NOWHERE, text, false);
    }

    static Sequence list(List<? extends Node> items) {
        return new Sequence(Location.NOWHERE, List.copyOf(items));
    }

    static Mapping emptyAt(Location where) {
        return new Mapping(where, List.of());
    }
}
