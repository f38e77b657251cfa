/**
 * Events in, an estimate out. Start at {@code Method}, which {@code moments}, {@code likelihood} and {@code cumulative}
 * implement. A method is prepared once under some {@code Assumptions}, and gives an {@code Estimator}. That turns each
 * {@code Observation} into an {@code Estimate}, or into a fuller {@code Analysis}. {@code JointFit} stands above the rest:
 * it joins the estimators of several D decays and B modes, and adds any {@code Measurement} from elsewhere.
 */
package org.gammatoys.extractor;
