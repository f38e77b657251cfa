/** The unbinned likelihood fit with an amplitude model taken as exact, and the Cramer-Rao bound that it reaches. */
package org.gammatoys.extractor.likelihood;
