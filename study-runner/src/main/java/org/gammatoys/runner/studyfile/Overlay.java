package org.gammatoys.runner.studyfile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.Node;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;

/** Changes keys in a study before it is read, for a scan or a variation. A path is keys joined by dots. */
final class Overlay {
    private static final List<String> ROOTS = List.of(
            "model", "truth", "events", "detector", DecayReader.ASSUME, "decays", PointReader.LUMINOSITY, "estimators");

    /** Keys that take one number for all modes, or one for each. */
    private static final Set<String> PER_MODE =
            Set.of("fraction", "productionasymmetry", "persignal", "mean", "sigma", "slope");

    /** A path within a search that starts with a key such as rB.Dpi. */
    private static final Pattern OF_A_MODE = Pattern.compile("(?i)(deltaB|rB)\\.(?!(from|to|step)$)[^.]+");
    /** Mappings whose keys are alternatives, so that a new one replaces the old instead of adding to it. */
    private static final Set<String> WHOLE = Set.of("efficiency", "defficiency", "normalisation", "dalitz");
    /** Keys that say which estimator it is. */
    private static final Set<String> FIXED = Set.of("name", "method", "basis", "binning", "ordering", Placeholder.KEY);

    private static final int MAX_PATH = 300;

    private final Node.Entry change;

    private final List<String> modes;

    private final List<String> decays;

    private Overlay(Node.Entry change, Node.Mapping study) {
        modes = modeNames(study);
        decays = keys(study, "decays").stream()
                .filter(name -> !name.regionMatches(true, 0, "x-", 0, 2))
                .toList();
        this.change = change;
    }

    /** The study with the value at the entry's path. A mapping is merged into the one that is there. */
    static Node.Mapping apply(Node.Mapping study, Node.Entry change) {
        Overlay overlay = new Overlay(change, study);
        int named = endOfName(change.key(), estimatorNames(study));
        String path =
                change.key().substring(0, named) + change.key().substring(named).replaceAll("\\[(\\d+)]", ".$1");
        String root = head(path);
        if (ROOTS.stream().noneMatch(root::equalsIgnoreCase) || path.length() > MAX_PATH) {
            throw overlay.error("cannot be varied; it must be a path such as truth.rB. For its first part, "
                    + Words.suggest(root, ROOTS));
        }
        return (Node.Mapping) overlay.set(study, "", path, change.value());
    }

    static List<String> estimatorNames(Node.Mapping study) {
        return estimators(study).stream().flatMap(item -> name(item).stream()).toList();
    }

    /** Whether a path is that of the rotation of a {@code cumulative} estimator. An extension may have its own key of that name. */
    static boolean isRotation(Node.Mapping study, String path) {
        List<Node> all = estimators(study);
        return IntStream.range(0, all.size())
                .filter(k -> all.get(k) instanceof Node.Mapping entry
                        && entry.find("method")
                                .filter(method -> new Value(method.value(), "estimators.method").is("cumulative"))
                                .isPresent())
                .anyMatch(k -> Stream.of("." + name(all.get(k)).orElseThrow(), "." + k, "[" + k + "]")
                        .anyMatch(item -> path.equals("estimators" + item + ".rotation")));
    }

    private static List<Node> estimators(Node.Mapping study) {
        return study.find("estimators")
                .map(Node.Entry::value)
                .map(node -> node instanceof Node.Sequence list ? list.items() : List.of(node))
                .orElse(List.of());
    }

    /** Those of the modes and of the decays. */
    static Stream<String> channelNames(Node.Mapping study) {
        return Stream.concat(modeNames(study).stream(), keys(study, "decays").stream());
    }

    private static List<String> modeNames(Node.Mapping study) {
        return study.find("truth").map(truth -> keys(truth.value(), "modes")).orElse(List.of());
    }

    private static List<String> keys(Node owner, String key) {
        return owner instanceof Node.Mapping mapping
                        && mapping.find(key).map(Node.Entry::value).orElse(null) instanceof Node.Mapping names
                ? names.entries().stream().map(Node.Entry::key).toList()
                : List.of();
    }

