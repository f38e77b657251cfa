package org.gammatoys.extractor.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;

/** What a method makes of one data set: a cost, and where to start. {@link GammaFit} does the rest. */
public interface Evidence {
    /** Its parameters are the nuisances, and any of rB and the names in {@link BSample}. */
    Cost cost();

    /**
     * Where many noisy terms multiply x and y, the cost's curvature alone makes the errors too small (Newey and Windmeijer,
     * Econometrica 77 (2009) 687). Such a method gives its cost's Gauss-Newton part too, and its intervals are widened.
     */
    default Optional<Cost> costWithoutResiduals() {
        return Optional.empty();
    }

    /** A rough z, from this sample alone. */
    Complex guess(BSample sample);

    default List<Variable> nuisances() {
        return List.of();
    }

    /** False if only ratios of x+- and of y+- are measured, so that several branches fit equally well. */
    default boolean hasPhases() {
        return true;
    }

    /** Among branches that fit equally well, the one with the highest preference is quoted. */
    default int preference(Minimum minimum) {
        return 0;
    }

    /** Adds what only the method knows, such as a goodness of fit. */
    Estimate annotate(Estimate estimate, Minimum minimum);
}
