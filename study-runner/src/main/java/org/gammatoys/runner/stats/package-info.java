/**
 * The statistics of toys. Start at {@code Summary}, which has an {@code Ensemble} for each point, and in that a {@code Performance} for each
 * estimator. Its {@code Outcomes} give each toy's {@code Residual}, a {@code Spread} sums up those of one parameter, and {@code Cautions} judges them.
 */
package org.gammatoys.runner.stats;
