package org.gammatoys.extractor.moments;

import java.util.List;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.external.ExternalInputs;

/** The {@link HadronicParameters} of a fit, and the parameters that they are made of. */
interface CharmNuisances {
    HadronicParameters terms();

    /** The parameters for one data set, given rough flavour terms. */
    List<Variable> variables(double[] flavour, ExternalInputs.OfDecay inputs);

    /** Whether the constraints are so loose that the intervals must be widened. */
    default boolean areRough(ExternalInputs.OfDecay inputs) {
        return false;
    }

    /** What is known of them from elsewhere. */
    List<Cost> constraints(ExternalInputs.OfDecay inputs);
}
