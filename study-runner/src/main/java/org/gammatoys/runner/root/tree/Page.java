package org.gammatoys.runner.root.tree;

import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.gammatoys.runner.root.stream.NumberType;

/**
 * A column's values for a run of entries: a basket of a TTree, or a page of an RNTuple.
 *
 * @param values as {@link NumberType#widen} gives them
 */
public record Page(long size, IntToLongFunction values, IntPredicate lacks) {
    /** The place of an element that an entry does not have. */
    public static final int LACKING = -1;

    public Page(long size, IntToLongFunction values) {
        this(size, values, entry -> false);
    }
}
