/**
 * The terms in which a method hands a data set to {@code gammafit}. Start at {@code FitProblem}: a cost, its nuisances, and
 * a {@code Guess} for each B {@code Mode}. {@code JointProblem} adds those of several D decays. The method gets a
 * {@code Solution} back, or a {@code FitFailure} ends the fit. {@code Warnings} has the sentences that all methods share,
 * and a {@code ModeEstimator} files its results under a mode's names.
 */
package org.gammatoys.extractor.internal.problem;
