package org.gammatoys.extractor.internal.search;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Sigma or Delta. At each place it is the sum of three terms, each times a factor that depends on the lattice point, less an offset. */
public interface Field {
    /** Where a field is read: a node of one ordering, or one of each of several that are pooled. */
    sealed interface Place permits Node, PooledField.Nodes {
        /** The same place on other grids. The function gives the move of each ordering's nodes. */
        Place moved(IntFunction<UnaryOperator<Node>> moves);
    }

    /** A node of the grid. Where the grid is folded, a swap other than 0 means the node's mirror image, and is the field's parity. */
    record Node(int u, int v, int swap) implements Place {
        @Override
        public Node moved(IntFunction<UnaryOperator<Node>> moves) {
            return moves.apply(0).apply(this);
        }
    }

    int rows();

    /** The terms of B+, B- and D, and the offset, at a place that this field gave. */
    double[] terms(Place place);

    /** The place where the field is largest. The scale is the size of the terms that cancel in it, which bounds the rounding. */
    Place worst(double[] factors, double scale);

    /** A place where the field is large, found on every {@code stride}th row and then among their neighbours. */
    Place nearlyWorst(double[] factors, int stride);
}
