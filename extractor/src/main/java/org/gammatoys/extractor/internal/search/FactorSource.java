package org.gammatoys.extractor.internal.search;

import java.util.Optional;
import org.gammatoys.kinematics.Interval;

/** Works out one data set's factors at the points of a lattice. */
public interface FactorSource {
    /** Each point has three factors for Sigma, then three for Delta. */
    int COUNT = 6;

    /** Where Delta's factors start among those of a point. */
    int DELTA = 3;

    /** The number of points along each of the lattice's three sides. A point's index runs fastest along the last. */
    int[] shape();

    Sizes sizes();

    /** Writes a point's factors from {@code at} on. They are NaN where the statistic is not defined. */
    void fill(int point, double[] out, int at);

    /** Bounds the ratio of each factor, times its sample's size, to what it is for other sizes. It is empty if there is no such bound. */
    Optional<Interval> stretchFrom(Sizes other);
}
