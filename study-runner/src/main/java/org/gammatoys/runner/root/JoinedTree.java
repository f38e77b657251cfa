package org.gammatoys.runner.root;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gammatoys.input.Words;
import org.gammatoys.runner.root.tree.Column;
import org.gammatoys.runner.root.tree.ListedTree;
import org.gammatoys.runner.root.tree.Tree;

/** A tree with its friends and aliases. As in ROOT, a name means the tree's own column, or else the first friend's that has it. */
record JoinedTree(ListedTree own, List<Friend> friends, Map<String, String> aliases, List<String> warnings)
        implements Tree {
    /** Which tree has a column, under which name, and how it is read in the order of this tree's entries. */
    private record Found(Tree tree, String name, Function<List<Integer>, Column> opener) {}

    /** A tree's name without its directory, as it stands before a column's. */
    static String prefix(Tree tree) {
        return tree.name().substring(tree.name().lastIndexOf('/') + 1) + ".";
    }

    @Override
    public String name() {
        return own.name();
    }

    @Override
    public long entries() {
        return own.entries();
    }

    @Override
    public List<String> columns() {
        return Stream.concat(Stream.of(own), friends.stream().map(Friend::tree))
                .flatMap(tree -> tree.columns().stream())
                .distinct()
                .toList();
    }

    @Override
    public boolean has(String name) {
        return find(name).isPresent();
    }

    @Override
    public boolean isArray(String name) {
        return find(name).filter(found -> found.tree.isArray(found.name)).isPresent();
    }

    @Override
    public Column column(String name, List<Integer> indices) {
        return find(name)
                .orElseThrow(() -> own.storage()
                        .error("the tree " + Words.quote(name()) + " has no column " + Words.quote(name) + "; "
                                + Words.nearest(name, columns())))
                .opener
                .apply(indices);
    }

    @Override
    public double weight() {
        return own.weight();
    }

    private Optional<Found> find(String name) {
        Stream<Found> inOwn = Stream.concat(Stream.of(name), without(prefix(own), name))
                .map(column -> new Found(own, column, indices -> own.column(column, indices)));
        Stream<Found> inNamed = friends.stream()
                .flatMap(friend -> friend.prefixes().stream()
                        .flatMap(prefix -> without(prefix, name))
                        .map(column -> in(friend, column)));
        Stream<Found> inAny = friends.stream().map(friend -> in(friend, name));
        return Stream.concat(inOwn, Stream.concat(inNamed, inAny))
                .filter(found -> found.tree.has(found.name))
                .findFirst();
    }

    private static Found in(Friend friend, String name) {
        return new Found(friend.tree(), name, indices -> friend.column(name, indices));
    }

    private static Stream<String> without(String prefix, String name) {
        return name.startsWith(prefix) ? Stream.of(name.substring(prefix.length())) : Stream.empty();
    }
}
