package org.gammatoys.generator;

import org.gammatoys.events.DataSet;

/**
 * One pseudo-experiment, and how its envelope held.
 *
 * @param overflows the proposals at which the density was found above the envelope
 * @param lostEvents an estimate of how many events those proposals should have added
 */
public record Toy(DataSet data, long overflows, double lostEvents) {}