    /** Where "estimators.NAME" ends in a path that starts so, or else 0. The name may hold dots and brackets. */
    static int endOfName(String path, List<String> names) {
        String start = "estimators.";
        return names.stream()
                .filter(name -> path.regionMatches(true, 0, start, 0, start.length())
                        && (path + ".").startsWith(name + ".", start.length()))
                .mapToInt(name -> start.length() + name.length())
                .max()
                .orElse(0);
    }

    private Node set(Node target, String key, String path, Node value) {
        if (path.isEmpty()) {
            return merge(target, key, value);
        }
        if (key.equals("estimators") && target instanceof Node.Mapping single) {
            return set(Node.list(List.of(single)), key, path, value);
        }
        if (key.equals("decays") && !(target instanceof Node.Mapping)) {
            // An estimator's list of decays is a mapping in which none has keys of its own.
            List<String> names = new Value(target, "estimators.decays")
                    .items(ChannelNames.MAX).stream().map(Value::text).toList();
            return set(each(names, Node.emptyAt(target.where())), key, path, value);
        }
        if (PER_MODE.contains(key) && target instanceof Node.Scalar) {
            // The other modes keep the number that all had.
            return set(each(modes, target), key, path, value);
        }
        if (target instanceof Node.Sequence list) {
            return setItem(list, path, value);
        }
        Matcher ofMode = OF_A_MODE.matcher(path);
        String head = key.equals("search") && ofMode.lookingAt() ? ofMode.group() : head(path);
        String lower = head.toLowerCase(Locale.ROOT);
        if (FIXED.contains(lower) && !key.equals("decays") && modes.stream().noneMatch(head::equalsIgnoreCase)) {
            throw error("an estimator's " + head + " cannot be varied; add another estimator instead");
        }
        Node.Mapping empty = Node.emptyAt(change.where());
        Node.Mapping mapping = target instanceof Node.Mapping found ? found : empty;
        // An estimator that picks no decays has all, and keeps them when one gets a key of its own.
        Node child =
                mapping.find(head).map(Node.Entry::value).orElse(lower.equals("decays") ? each(decays, empty) : empty);
        return mapping.with(head, set(child, lower, tail(path, head), value));
    }

    private static Node.Mapping each(List<String> names, Node value) {
        return new Node.Mapping(
                value.where(),
                names.stream()
                        .map(name -> new Node.Entry(value.where(), name, value))
                        .toList());
    }

    private Node merge(Node target, String key, Node value) {
        if (!(value instanceof Node.Mapping changes) || WHOLE.contains(key)) {
            if (key.equals("estimators")) {
                throw error("name the estimator and its key, as in estimators.NAME.spacing");
            }
            return value;
        }
        Node merged = target;
        for (Node.Entry entry : changes.entries()) {
            merged = set(merged, key, entry.key(), entry.value());
        }
        return merged;
    }

    /** An item is picked by its name, which may itself hold dots, or by its position from 0. */
    private Node setItem(Node.Sequence list, String path, Node value) {
        List<Node> items = new ArrayList<>(list.items());
        List<String> names = IntStream.range(0, items.size())
                .mapToObj(k -> name(items.get(k)).orElse(Integer.toString(k)))
                .toList();
        String name = names.stream()
                .filter(one -> path.equals(one) || path.startsWith(one + "."))
                .max(Comparator.comparingInt(String::length))
                .orElse(head(path));
        int k = names.contains(name)
                ? names.indexOf(name)
                : name.matches("\\d{1,6}") ? Integer.parseInt(name) : items.size();
        if (k >= items.size()) {
            throw error("there is no entry " + Words.quote(name) + "; " + Words.suggest(name, names));
        }
        items.set(k, set(items.get(k), "", tail(path, name), value));
        return new Node.Sequence(list.where(), items);
    }

    private static Optional<String> name(Node item) {
        return item instanceof Node.Mapping mapping
                ? mapping.find("name")
                        .or(() -> mapping.find("method"))
                        .map(entry -> new Value(entry.value(), "estimators.name").text())
                : Optional.empty();
    }

    private static String head(String path) {
        return path.contains(".") ? path.substring(0, path.indexOf('.')) : path;
    }

    private static String tail(String path, String head) {
        return path.substring(Math.min(path.length(), head.length() + 1));
    }

    private InputException error(String cause) {
        return change.where().error(Words.quote(change.key()) + ": " + cause);
    }
}
