/**
 * Makes events of the rows of tables, and writes events.
 *
 * <p>Start at {@link EventFiles}. It opens each file of a {@link DataEntry}, and {@code Layout} finds the column or the
 * formula ({@code Computed}) behind each part of an event. {@code TableEvents} passes the rows through the cut
 * ({@code Selection}) to the {@code Collector}, which sorts them into samples while {@code Diagnosis} watches for wrong
 * units and the like. {@link EventWriter} goes the other way.
 */
package org.gammatoys.runner.data.events;
