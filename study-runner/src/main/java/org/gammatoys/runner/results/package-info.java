/**
 * Results, and the files that hold them. Start at {@code ResultsFolder}.
 *
 * <p>A {@code ResultsFolder} holds a {@code FolderLock}, and appends each {@code ToyResult} to toys.csv in the format of {@code ToysFile}.
 * {@code Results} are the toys that are finished, and {@code Shards} joins those of several folders.
 */
package org.gammatoys.runner.results;
