/** The method of arXiv:2211.05133: counts in nested regions, and an exact search of a lattice. Start at {@code Cumulative}. */
package org.gammatoys.extractor.cumulative;
