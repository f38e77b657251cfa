/**
 * Small numerical tools that know no physics. {@code Matrices} and {@code Cholesky} work on plain arrays, since every step
 * of a fit calls them. {@code MeanAccumulator} gives a sample's means with their covariance, and {@code Polynomial} is the
 * form in which predictions are written.
 */
package org.gammatoys.extractor.internal.algebra;
