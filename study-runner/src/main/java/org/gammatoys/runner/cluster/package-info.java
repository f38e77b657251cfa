/**
 * Runs a study's shards as a Slurm job array, followed by their merge.
 *
 * <p>Start at {@link Submission}, which submits the shards that are neither finished nor in the {@code JobQueue}.
 * {@code Jobs} gives their scripts, {@code SbatchOptions} checks the user's options, and {@code Slurm} runs Slurm's
 * commands.
 */
package org.gammatoys.runner.cluster;
