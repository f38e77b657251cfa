/** Small dense matrices, sums over events, and polynomials. */
package org.gammatoys.extractor.internal.algebra;
