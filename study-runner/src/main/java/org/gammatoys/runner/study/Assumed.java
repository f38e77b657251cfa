package org.gammatoys.runner.study;

import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.kinematics.Efficiency;

/**
 * The model and the efficiency that an estimator is told. Unless {@code assume} pins one, it is the study's own, and
 * follows any variation of that.
 */
public record Assumed(AmplitudeModel model, Efficiency efficiency, boolean pinsModel, boolean pinsEfficiency) {}
