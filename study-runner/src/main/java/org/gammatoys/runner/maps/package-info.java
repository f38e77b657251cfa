/**
 * Reads maps of bins or of efficiency over the Dalitz plot.
 *
 * <p>Start at {@link MapFile}. It reads a table of points through {@link PointFiles} and {@code TextMap}, or a
 * histogram through {@code HistogramCells} and {@code HistogramMap}. {@code MapRanges} says why a map's axes do not fit
 * the plot.
 */
package org.gammatoys.runner.maps;
