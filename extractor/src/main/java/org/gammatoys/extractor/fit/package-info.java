/**
 * The fit core, which knows no physics. Start at {@code Cost}: a function of named parameters that gives its
 * {@code Expansion} to second order. Costs that are added share their parameters by name. {@code Minimiser} takes one
 * {@code NewtonStep} after another, within the bounds of each {@code Variable}, to a {@code Minimum}. From there
 * {@code Profiler} finds the ends of a {@code Profile} interval.
 */
package org.gammatoys.extractor.fit;
