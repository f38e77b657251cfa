package org.gammatoys.extractor;

import java.util.List;
import java.util.Set;
import org.gammatoys.events.Sample;

/** The settings of one way to measure gamma. */
public interface Method {
    /** Does the work that all data sets share, such as integrals. */
    Estimator prepare(Assumptions assumptions);

    /** What tells this method's estimates apart, in their order. Most methods give one, and need no name for it. */
    default List<String> variants() {
        return List.of("");
    }

    /** The samples that a data set must have, unless an exact one stands in for D. */
    Set<Sample> samples();

    /** Further samples that it uses where a data set has them. */
    default Set<Sample> optionalSamples() {
        return Set.of();
    }
}
