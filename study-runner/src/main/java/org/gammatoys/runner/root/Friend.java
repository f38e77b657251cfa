package org.gammatoys.runner.root;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gammatoys.input.Words;
import org.gammatoys.runner.root.stream.NumberType;
import org.gammatoys.runner.root.stream.Storage;
import org.gammatoys.runner.root.stream.Streamed;
import org.gammatoys.runner.root.tree.Column;
import org.gammatoys.runner.root.tree.ListedTree;
import org.gammatoys.runner.root.tree.Page;
import org.gammatoys.runner.root.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A friend tree, whose entries belong to its parent's one by one, or by the values of its index if it has one. */
final class Friend {
    /** About what an entry takes in the table of an index. */
    private static final int BYTES_PER_KEY = 100;

    private static final int AMBIGUOUS = -1;

    private final Storage storage;
    private final String alias;
    private final String described;
    private final Tree parent;
    private final Tree tree;
    private final Optional<Streamed> index;

    /** The friend's entry for each of the parent's, once the index has been followed. */
    private int @Nullable [] matches;

    private record IndexValue(long major, long minor) {}

    Friend(String alias, String described, ListedTree parent, Tree tree, Optional<Streamed> index) {
        storage = parent.storage();
        this.alias = alias;
        this.described = described;
        this.parent = parent;
        this.tree = tree;
        this.index = index;
    }

    Tree tree() {
        return tree;
    }

    /** What may stand before a column's name: the name that AddFriend gave it, or its own. */
    List<String> prefixes() {
        return List.of(alias + ".", JoinedTree.prefix(tree));
    }

    /** One of its columns, in the order of the parent's entries. */
    Column column(String name, List<Integer> indices) {
        Column column = tree.column(name, indices);
        String what = "the column " + Words.quote(name) + " is in " + described;
        if (index.isEmpty()) {
            if (tree.entries() != parent.entries()) {
                throw storage.error(
                        what + ", which has " + tree.entries() + " entries for the tree's " + parent.entries()
                                + ", so that nothing says which belong together. Write the friend with one entry for each of the tree's, or give it an index with BuildIndex");
            }
            return column;
        }
        if (matches == null) {
            matches = match(index.get(), what);
        }
        return reordered(column, matches, what);
    }

    private int[] match(Streamed stored, String what) {
        String major = stored.text("fMajorName").strip();
        String minor = stored.text("fMinorName").strip();
        String indexed = what + ", whose index is " + Words.quote(major)
                + (minor.equals("0") ? "" : " and " + Words.quote(minor));
        String cure =
                ". Write the friend with one entry for each of the tree's, in the same order and without an index";
        if (!Stream.of(parent, tree).allMatch(each -> each.has(major) && (minor.equals("0") || each.has(minor)))) {
            throw storage.error(
                    indexed + "; an index is followed only if it is made of plain columns that both trees have" + cure);
        }
        storage.requireRoom(Math.max(tree.entries(), parent.entries()), BYTES_PER_KEY, "the index of " + described);
        Map<IndexValue, Integer> entries = new HashMap<>();
        Supplier<IndexValue> own = values(tree, major, minor);
        for (int entry = 0; entry < tree.entries(); entry++) {
            entries.merge(own.get(), entry, (one, another) -> AMBIGUOUS);
        }
        Supplier<IndexValue> wanted = values(parent, major, minor);
        int[] found = new int[(int) parent.entries()];
        for (int entry = 0; entry < found.length; entry++) {
            Integer match = entries.get(wanted.get());
            if (match == null || match == AMBIGUOUS) {
                throw storage.error(indexed + ", and which has " + (match == null ? "no entry" : "several entries")
                        + " with the values of the tree's entry " + entry + cure);
            }
            found[entry] = match;
        }
        return found;
    }

    private static Supplier<IndexValue> values(Tree tree, String major, String minor) {
        Column first = tree.column(major);
        Optional<Column> second = minor.equals("0") ? Optional.empty() : Optional.of(tree.column(minor));
        return () -> new IndexValue(next(first), second.map(Friend::next).orElse(0L));
    }

    private static long next(Column column) {
        column.read(new double[1], 1);
        return column.bits(0);
    }

    /** The whole column is held in memory, since its entries are wanted in any order. */
    private Column reordered(Column column, int[] order, String what) {
        double[] values = new double[(int) tree.entries()];
        column.read(values, values.length);
        NumberType type =
                column.isUnsigned() ? NumberType.UINT64 : column.isWide() ? NumberType.INT64 : NumberType.FLOAT64;
        Page page = new Page(
                order.length,
                entry -> column.isWide() ? column.bits(order[entry]) : Double.doubleToRawLongBits(values[order[entry]]),
                entry -> column.lacks(order[entry]));
        return new Column(storage, what, order.length, type, List.of(() -> page));
    }
}
