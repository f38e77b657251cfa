package org.gammatoys.runner.around;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammatoys.extractor.internal.problem.Warnings;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.runner.study.StudyModes;

/** Edits YAML that has already been read without error. */
final class Keys {
    static final Node.Mapping NONE = Node.emptyAt(Location.NOWHERE);

    private Keys() {}

    static Optional<Node> at(Node.Mapping keys, String key) {
        return keys.find(key).map(Node.Entry::value);
    }

    /** Empty if the key is absent, or is no mapping. */
    static Node.Mapping section(Node.Mapping keys, String key) {
        return at(keys, key).orElse(NONE) instanceof Node.Mapping section ? section : NONE;
    }

    static Node.Mapping only(Node.Mapping keys, String... kept) {
        return new Node.Mapping(
                keys.where(),
                keys.entries().stream()
                        .filter(entry -> Stream.of(kept).anyMatch(entry.key()::equalsIgnoreCase))
                        .toList());
    }

    /** An empty section is left out. */
    static Node.Mapping with(Node.Mapping keys, String key, Node.Mapping section) {
        return section.entries().isEmpty() ? keys.without(key) : keys.with(key, section);
    }

    /** The second's keys replace the first's. */
    static Node.Mapping merged(Node.Mapping first, Node.Mapping second) {
        Node.Mapping all = first;
        for (Node.Entry entry : second.entries()) {
            all = all.with(entry.key(), entry.value());
        }
        return all;
    }

    static Node.Mapping of(Map<String, ? extends Node> values) {
        return new Node.Mapping(
                Location.NOWHERE,
                values.entrySet().stream()
                        .map(own -> new Node.Entry(Location.NOWHERE, own.getKey(), own.getValue()))
                        .toList());
    }

    /** A value for each mode, or the one value if the modes have no names. */
    static Node byMode(StudyModes modes, Map<String, ? extends Node> values) {
        return modes.named() ? of(values) : values.values().iterator().next();
    }

    /** Seven digits are finer than any error, and short enough to read. */
    static Node number(double value) {
        return Node.plain(Warnings.digits(value, 7));
    }
}
