/**
 * Expected errors and biases, without toys. Start at {@code Forecaster}, which has each estimator fit the data that a point of a study has on
 * average. {@code ForecastCautions} says where that is not what toys would give. The outcome is a {@code Forecast}, which {@code ForecastJson} writes.
 */
package org.gammatoys.runner.forecast;
