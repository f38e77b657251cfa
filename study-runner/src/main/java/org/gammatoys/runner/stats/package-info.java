/** The statistics of an ensemble: biases, widths, pulls, coverage, and the shifts between variations. */
package org.gammatoys.runner.stats;
