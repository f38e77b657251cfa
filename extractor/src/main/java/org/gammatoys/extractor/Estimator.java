package org.gammatoys.extractor;

import java.util.List;

/** A prepared method. It may be shared between threads. Each call gives one result for each of the method's variants. */
public interface Estimator {
    /** Data that cannot be fitted give a failed estimate, not an exception. */
    List<Estimate> estimate(Observation observation);

    /** The slower, fuller look that a single data set deserves. By default it adds nothing. */
    default List<Analysis> analyse(Observation observation) {
        return estimate(observation).stream().map(Analysis::of).toList();
    }
}
