/**
 * What other experiments tell a fit. Start at {@code ExternalInputs}, which holds the measured phases, F+ and constraints,
 * and draws them for a toy. {@code Observables} says what a constraint may measure and predicts it, and {@code DecayWidths}
 * turns a normalisation into the widths of B+ and B-.
 */
package org.gammatoys.extractor.internal.external;
