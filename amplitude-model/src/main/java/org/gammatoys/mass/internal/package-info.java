/**
 * The B mass, which tells signal from background. Start at {@code MassModel}: a range, and a {@code MassShape} for each component. A shape is
 * one of the {@code MassForms} with values for its parameters. The generator draws from a model and the mass fit fits one. This package may change.
 */
package org.gammatoys.mass.internal;
