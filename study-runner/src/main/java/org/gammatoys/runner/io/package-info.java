/**
 * Text and files, written so that nothing is lost and users' words stay words.
 *
 * <p>The classes stand alone. Start at {@link SafeFiles}, which writes a file whole or not at all. {@link Text} spells
 * numbers and file names, {@link Json} writes JSON, {@link FileSuffix} says which format a name promises, and
 * {@link Parallel} shares work between threads.
 */
package org.gammatoys.runner.io;
