/**
 * Reads tables of binned yields.
 *
 * <p>Start at {@link YieldTable}, which gathers rows into whole samples. {@code YieldReader} makes a {@code YieldRow}
 * of each line, with {@code YieldNumbers} to read its yield and error. {@code ErrorSearch} asks of each unused column,
 * an {@code ErrorColumn}, whether it holds errors that would be overlooked.
 */
package org.gammatoys.runner.data.yields;
