package org.gammatoys.extractor.internal.search;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A lattice point, the two maxima there, and the nodes that proved it the lowest. */
public record LatticeMinimum(
        int index, double sigma, double delta, List<Field.Node> sigmaNodes, List<Field.Node> deltaNodes) {
    public double statistic() {
        return sigma + delta;
    }

    /** With its nodes moved, as to another grid. Those that meet become one, while both lists keep one length. */
    public LatticeMinimum withNodes(UnaryOperator<Field.Node> move) {
        List<Field.Node> ofSigma = sigmaNodes.stream().map(move).distinct().toList();
        List<Field.Node> ofDelta = deltaNodes.stream().map(move).distinct().toList();
        int count = Math.max(ofSigma.size(), ofDelta.size());
        UnaryOperator<List<Field.Node>> repeated = nodes -> IntStream.range(0, count)
                .mapToObj(k -> nodes.get(k % nodes.size()))
                .toList();
        return new LatticeMinimum(index, sigma, delta, repeated.apply(ofSigma), repeated.apply(ofDelta));
    }
}
