/**
 * The method of arXiv:2211.05133: counts in nested regions of the Dalitz plot, and an exact search of a lattice of gamma, deltaB and
 * rB. To use it, start at {@code Cumulative}, which holds the settings. To follow a fit, start at {@code CumulativeEstimator}.
 *
 * <ol>
 *   <li>{@code Counter} puts each sample on a {@code Grid}, whose nodes come from {@code Rulers}. A {@code BinnedSample} keeps its
 *       {@code Counts} below each node, and {@code OrderedCounts} turns those into the counts of any {@code Ordering}. A
 *       {@code Tally} holds those of every {@code Rotation}.
 *   <li>{@code Relations} gives the factors of the B+, B- and D counts in the paper's two fields, Sigma and Delta, which vanish at
 *       the true parameters but for noise.
 *   <li>{@code ExactSearch} hands the counts as {@code Residuals}, and the factors as {@code LatticeRelations}, to
 *       {@code internal.search}, which finds the point of the {@code Lattice} where the fields are smallest.
 *   <li>{@code Bootstrap} repeats the search on replicas, and {@code Verdict} makes the estimate, with its errors and warnings.
 *       {@code Landscape} maps the statistic around it.
 * </ol>
 *
 * <p>For a user's statistic, {@code OwnStatistic} takes the place of {@code ExactSearch}: it gives that {@code CumulativeCounts},
 * and reads it at every lattice point.
 */
package org.gammatoys.extractor.cumulative;
