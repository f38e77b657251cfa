/**
 * What samples hold on average, as the generator describes it and a forecast takes it. Start at {@code ExpectedDecay}.
 *
 * <p>Every density of a D decay is a sum of a few {@code RecordedShapes}, so each {@code ExpectedSample} is only a list of coefficients,
 * and the integrals of those shapes serve every truth and every yield. This package may change.
 */
package org.gammatoys.events.internal;
