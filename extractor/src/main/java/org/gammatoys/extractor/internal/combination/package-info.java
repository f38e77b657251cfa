/**
 * From published observables to gamma. Start at {@code Combination}, which minimises their {@code ChiSquare} from starts all
 * over the range, and keeps each {@code LocalMinimum} with its {@code Hypothesis}. {@code ProfileScan} and
 * {@code ProfileMap} profile one parameter or two. {@code Plugin} gives 1 - CL at one gamma from toys, as a
 * {@code PluginPoint}, and {@code Pieces} orders the parts of an interval.
 */
package org.gammatoys.extractor.internal.combination;
