/**
 * Finds the lattice point where max|Sigma| + max|Delta| is lowest, without reading every node at every point. Start at
 * {@code BranchAndBound}.
 *
 * <p>The caller gives each of Sigma and Delta as a {@code Field}, which holds the counts at the nodes, and a {@code FactorSource},
 * which says what multiplies those counts at each lattice point. {@code Factors} keeps these numbers, and a {@code BoxTree} their
 * ranges in nested boxes of points.
 *
 * <p>The worst nodes of the points tried so far are the {@code Witnesses}. A field's size at any of them bounds its maximum from
 * below, at every point and in every box. {@code Candidates} adds the two fields' bounds, and lists the points that they do not rule
 * out. {@code BranchAndBound} adds witnesses until the lowest candidate is proved, and gives it as a {@code LatticeMinimum}.
 *
 * <p>A {@code PooledField} makes one field of several orderings, for the sum or the largest of their maxima.
 *
 * <p>Three searches run that loop. {@code ColdSearch} is for a data set. {@code LocalSearch} is for a bootstrap replica: it is
 * approximate, and looks only near the data's minimum. {@code WarmSearch} is exact, and starts from the data's witnesses; it is for
 * a replica whose minimum lies too far out.
 */
package org.gammatoys.extractor.internal.search;
