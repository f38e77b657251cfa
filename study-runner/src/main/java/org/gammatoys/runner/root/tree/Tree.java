package org.gammatoys.runner.root.tree;

import java.util.List;
import java.util.Map;

/** A TTree, TNtuple or RNTuple, with its friends. It can be read for as long as its file is open. */
public interface Tree {
    /** The path within the file, such as Tuple/DecayTree. */
    String name();

    long entries();

    /** The names of all columns, with those that cannot be read. A friend's follow, unless their names are taken. */
    List<String> columns();

    /** Whether this is one of the {@link #columns}, or another name of a column, such as {@code friend.branch}. */
    boolean has(String name);

    /** Whether the column is an array of numbers, of which only elements can be read. */
    boolean isArray(String name);

    /**
     * Starts to read a column. It refuses a name that is not there, and what is not one number for each entry.
     *
     * @param indices of an array's element, from 0 and the outermost first; none for a plain column
     */
    Column column(String name, List<Integer> indices);

    default Column column(String name) {
        return column(name, List.of());
    }

    /** The formulas that SetAlias gave names to, in this tree and in its friends. */
    default Map<String, String> aliases() {
        return Map.of();
    }

    /** The factor of every entry's weight that SetWeight gave, or 1. */
    default double weight() {
        return 1;
    }

    /** What is stored with the tree and cannot be followed, as whole sentences that start with the file's name. */
    default List<String> warnings() {
        return List.of();
    }
}
