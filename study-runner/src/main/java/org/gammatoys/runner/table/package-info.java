/**
 * Text, NumPy, Mathematica and ROOT files as rows and columns. It knows no physics, only the few words in
 * {@link Vocabulary}.
 *
 * <p>Start at {@link TableFile}, which tells a file's {@link Format} by its first bytes, unpacks it, and opens the
 * {@link RowReader} that every format implements. {@link TextTable} is the one with most parts: {@code Lines} are
 * joined into {@code Records}, a {@link Dialect} splits them into cells, and {@code Preamble} finds the header.
 */
package org.gammatoys.runner.table;
