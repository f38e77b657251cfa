/**
 * The fit to the B mass, and its sWeights. Start at {@code MassFit}, which has the fit core minimise a {@code MassLikelihood} of each charge's
 * {@code Masses}. {@code SWeights} follow from its yields, and {@code MassHistogram} judges it. {@code ExpectedWeights} does the same for a forecast.
 */
package org.gammatoys.extractor.internal.mass;
