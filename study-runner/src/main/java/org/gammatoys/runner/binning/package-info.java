/**
 * Saves or tunes a binning. Start at {@code BinningRunner}, which numbers the cells of a grid, reads that map back as any study would, and
 * forecasts its errors. The outcome is a {@code BinningMap}, which {@code BinningFiles} writes.
 */
package org.gammatoys.runner.binning;
