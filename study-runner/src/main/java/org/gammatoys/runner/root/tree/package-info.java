/**
 * What a TTree and an RNTuple share.
 *
 * <p>Start at {@link Tree}, which opens a {@link Column} by its name. Either format lists its columns, each with its
 * {@link Shape}, in a {@link ListedTree}, and gives their values as {@link Page}s, which the column reads in turn.
 */
package org.gammatoys.runner.root.tree;
