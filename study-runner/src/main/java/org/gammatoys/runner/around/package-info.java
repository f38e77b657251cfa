/**
 * Toys around a fit to real data. Start at {@code ToysAroundFits}. For each estimator, {@code StudyOfToys} rewrites the user's study into one whose
 * truth is that estimator's result: {@code EventKeys} gives it the data's sizes, cuts and mass fits, or else it takes the user's table. That
 * study then runs as any other does, and {@code Calibration} sums up its toys. {@code Belt} finds the calibrated interval.
 */
package org.gammatoys.runner.around;
