/**
 * Fits to the sample means of weight functions: the optimal basis, bins and Fourier series. Start at {@code Moments}.
 *
 * <p>A {@code Basis} picks functions from {@code internal.basis}, and {@code PreparedBasis} holds their
 * integrals in an amplitude model. Each sample is reduced to a {@code SampleSummary}: events by the {@code Summariser}, and a
 * table of yields by {@code YieldSummaries}. From there on there is one fit, which sees no events. {@code MomentsFit} predicts
 * each sample's means from the {@code CharmNuisances}, and adds up a {@code SampleTerm} for each summary.
 */
package org.gammatoys.extractor.moments;
