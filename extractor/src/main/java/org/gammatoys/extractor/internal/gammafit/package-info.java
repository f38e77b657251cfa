/**
 * From any method's fit problem to an estimate. {@code FitEstimator} and {@code JointSetup} both lead through {@code Modes}
 * to {@code GammaFit}, where to start reading. It writes the cost as a {@code PolarCost} in gamma, deltaB and rB, has
 * {@code Minima} find the minimum to quote, and profiles it. {@code Cartesian} then fits x and y, and
 * {@code MinimumDiagnostics} adds the other branches and a map. {@code Constrained} adds other measurements to a problem,
 * and {@code Unconstrained} checks them against the data alone.
 */
package org.gammatoys.extractor.internal.gammafit;
