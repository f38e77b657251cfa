/**
 * Summaries of samples that come from an expectation, and not from events. Start at {@code AsimovFit}, which a method implements if it
 * can fit the expected data, and {@code SummaryFit}, if all that it takes of a sample is its {@code SampleMeans}.
 *
 * <p>{@code ExpectedMeans} works those out from the {@code ShapeIntegrals} of a basis, with {@code PairProducts} for DD pairs. For a toy of
 * sums, {@code JointSums} draws the means of all estimators together: {@code Multinomial} counts in their {@code CommonBins}, and Gaussian sums
 * for the rest.
 */
package org.gammatoys.extractor.internal.expected;
