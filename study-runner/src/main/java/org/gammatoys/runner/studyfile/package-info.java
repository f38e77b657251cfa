/**
 * Reads study files. Start at {@code StudyFile}, or for a fit of data at {@code FitStudyReader}.
 *
 * <p>{@code Variations} lists the points of a scan, and {@code Overlay} changes the file's keys for each. {@code PointReader} then reads the point:
 * each decay through {@code DecayReader}, and each estimator through {@code JointEntryReader}, which calls {@code EntryReader} for each of its decays.
 * What a study leaves open comes from the data's {@code DataOutline}. {@code Inputs} reads each file that the study names, once.
 */
package org.gammatoys.runner.studyfile;
