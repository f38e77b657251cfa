package org.gammatoys.extractor.internal.search;

/** Finds the lattice point that a full scan would, quickly if the fields are much like those of an earlier search. */
public record WarmSearch(Factors factors, LatticeMinimum earlier) {
    public LatticeMinimum minimum(Field sigma, Field delta) {
        Candidates candidates = new Candidates(factors, sigma, delta, earlier);
        BranchAndBound search = new BranchAndBound(candidates);
        return search.minimum(BranchAndBound.LIKELY_SHARE * search.probe(earlier.index()), candidates::listAll);
    }
}
