package org.gammatoys.extractor.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.extractor.internal.rates.PolarForm;

/** What a method makes of one data set: a cost, and where to start. {@code GammaFit} does the rest. */
public interface FitProblem {
    /** Below this {@link #termNoise}, widening the intervals would do more harm by its own noise than it does good. */
    double NEGLIGIBLE_NOISE = 0.1;

    /** Its parameters are the nuisances, the {@link PolarForm#SCALE}, and each mode's names of {@link BCharge}. */
    Cost cost();

    /**
     * Where many noisy terms multiply x and y, the cost's curvature alone makes the errors too small (Newey and Windmeijer,
     * Econometrica 77 (2009) 687). Such a method gives its cost's Gauss-Newton part too, and its intervals are widened.
     */
    default Optional<Cost> costWithoutResiduals() {
        return Optional.empty();
    }

    /** The share of the variance that noise in such terms is expected to bring; infinite if it is not known to be small. */
    default double termNoise() {
        return costWithoutResiduals().isPresent() ? Double.POSITIVE_INFINITY : 0;
    }

    /** The Gauss-Newton part for a fit with constraints. Free phases need it only then, when their rB no longer takes up the terms' noise. */
    default Optional<Cost> constrainedCostWithoutResiduals() {
        return costWithoutResiduals();
    }

    /** One for each of its modes. */
    Map<Mode, Guess> guesses();

    /** False if the guesses may lie by the wrong minimum, even though it is narrow. */
    default boolean hasSureGuesses() {
        return true;
    }

    /** Whether the nuisances' starts depend on where the fit starts, so that they are fitted there first. */
    default boolean hasRoughStarts() {
        return !hasPhases();
    }

    /** For a chi-square or a deviance: how many numbers were observed, less the nuisances that they must fix. */
    default OptionalInt observables() {
        return OptionalInt.empty();
    }

    default List<Variable> nuisances() {
        return List.of();
    }

    /** False if only ratios of x+- and of y+- are measured, so that several branches fit equally well. */
    default boolean hasPhases() {
        return true;
    }

    /** Among branches that fit equally well, the one with the highest preference is quoted. */
    default int preference(Solution solution) {
        return 0;
    }

    /** Adds what only the method knows, such as a goodness of fit. */
    Estimate annotate(Estimate estimate, Solution solution);
}
