/** Fits to the sample means of weight functions: the optimal basis, bins and Fourier series. Start at {@code Moments}. */
package org.gammatoys.extractor.moments;
