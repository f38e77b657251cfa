package org.gammatoys.extractor.cumulative;

import java.util.List;
import java.util.function.Supplier;

/** One data set's statistic, minimised for each group of orderings: {@link ExactSearch} does so for ours, and {@link OwnStatistic} for a user's. */
interface Minimisation {
    /** A point of the lattice, and the statistic there. */
    record Found(int point, double statistic) {}

    Found minimum(int group);

    /** The standardised statistic at that minimum, for one ordering, by which the fit is judged. */
    double deviations(int group);

    /**
     * Each call of what it gives draws a replica, and has each group's minimum for it.
     *
     * @param centres for each group, the lattice point that stands for the truth
     */
    Supplier<List<Found>> replicas(List<Integer> centres, long seed);
}
