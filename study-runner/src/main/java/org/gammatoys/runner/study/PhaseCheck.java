package org.gammatoys.runner.study;

import java.util.Optional;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.runner.io.Text;

/** Compares measured c_i and s_i with a model's in the same bins. Opposite s_i would turn gamma into 180 - gamma, with a good fit. */
public final class PhaseCheck {
    /** By how much the chi-square must fall with the signs reversed: two standard deviations for a doubt, five for a refusal. */
    private static final double LIKELY = 4;

    private static final double CERTAIN = 25;

    /** Models are rough: the published phases have 1.7 for each value against the 2018 model. */
    private static final double GROSS_PER_VALUE = 3;

    private static final double GROSS_MARGIN = 10;

    private PhaseCheck() {}

    /** The assumed model's c_i and s_i, in the bins of an estimator of moments. */
    public static Measurement modelPhases(DecayFit fit, Location where) {
        Assumptions told = Assumptions.of(fit.assumed().model())
                .withEfficiency(fit.assumed().efficiency());
        try {
            return ((Moments) fit.method())
                    .binPhases(told, fit.assumed().model(), fit.assumed().efficiency());
        } catch (IllegalArgumentException e) {
            throw where.error("estimators: " + e.getMessage());
        }
    }

    /** Checks an estimator's file of phases, if it has one. */
    public static Optional<String> of(DecayFit fit) {
        return fit.measured().flatMap(file -> of(file.values(), modelPhases(fit, file.where()), file.where()));
    }

    /** Refuses s_i that surely have the other sign, and gives a warning of any other mismatch. Both must have the same bins. */
    public static Optional<String> of(Measurement measured, Measurement model, Location where) {
        double asGiven = measured.chiSquare(model::value);
        double reversed = measured.chiSquare(name -> (name.startsWith("s") ? -1 : 1) * model.value(name));
        int count = measured.names().size();
        String figures = "their chi-square is " + Text.fixed(asGiven, 0) + " for " + count + " values";
        if (asGiven - reversed > LIKELY) {
            String sentence = "the s_i of " + Words.quote(measured.name())
                    + " seem to have the opposite sign to the model's in these bins: " + figures + ", and "
                    + Text.fixed(reversed, 0)
                    + " with their signs reversed. That turns gamma into 180 - gamma. Bin +i lies in s12 < s13: reverse the s_i, and their"
                    + " correlations with the c_i, or check that the bins are the measurement's";
            if (asGiven - reversed > CERTAIN) {
                throw where.error(sentence);
            }
            return Optional.of(where + ": " + sentence + ".");
        }
        return asGiven > GROSS_PER_VALUE * count + GROSS_MARGIN
                ? Optional.of(
                        where + ": the c_i and s_i of " + Words.quote(measured.name())
                                + " are far from the model's in these bins: " + figures
                                + ". Check that they were measured in this decay and this binning, with the bins in this order.")
                : Optional.empty();
    }
}
