package org.gammatoys.extractor.likelihood;

import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.BSample;
import org.gammatoys.extractor.internal.Evidence;

/**
 * What a likelihood makes of one data set.
 *
 * @param guesses one for each charge
 * @param judge adds the goodness of fit
 */
record ShapeEvidence(
        Cost cost, List<Complex> guesses, List<Variable> nuisances, BiFunction<Estimate, Minimum, Estimate> judge)
        implements Evidence {
    @Override
    public Complex guess(BSample sample) {
        return guesses.get(sample.ordinal());
    }

    @Override
    public Estimate annotate(Estimate estimate, Minimum minimum) {
        return judge.apply(estimate, minimum);
    }
}
