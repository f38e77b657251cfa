/**
 * Runs an ensemble. Start at {@code Runner}, which makes a {@code PreparedPoint} of each point of a study and asks it for the toys that
 * are missing. That has the {@code ChannelGenerator} make a toy's events, and the study's estimators fit them. {@code Memory} says how many toys
 * fit in the heap. {@code Faults} and {@code Overflows} count what went wrong, and {@code Findings} adds that to the summary.
 */
package org.gammatoys.runner.toys;
