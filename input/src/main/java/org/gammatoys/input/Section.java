package org.gammatoys.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads the keys of one YAML mapping. It keeps an echo of all that it handed out, defaults included, so the filled-in
 * form of a file cannot differ from what was used.
 */
public final class Section {
    private final Node.Mapping mapping;
    private final String path;
    private final Map<String, Supplier<Node>> echo = new LinkedHashMap<>();

    private boolean asWritten;

    private Section(Node.Mapping mapping, String path) {
        this.mapping = mapping;
        this.path = path;
    }

    public static Section root(Node node) {
        return new Section(new Value(node, "the file").mapping(), "");
    }

    /** Refuses a file from a later release before its new keys are taken for mistakes. */
    public Section requireFormat(int latest) {
        if (whole("format", Limits.between(1, Integer.MAX_VALUE), latest) > latest) {
            throw error("format", "this file is from a later gammatoys; this one reads format " + latest);
        }
        return this;
    }

    public Section allow(String... keys) {
        return allow(List.of(keys));
    }

    /** Refuses any other key. One that starts with "x-" is passed over: it is a place to define anchors. */
    public Section allow(List<String> keys) {
        for (Node.Entry entry : mapping.entries()) {
            String key = entry.key();
            if (keys.stream().noneMatch(key::equalsIgnoreCase) && !key.regionMatches(true, 0, "x-", 0, 2)) {
                String advice = key.matches("\\d+")
                        ? "between braces a comma ends a value, so write "
                                + (key.length() == 3 ? "thousands without one, and " : "") + "decimals with a point"
                        : key.endsWith(")")
                                ? "between braces a comma ends a value, so put a formula that has one in quotes"
                                : key.contains(":") ? "a colon needs a space after it" : Words.suggest(key, keys);
                throw entry.where()
                        .error("unknown key " + Words.quote(key) + (path.isEmpty() ? "" : " in " + path) + "; "
                                + advice);
            }
        }
        return this;
    }

    /** Reads the key that says what the section is, and allows the common keys and those of that kind. */
    public <T> T kind(String key, Choices<T> kinds, List<String> common, Function<T, List<String>> keysOf) {
        List<T> possible = has(key) ? List.of(value(key).choice(kinds)) : kinds.values();
        allow(Stream.concat(common.stream(), possible.stream().flatMap(kind -> keysOf.apply(kind).stream()))
                .distinct()
                .toList());
        return choice(key, kinds);
    }

    public boolean has(String key) {
        return mapping.find(key).isPresent();
    }

    /** The key's value, which the caller must {@link #echo(String, Node)} once it has a type. */
    public Value value(String key) {
        Node.Entry entry = mapping.find(key).orElseThrow(() -> missing(key));
        return new Value(entry.value(), pathOf(key));
    }

    public InputException missing(String key) {
        return mapping.where()
                .error("the key '" + key + "' is missing" + (path.isEmpty() ? "" : " from " + path) + "; add it");
    }

    public String text(String key) {
        String text = value(key).text();
        echo(key, Node.text(text));
        return text;
    }

    public double number(String key, Limits limits) {
        return echoNumber(key, value(key).number(limits));
    }

    public double number(String key, Limits limits, double fallback) {
        return has(key) ? number(key, limits) : echoNumber(key, fallback);
    }

    public List<Double> numbers(String key, Limits limits) {
        List<Double> numbers = value(key).items(Integer.MAX_VALUE).stream()
                .map(item -> item.number(limits))
                .toList();
        return echoList(key, numbers, Words::number);
    }

    public int whole(String key, Limits limits) {
        int number = Math.toIntExact(value(key).whole(limits));
        echo(key, Node.plain(Integer.toString(number)));
        return number;
    }

    public int whole(String key, Limits limits, int fallback) {
        return has(key) ? whole(key, limits) : (int) echoNumber(key, fallback);
    }

    public boolean flag(String key, boolean fallback) {
        boolean flag = has(key) ? value(key).flag() : fallback;
        echo(key, Node.plain(Boolean.toString(flag)));
        return flag;
    }

    public <T> T choice(String key, Choices<T> choices) {
        return choice(key, choices, value(key).choice(choices));
    }

    public <T> T choice(String key, Choices<T> choices, T fallback) {
        T choice = has(key) ? value(key).choice(choices) : fallback;
        echo(key, Node.plain(choices.naming().apply(choice)));
        return choice;
    }

    public <T> List<T> choices(String key, Choices<T> choices, List<T> fallback) {
        List<T> chosen = has(key)
                ? value(key).items(choices.values().size()).stream()
                        .map(item -> item.choice(choices))
                        .toList()
                : fallback;
        if (Set.copyOf(chosen).size() < chosen.size()) {
            throw error(key, "lists the same entry twice");
        }
        return echoList(key, chosen, choices.naming());
    }

    public Section section(String key) {
        return child(key, value(key).mapping());
    }

    /** A section all of whose keys have defaults, so that it may be absent or left empty. */
    public Section sectionOrEmpty(String key) {
        boolean empty = !has(key) || (value(key).node() instanceof Node.Scalar scalar && scalar.isNull());
        return empty ? child(key, Node.emptyAt(mapping.where())) : section(key);
    }

    public List<Section> sections(String key, int max) {
        List<Section> sections = value(key).items(max).stream()
                .map(item -> new Section(item.mapping(), pathOf(key)))
                .toList();
        echo.put(key, () -> Node.list(sections.stream().map(Section::echo).toList()));
        return sections;
    }

    /** Runs a constructor that checks its arguments, and gives its complaint this section's line. */
    public <T> T build(Supplier<T> constructor) {
        return build("", constructor);
    }

    /** Likewise, with the line of the key. */
    public <T> T build(String key, Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (InputException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw error(key, String.valueOf(e.getMessage()));
        }
    }

    /** Runs a check, and gives its complaint the line of the key. */
    public void check(String key, Runnable check) {
        build(key, () -> {
            check.run();
            return key;
        });
    }

    /** An error on the key's line, or on the section's if the key is absent. */
    public InputException error(String key, String cause) {
        return mapping.find(key)
                .map(Node.Entry::where)
                .orElse(mapping.where())
                .error((key.isEmpty() ? path : pathOf(key)) + ": " + cause);
    }

    public void echo(String key, Node value) {
        echo.put(key, () -> value);
    }

    /** Makes the echo the section itself, for one whose keys cannot be read here. */
    public void echoAsWritten() {
        asWritten = true;
    }

    /** All that has been read, in the order of reading, in its standard spelling. */
    public Node.Mapping echo() {
        if (asWritten) {
            return mapping;
        }
        List<Node.Entry> entries = new ArrayList<>();
        echo.forEach((key, value) -> entries.add(new Node.Entry(Location.NOWHERE, key, value.get())));
        return new Node.Mapping(Location.NOWHERE, entries);
    }

    private Section child(String key, Node.Mapping content) {
        Section child = new Section(content, pathOf(key));
        echo.put(key, child::echo);
        return child;
    }

    private <T> List<T> echoList(String key, List<T> items, Function<T, String> spelling) {
        echo(key, Node.list(items.stream().map(spelling).map(Node::plain).toList()));
        return items;
    }

    private double echoNumber(String key, double number) {
        echo(key, Node.plain(Words.number(number)));
        return number;
    }

    private String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
