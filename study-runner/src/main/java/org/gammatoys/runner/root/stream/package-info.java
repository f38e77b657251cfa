/**
 * A ROOT file's records, and the objects that are streamed into them.
 *
 * <p>Start at {@link Storage}, which gives a record's bytes as a {@link Cursor}, unpacked by {@code Compression}.
 * {@link FileHeader} and {@link Directories} lead to each object's {@link Key}. {@link ObjectReader} follows the file's
 * own {@link Layouts} of classes, and gives an object's members as a {@link Streamed}.
 */
package org.gammatoys.runner.root.stream;
