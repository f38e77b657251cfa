package org.gammatoys.runner.root;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.input.Words;

/** A tree whose columns have been listed by name, each with the way to its pages or the reason why it has none. */
final class ListedTree implements Tree {
    private final Storage storage;
    private final String name;
    private final long entries;
    private final double weight;
    private final Map<String, Source> sources = new LinkedHashMap<>();

    /** Opens a column without loading its pages. {@code what} names the column in messages. */
    interface Source {
        Column open(String what);
    }

    ListedTree(Storage storage, String name, long entries, double weight) {
        if (entries < 0) {
            throw storage.damaged("the tree " + Words.quote(name), "has a negative number of entries");
        }
        this.storage = storage;
        this.name = name;
        this.entries = entries;
        this.weight = weight;
    }

    void add(String column, Source source) {
        sources.merge(column, source, (first, second) -> refusal("is there twice, and nothing says which is meant"));
    }

    /** Lists a column that holds something else than a number, such as "an array". */
    void addUnsupported(String column, String content) {
        add(
                column,
                refusal("holds " + content
                        + ", which is not supported; a column must have one plain number for each entry"));
    }

    Source refusal(String predicate) {
        return what -> {
            throw storage.error(what + " " + predicate);
        };
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long entries() {
        return entries;
    }

    @Override
    public List<String> columns() {
        return List.copyOf(sources.keySet());
    }

    @Override
    public boolean has(String column) {
        return sources.containsKey(column);
    }

    @Override
    public boolean isArray(String column) {
        return false;
    }

    @Override
    public Map<String, String> aliases() {
        return Map.of();
    }

    @Override
    public double weight() {
        return weight;
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public Column column(String column, List<Integer> indices) {
        Source source = sources.get(column);
        if (source == null) {
            throw storage.error("the tree " + Words.quote(name) + " has no column " + Words.quote(column) + "; "
                    + Words.nearest(column, columns()));
        }
        String what = "the column " + Words.quote(column) + " of " + Words.quote(name);
        Column opened = source.open(what);
        if (!indices.isEmpty()) {
            throw storage.error(what + " is not an array; write " + column + " without an index");
        }
        return opened;
    }
}
