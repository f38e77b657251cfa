/** Runs a study's shards as a Slurm job array, followed by their merge. */
package org.gammatoys.runner.cluster;
