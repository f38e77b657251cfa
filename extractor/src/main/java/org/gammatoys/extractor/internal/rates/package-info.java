/**
 * From gamma to the rate that a fit predicts. {@code RatePolynomials} writes the model's {@code BRate} in a cost's x and y,
 * which {@code BCharge} names. {@code PolarForm} then turns that cost into one of gamma, deltaB and rB.
 */
package org.gammatoys.extractor.internal.rates;
