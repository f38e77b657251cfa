/**
 * What events and yields share, whatever their format. The sub-packages {@code events} and {@code yields} read them.
 *
 * <p>Start at {@link Columns}, which says which of a table's columns is which; {@link YieldColumns} adds those of
 * yields. A {@link Label} is a row's sample, and {@link Names} matches its mode and decay. {@link Source} and
 * {@link CutFlow} record how a file was read, for the report.
 */
package org.gammatoys.runner.data;
