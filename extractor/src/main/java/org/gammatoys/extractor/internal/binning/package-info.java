/**
 * Binnings as maps. Start at {@code Tuner}, which moves the cells of a {@code CellGrid} between bins until the expected error on gamma is
 * least. {@code CellYields} has what each cell adds to a bin, and {@code Islands} smooths the result.
 */
package org.gammatoys.extractor.internal.binning;
