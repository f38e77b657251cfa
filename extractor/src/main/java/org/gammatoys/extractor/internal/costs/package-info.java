/**
 * The parts that costs are built from. Start at {@code Prediction}, which is ratios of polynomials in a fit's parameters. A
 * {@code DataTerm}, such as a chi-square or the {@code PoissonDeviance}, holds those against data, and the two make a cost.
 * {@code Substitution} writes a cost in other variables. Both it and a prediction pass derivatives on through {@code Chain}.
 */
package org.gammatoys.extractor.internal.costs;
