package org.gammatoys.extractor.internal.search;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A lattice point, the two maxima there, and the nodes that proved it the lowest. */
public record LatticeMinimum(
        int index, double sigma, double delta, List<Field.Place> sigmaNodes, List<Field.Place> deltaNodes) {
    public double statistic() {
        return sigma + delta;
    }

    /** Another point, as a start for searches with the same nodes. */
    public LatticeMinimum at(int other) {
        return new LatticeMinimum(other, sigma, delta, sigmaNodes, deltaNodes);
    }

    /** With its nodes moved, as to another grid. Those that meet become one, while both lists keep one length. */
    public LatticeMinimum withNodes(UnaryOperator<Field.Place> move) {
        List<Field.Place> ofSigma = sigmaNodes.stream().map(move).distinct().toList();
        List<Field.Place> ofDelta = deltaNodes.stream().map(move).distinct().toList();
        int count = Math.max(ofSigma.size(), ofDelta.size());
        UnaryOperator<List<Field.Place>> repeated = nodes -> IntStream.range(0, count)
                .mapToObj(k -> nodes.get(k % nodes.size()))
                .toList();
        return new LatticeMinimum(index, sigma, delta, repeated.apply(ofSigma), repeated.apply(ofDelta));
    }
}
