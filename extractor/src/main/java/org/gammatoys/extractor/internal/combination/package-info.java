/** From published observables to gamma: their joint fit, its profiles, and the Plugin method. It may change in any release. */
package org.gammatoys.extractor.internal.combination;
