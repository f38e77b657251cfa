package org.gammatoys.extractor.internal.search;

/** Sigma or Delta. At each node it is the sum of three terms, each times a factor that depends on the lattice point, less an offset. */
public interface Field {
    /** A node of the grid. Where the grid is folded, a swap other than 0 means the node's mirror image, and is the field's parity. */
    record Node(int u, int v, int swap) {}

    int rows();

    /** The terms of B+, B- and D, and the offset. */
    double[] terms(Node node);

    /** The node where the field is largest. The scale is the size of the terms that cancel in it, which bounds the rounding. */
    Node worst(double[] factors, double scale);

    /** A node where the field is large, found on every {@code stride}th row and then among their neighbours. */
    Node nearlyWorst(double[] factors, int stride);
}
