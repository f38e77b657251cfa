/**
 * Reads the columns of an RNTuple.
 *
 * <p>Start at {@link RNTuple}. It reads the {@code Schema} and each {@code Cluster} of entries from their
 * {@code Envelopes}. {@code ClusterColumn} finds an element within a cluster, and {@code StoredColumn} decodes the page
 * that holds it.
 */
package org.gammatoys.runner.root.rntuple;
