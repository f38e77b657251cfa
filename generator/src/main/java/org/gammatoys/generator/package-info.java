/**
 * Pseudo-experiments. Start at {@code ToyGenerator}, which makes a {@code Toy} with the sizes of {@code Yields}, from the
 * random streams of a {@code ToyId}. An {@code Envelope} bounds the amplitude in the cells that {@code CellCutter} makes,
 * and each sample's {@code Density} draws under it by accept-reject. That gives a {@code Source} of points, which the
 * effects of the {@code Detector} wrap. {@code ExactD} gives the limit of an infinite D sample as integration nodes, with
 * {@code Blur} and {@code GoldenLattice} for a resolution.
 */
package org.gammatoys.generator;
