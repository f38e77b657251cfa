/**
 * The one way from samples to estimates, for toys and for real events. Start at {@code JointEstimator}: one entry of a study, prepared for
 * all of its modes and decays. {@code ToyEvents} hands it each channel's events together with its decay's charm samples.
 */
package org.gammatoys.runner.estimate;
