/**
 * Reads and writes measurement files: named values with their uncertainties.
 *
 * <p>Start at {@link MeasurementFile}, which adds up each {@code ErrorSource} with its {@code Correlations}.
 * {@link ObservableFiles} checks the files that bear on gamma, and {@link Renumbering} puts strong phases into an
 * estimator's bins. {@link MeasurementWriter} saves a fit with the {@link Fingerprint} of its data, by which
 * {@link SharedData} knows two results that would count the same events twice.
 */
package org.gammatoys.runner.measurement;
