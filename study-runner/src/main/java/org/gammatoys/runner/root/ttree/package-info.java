/**
 * Reads the columns of a TTree.
 *
 * <p>Start at {@link TTree}, which walks the branches and lists each {@code Leaf} as a column. {@code LeafDecoder}
 * finds a leaf's numbers in the branch's baskets, with {@code Encoding} for one number and {@code VectorType} for a
 * vector of them.
 */
package org.gammatoys.runner.root.ttree;
