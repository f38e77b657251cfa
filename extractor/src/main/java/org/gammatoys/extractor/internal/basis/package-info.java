/**
 * The weight functions of the moments fit, and their integrals. Start at {@code Functions}, which fills a column for each
 * function at a {@code PointBlock} of events. The kinds are {@code OptimalFunctions}, {@code FourierFunctions},
 * {@code UserFunctions}, and the {@code BinFunctions} of a {@code Binning}. A {@code Projector} keeps the independent ones
 * and sums them over a sample, and {@code ModelMoments} holds their means and covariances in an amplitude model.
 */
package org.gammatoys.extractor.internal.basis;
