/**
 * A study as records, which parse nothing. Start at {@code Study}: a list of {@code StudyPoint}s, each with its truth, its yields and a {@code Setup}.
 * A {@code FitStudy} has only the setup, and the data. The setup holds the {@code StudyModes}, each {@code Decay}, and each {@code EstimatorEntry} with
 * a {@code DecayFit} for every decay that it fits.
 */
package org.gammatoys.runner.study;
