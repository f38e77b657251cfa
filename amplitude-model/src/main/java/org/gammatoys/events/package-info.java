/**
 * Samples of decays, as the generator makes them and the estimators take them. Start at {@code DataSet}, which holds the
 * {@code Events}, weighted points of the plot, of each {@code Sample}. A {@code Channel} names the D decay and the B mode
 * that a data set belongs to.
 */
package org.gammatoys.events;
