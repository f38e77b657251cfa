/**
 * Finds what would make a result wrong without spoiling its fit, and words it as a warning or a refusal.
 *
 * <p>Start at {@link StudyWarnings}, which needs only the study, or at {@link ExtractionWarnings}, which looks at a
 * user's events. {@link Acceptance} joins the data's cuts to the efficiencies as a {@code Region}, and has {@code Holes}
 * look for cuts that were not declared. {@link PhaseCheck} compares measured c_i and s_i with the model's. For a table
 * of yields, {@link YieldSigns} checks the bins' signs and {@link BinShares} their numbering.
 */
package org.gammatoys.runner.checks;
