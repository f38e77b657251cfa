/**
 * Fits one data set. Start at {@code ExtractionRunner}, which reads the data and the study, and takes each estimator's result from the
 * {@code DataFits} of that kind of data: {@code EventFits} or {@code TableFits}. {@code FittedData} sees that no constraint holds the same data.
 * The outcome is an {@code Extraction}, which {@code ExtractionJson} writes.
 */
package org.gammatoys.runner.extract;
