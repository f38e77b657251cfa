package org.gammatoys.extractor.moments;

import java.util.List;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Variable;

/** The {@link Terms} of a fit, and the parameters that they are made of. */
interface CharmNuisances {
    Terms terms();

    /** The parameters for one data set, given rough flavour terms. */
    List<Variable> variables(double[] flavour, Observation observation);

    /** Whether the constraints are so loose that the intervals must be widened. */
    default boolean areRough(Observation observation) {
        return false;
    }

    /** What is known of them from elsewhere. */
    List<Cost> constraints(Observation observation);
}
