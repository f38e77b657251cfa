package org.gammatoys.extractor.internal.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;

/** Finds the lattice point that a full scan would, with no earlier search to go by. */
public record ColdSearch(Factors factors) {
    /** The points that are tried before the ceiling is set. */
    private static final int TRIALS = 5;

    /** The first of the lowest points; none if the statistic is defined at no point. */
    public Optional<LatticeMinimum> minimum(Field sigma, Field delta) {
        return Optional.ofNullable(factors.tree.root).map(root -> {
            Candidates candidates = new Candidates(factors, sigma, delta);
            BranchAndBound search = new BranchAndBound(candidates);
            double least = Double.POSITIVE_INFINITY;
            for (int trial = 0; trial < TRIALS; trial++) {
                least = Math.min(least, search.probe(descend(root, candidates)));
            }
            return search.minimum(least, candidates::listAll);
        });
    }

    /** A point with a low bound, found by always taking the most promising part of a box. */
    private static int descend(BoxTree.Box root, Candidates candidates) {
        BoxTree.Box box = root;
        while (box.parts.length > 0) {
            box = Collections.min(
                    Arrays.asList(box.parts), Comparator.comparingDouble(part -> candidates.bound(part.middle)));
        }
        return box.middle;
    }
}
