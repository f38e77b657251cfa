/**
 * The one way from samples to estimates. Start at {@code JointEstimator}: one entry of a study, which {@code Preparations} has prepared for
 * all of its modes and decays. {@code ToyEvents} hands it each channel's events together with its decay's charm samples. In the place of
 * events, {@code ExpectedData} hands it what a sample holds on average, and {@code ToySums} a draw around that.
 */
package org.gammatoys.runner.estimate;
