package org.gammatoys.runner.studyfile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gammatoys.input.Node;
import org.gammatoys.input.Value;
import org.gammatoys.mass.internal.MassModel;

/**
 * Boils the keys of {@code mass} down to those of one mode. Any value may be given for each mode, and {@code assume.mass} may change any.
 *
 * @param names takes the names of modes that are met, with the line that has them
 */
record MassKeys(String mode, Consumer<Node.Entry> names) {
    static final String RANGE = "range";
    static final String BACKGROUNDS = "backgrounds";
    static final String SHAPE = "shape";
    static final String PER_SIGNAL = "perSignal";
    static final String DALITZ = "dalitz";
    static final String PARAMETERS = "parameters";

    /** Stands for the perSignal of a background that this mode lacks. */
    private static final Node LACKED = Node.plain("lacked");

    /** A component that is 'none', or that leaves this mode out, is not among the result's. */
    Node.Mapping of(List<Node.Mapping> layers) {
        Node.Mapping merged = Node.emptyAt(layers.get(0).where());
        Node.Mapping backgrounds = merged;
        for (Node.Mapping layer : layers) {
            for (Node.Entry entry : layer.entries()) {
                if (entry.key().equalsIgnoreCase(BACKGROUNDS)) {
                    Value all = new Value(entry.value(), "mass." + BACKGROUNDS);
                    backgrounds = all.is("none") ? Node.emptyAt(entry.where()) : backgrounds;
                    for (Node.Entry background : all.is("none")
                            ? List.<Node.Entry>of()
                            : all.mapping().entries()) {
                        backgrounds = withComponent(backgrounds, background, all.path());
                    }
                } else {
                    merged = entry.key().equalsIgnoreCase(MassModel.SIGNAL)
                            ? withComponent(merged, entry, "mass")
                            : withValue(merged, entry);
                }
            }
        }
        return merged.with(
                BACKGROUNDS,
                new Node.Mapping(
                        backgrounds.where(),
                        backgrounds.entries().stream()
                                .filter(own -> ((Node.Mapping) own.value())
                                        .find(PER_SIGNAL)
                                        .filter(found -> found.value().equals(LACKED))
                                        .isEmpty())
                                .toList()));
    }

    /** Keys that say everything themselves, and so replace the earlier ones. */
    static boolean isWhole(Node.Mapping layer) {
        return layer.find(RANGE).isPresent() && layer.find(MassModel.SIGNAL).isPresent();
    }

    private Node.Mapping withComponent(Node.Mapping all, Node.Entry component, String path) {
        boolean byMode = component.value() instanceof Node.Mapping keys
                && !keys.entries().isEmpty()
                && keys.entries().stream()
                        .allMatch(own -> ShapeReader.KEYS.stream().noneMatch(own.key()::equalsIgnoreCase)
                                && (own.value() instanceof Node.Mapping || new Value(own.value(), path).is("none")));
        Optional<Value> given = (byMode ? pick(component.value()) : Optional.of(component.value()))
                .map(node -> new Value(node, path + "." + component.key()));
        if (given.isEmpty()) {
            return all;
        }
        if (given.get().is("none")) {
            return all.without(component.key());
        }

        Node.Mapping changes = given.get().mapping();
        Node.Mapping keys =
                all.find(component.key()).map(old -> (Node.Mapping) old.value()).orElse(Node.emptyAt(changes.where()));
        boolean isNew = keys.entries().isEmpty();
        Function<Node.Mapping, Optional<String>> shape = own -> own.find(SHAPE)
                .flatMap(found -> pick(found.value()))
                .map(node -> new Value(node, path).text().toLowerCase(Locale.ROOT));
        if (shape.apply(changes).isPresent() && !shape.apply(changes).equals(shape.apply(keys))) {
            // Another shape has other parameters.
            keys = new Node.Mapping(
                    changes.where(),
                    keys.entries().stream()
                            .filter(own -> own.key().equalsIgnoreCase(PER_SIGNAL)
                                    || own.key().equalsIgnoreCase(DALITZ))
                            .toList());
        }
        for (Node.Entry entry : changes.entries()) {
            keys = withValue(keys, entry);
        }

        // It is kept until the end, since a later layer may change it without giving its shape again.
        boolean lacked = isNew
                && changes.find(PER_SIGNAL).isPresent()
                && keys.find(PER_SIGNAL).isEmpty();
        return all.with(component.key(), lacked ? keys.with(PER_SIGNAL, LACKED) : keys);
    }

    private Node.Mapping withValue(Node.Mapping keys, Node.Entry entry) {
        boolean isMapping = entry.key().equalsIgnoreCase(DALITZ)
                || entry.key().equalsIgnoreCase(PARAMETERS)
                || entry.key().regionMatches(true, 0, "x-", 0, 2);
        if (entry.key().equalsIgnoreCase(PARAMETERS) && entry.value() instanceof Node.Mapping changes) {
            Node.Mapping values = keys.find(PARAMETERS)
                    .map(old -> new Value(old.value(), PARAMETERS).mapping())
                    .orElse(Node.emptyAt(changes.where()));
            for (Node.Entry own : changes.entries()) {
                values = withValue(values, own);
            }
            return keys.with(entry.key(), values);
        }
        return (isMapping ? Optional.of(entry.value()) : pick(entry.value()))
                .map(value -> keys.with(entry.key(), value))
                .orElse(keys);
    }

    private Optional<Node> pick(Node value) {
        if (value instanceof Node.Mapping byMode) {
            byMode.entries().forEach(names);
            return byMode.find(mode).map(Node.Entry::value);
        }
        return Optional.of(value);
    }
}
