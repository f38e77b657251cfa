package org.gammatoys.extractor.cumulative;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Finds the lattice point that a full scan would, by branch and bound. The worst nodes of the points tried so far bound
 * the statistic from below everywhere. The search always turns to whatever has the lowest bound: it opens a box, or
 * reads the fields at a point. When the lowest bound is a point's exact value, no other point can be lower.
 */
final class Search {
    /** A first look at a point reads only some rows, which is often enough to rule it out. */
    private static final int FIRST_STRIDE = 6;

    private final BoxTree tree;
    private final Field sigma;
    private final Field delta;
    private final List<Field.Witness> sigmaWitnesses = new ArrayList<>();
    private final List<Field.Witness> deltaWitnesses = new ArrayList<>();
    private final PriorityQueue<Candidate> queue = new PriorityQueue<>();

    /** A lattice point, and the statistic there. */
    record Found(int index, double statistic) {}

    private static final class Candidate implements Comparable<Candidate> {
        private final BoxTree.Box box;
        private double sigma;
        private double delta;
        private int witnesses;
        private int looks;

        Candidate(BoxTree.Box box) {
            this.box = box;
        }

        @Override
        public int compareTo(Candidate other) {
            double difference = (sigma + delta) - (other.sigma + other.delta);
            return difference < 0 ? -1 : difference > 0 ? 1 : Integer.compare(box.first, other.box.first);
        }
    }

    private Search(BoxTree tree, Field sigma, Field delta) {
        this.tree = tree;
        this.sigma = sigma;
        this.delta = delta;
    }

    /** The first of the lowest points; none if the statistic is defined at no point. */
    static Optional<Found> minimum(BoxTree tree, Field sigma, Field delta) {
        return Optional.ofNullable(tree.root).map(root -> new Search(tree, sigma, delta).from(root));
    }

    private Found from(BoxTree.Box root) {
        queue.add(new Candidate(root));
        while (true) {
            Candidate lowest = queue.remove();
            if (lowest.looks == 2) {
                return new Found(lowest.box.first, lowest.sigma + lowest.delta);
            }
            if (lowest.witnesses < sigmaWitnesses.size()) {
                raise(lowest);
            } else if (lowest.box.isPoint()) {
                look(lowest);
            } else {
                for (BoxTree.Box part : lowest.box.parts) {
                    raise(new Candidate(part));
                }
            }
        }
    }

    private void look(Candidate point) {
        int at = Relations.FACTORS * point.box.first;
        int stride = point.looks++ == 0 ? FIRST_STRIDE : 1;
        sigmaWitnesses.add(sigma.worst(tree.factors, at, stride, tree.scale(at)));
        deltaWitnesses.add(delta.worst(tree.factors, at + 3, stride, tree.scale(at + 3)));
        raise(point);
    }

    private void raise(Candidate candidate) {
        for (int k = candidate.witnesses; k < sigmaWitnesses.size(); k++) {
            candidate.sigma = Math.max(candidate.sigma, tree.bound(candidate.box, 0, sigmaWitnesses.get(k)));
            candidate.delta = Math.max(candidate.delta, tree.bound(candidate.box, 3, deltaWitnesses.get(k)));
        }
        candidate.witnesses = sigmaWitnesses.size();
        queue.add(candidate);
    }
}
