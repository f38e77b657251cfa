package org.gammatoys.runner.studyfile;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;

/** A study's {@code scan} and {@code systematics}, as lists of changes to it. */
final class Variations {
    static final String SHARE_TOYS = "shareToys";
    private static final int MAX_POINTS = 2000;
    private static final Limits ANY = Limits.between(-1e18, 1e18);
    private static final List<String> SPELLINGS = List.of(
            "deltaB",
            "rB",
            "bPlus",
            "bMinus",
            "cpEven",
            "cpOdd",
            "dEfficiency",
            "productionAsymmetry",
            "cpEvenFraction",
            "rPlus",
            "rMinus",
            "weightsModel",
            "perSignal",
            "alphaLow",
            "nLow",
            "alphaHigh",
            "nHigh");

    /** Every combination of the scanned values, the last key changing fastest. Without a scan it is one empty list. */
    final List<List<Node.Entry>> combinations;
    /** The nominal study, under an empty name, and then each variation. */
    final Map<String, List<Node.Entry>> systematics = new LinkedHashMap<>();

    /** For each combination, the first one that has the same toys. */
    private final List<Integer> seedIndices;

    private final Node.Mapping scan;

    private final List<String> estimators;

    /** The keys that have capitals, and the names of the study's modes and decays. */
    private final List<String> spellings;

    Variations(Section root, Node.Mapping study) {
        spellings =
                Stream.concat(SPELLINGS.stream(), Overlay.channelNames(study)).toList();
        estimators = Overlay.estimatorNames(study);
        scan = standard(root.has("scan") ? root.value("scan").mapping() : Node.emptyAt(Location.NOWHERE));
        systematics.put("", List.of());
        if (root.has("systematics")) {
            readSystematics(root.value("systematics"));
        }
        List<List<Node.Entry>> all = List.of(List.of());
        for (Node.Entry axis : scan.entries()) {
            List<Value> values = new Value(axis.value(), "scan." + axis.key()).items(MAX_POINTS);
            if (values.stream().map(value -> value.number(ANY)).distinct().count() < values.size()) {
                throw axis.where().error("scan." + axis.key() + ": lists the same value twice");
            }
            if ((long) all.size() * values.size() * systematics.size() > MAX_POINTS) {
                throw axis.where().error("scan: the study has more than the limit of " + MAX_POINTS + " points");
            }
            all = all.stream()
                    .flatMap(start -> values.stream()
                            .map(value -> Stream.concat(
                                            start.stream(),
                                            Stream.of(new Node.Entry(axis.where(), axis.key(), value.node())))
                                    .toList()))
                    .toList();
        }
        combinations = all;
        Optional<Boolean> asked = root.has(SHARE_TOYS) ? Optional.of(root.flag(SHARE_TOYS, false)) : Optional.empty();
        Predicate<String> shares =
                key -> asked.map(share -> share && key.matches("(?s)(estimators|(decays\\.[^.]+\\.)?assume)\\b.*"))
                        .orElseGet(() -> Overlay.isRotation(study, key));
        Map<List<Node.Entry>, Integer> firsts = new HashMap<>();
        seedIndices = IntStream.range(0, all.size())
                .mapToObj(k -> firsts.computeIfAbsent(
                        combinations.get(k).stream()
                                .filter(change -> !shares.test(change.key()))
                                .toList(),
                        any -> k))
                .toList();
    }

    /** Points that differ only in a rotation share their toys. With {@code shareToys}, so do all that differ only in how they are fitted. */
    int seedIndex(int scanIndex) {
        return seedIndices.get(scanIndex);
    }

    boolean isSingle() {
        return scan.entries().isEmpty() && systematics.size() == 1;
    }

    static Map<String, Double> values(List<Node.Entry> combination) {
        Map<String, Double> values = new LinkedHashMap<>();
        combination.forEach(change -> values.put(change.key(), new Value(change.value(), change.key()).number(ANY)));
        return values;
    }

    /** Adds the two sections to a filled-in study. */
    Node.Mapping addTo(Node.Mapping filled) {
        List<Node> named = systematics.entrySet().stream()
                .skip(1)
                .<Node>map(variation -> new Node.Mapping(
                        Location.NOWHERE,
                        Stream.concat(
                                        Stream.of(new Node.Entry(
                                                Location.NOWHERE, "name", Node.text(variation.getKey()))),
                                        variation.getValue().stream())
                                .toList()))
                .toList();
        Node.Mapping scanned = scan.entries().isEmpty() ? filled : filled.with("scan", scan);
        return named.isEmpty() ? scanned : scanned.with("systematics", Node.list(named));
    }

    /** Takes a list of entries with a name each, or a mapping from the names. */
    private void readSystematics(Value section) {
        if (section.node() instanceof Node.Mapping byName) {
            byName.entries()
                    .forEach(entry -> add(
                            new Value(new Node.Scalar(entry.where(), entry.key(), true), "systematics"),
                            new Value(entry.value(), "systematics." + entry.key()).mapping()));
            return;
        }
        for (Value item : section.items(MAX_POINTS)) {
            Node.Entry name =
                    item.mapping().find("name").orElseThrow(() -> item.error("each variation needs a 'name'"));
            add(new Value(name.value(), "systematics.name"), item.mapping().without("name"));
        }
    }

    private void add(Value name, Node.Mapping changes) {
        if (changes.entries().isEmpty()) {
            throw name.error(
                    Words.quote(name.text()) + " changes nothing; add keys, as in 'detector: {resolution: 0.005}'");
        }
        if (systematics.put(name.text(), standard(changes).entries()) != null) {
            throw name.error("two variations are named " + Words.quote(name.text()));
        }
    }

    /** The same keys and numbers in their standard spelling, so that retyping a study does not make it another one. */
    private Node.Mapping standard(Node.Mapping mapping) {
        return new Node.Mapping(
                mapping.where(),
                mapping.entries().stream()
                        .map(entry -> new Node.Entry(
                                entry.where(),
                                standard(entry.key()),
                                entry.key().equalsIgnoreCase("estimators") ? entry.value() : standard(entry.value())))
                        .toList());
    }

    private Node standard(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return standard(mapping);
        }
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.where(), list.items().stream().map(this::standard).toList());
        }
        try {
            return new Node.Scalar(node.where(), Words.number(new Value(node, "").number(ANY)), false);
        } catch (InputException notANumber) {
            return node;
        }
    }

    /** An estimator's own name stays as it is. */
    private String standard(String path) {
        int named = Overlay.endOfName(path, estimators);
        int start = named == 0 ? 0 : path.indexOf('.');
        return path.substring(0, start).toLowerCase(Locale.ROOT)
                + path.substring(start, named)
                + Stream.of(path.substring(named).split("\\.", -1))
                        .map(part -> spellings.stream()
                                .filter(part::equalsIgnoreCase)
                                .findFirst()
                                .orElse(part.toLowerCase(Locale.ROOT)))
                        .collect(joining("."));
    }
}
