/**
 * The D0 decay amplitude. Start at {@code AmplitudeModel}, which is a sum of terms, each a {@code Component}. Its
 * {@code AmplitudeTable} is the fast form that toys and fits use, and interpolates each pair's {@code PairTerms} in a
 * {@code PairTable}. {@code Quadrature} lays the nodes for integrals over the plot, such as {@code ModelIntegrals}.
 * {@code Parameters} holds gamma, deltaB and rB.
 */
package org.gammatoys.amplitude;
