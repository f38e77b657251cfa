/**
 * Reads histograms of two dimensions.
 *
 * <p>Start at {@link Histogram2D}, which holds the cells of a TH2 or a TProfile2D, or those that {@code Efficiency2D}
 * works out for a TEfficiency. {@link MapObjects} finds the objects of a file that could be the map, and says how to
 * convert those that are not read.
 */
package org.gammatoys.runner.root.histogram;
