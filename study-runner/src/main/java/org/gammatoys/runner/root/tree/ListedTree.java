package org.gammatoys.runner.root.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.gammatoys.input.Words;
import org.gammatoys.runner.root.stream.NumberType;
import org.gammatoys.runner.root.stream.Storage;

/** A tree whose columns have been listed by name, each with the way to its pages or the reason why it has none. Its caller checks the names. */
public record ListedTree(Storage storage, String name, long entries, double weight, Map<String, Listed> sources)
        implements Tree {
    /** Finds a column's pages without loading them. {@code what} names the column in messages. */
    public interface Source {
        List<Supplier<Page>> pages(String what, List<Integer> indices);
    }

    /** What is refused has no shape. */
    record Listed(Optional<Shape> shape, BiFunction<String, List<Integer>, Column> opener) {}

    public ListedTree(Storage storage, String name, long entries, double weight) {
        this(storage, name, entries, weight, new LinkedHashMap<>());
        if (entries < 0) {
            throw storage.damaged("the tree " + Words.quote(name), "has a negative number of entries");
        }
    }

    public void add(String column, Shape shape, NumberType type, Source source) {
        add(
                column,
                new Listed(
                        Optional.of(shape),
                        (what, indices) -> new Column(storage, what, entries, type, source.pages(what, indices))));
    }

    /** Lists a column that holds something else than numbers, such as "text". */
    public void addUnsupported(String column, String content) {
        addRefused(
                column,
                "holds " + content + ", which is not supported; a column must hold numbers or arrays of numbers");
    }

    public void addRefused(String column, String predicate) {
        add(column, refusal(predicate));
    }

    private void add(String column, Listed listed) {
        sources.merge(column, listed, (first, second) -> refusal("is there twice, and nothing says which is meant"));
    }

    private Listed refusal(String predicate) {
        return new Listed(Optional.empty(), (what, indices) -> {
            throw storage.error(what + " " + predicate);
        });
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
        return Optional.ofNullable(sources.get(column))
                .flatMap(Listed::shape)
                .filter(shape -> shape.rank() > 0)
                .isPresent();
    }

    @Override
    public Column column(String column, List<Integer> indices) {
        Listed listed = Objects.requireNonNull(sources.get(column), column);
        String what = "the column " + Words.quote(column) + " of " + Words.quote(name);
        Optional<String> fault = listed.shape.flatMap(shape -> shape.fault(column, indices));
        if (fault.isPresent()) {
            throw storage.error(what + " " + fault.get());
        }
        return listed.opener.apply(what, indices);
    }
}
