/**
 * The unbinned likelihood fit, and the {@code CramerRao} bound that it reaches. Start at {@code Likelihood}. With a model
 * taken as exact, {@code ShapeFit} adds up a {@code LogLikelihood} for each charge's {@code ChargeEvents}. With a fitted
 * {@code PhasePolynomial}, {@code CorrectedFit} does so with {@code PhaseCorrectedLikelihood}. Both have {@code WeightedFit}
 * give the errors of weighted events, and both end in a {@code ShapeProblem}, whose minimum {@code GoodnessOfFit} judges.
 */
package org.gammatoys.extractor.likelihood;
