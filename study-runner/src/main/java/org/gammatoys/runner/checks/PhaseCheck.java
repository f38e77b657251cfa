package org.gammatoys.runner.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.moments.Moments;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.measurement.Renumbering;
import org.gammatoys.runner.study.DecayFit;

/** Compares measured c_i and s_i with a model's in the same bins. Opposite s_i would turn gamma into 180 - gamma with a good fit,
 * and binnings circulate in several numberings. A cause is named only if undoing it makes the phases fit. */
public final class PhaseCheck {
    /** By how much the chi-square must fall with another numbering: two standard deviations for a doubt, five for a refusal. */
    private static final double LIKELY = 4;

    private static final double CERTAIN = 25;

    /** Models are rough: the published phases have 1.7 for each value against the 2018 model. */
    private static final double GROSS_PER_VALUE = 3;

    private static final double GROSS_MARGIN = 10;

    /** The root mean square by which two fair models' c_i and s_i may differ in the same bins. */
    private static final double MODELS_DIFFER = 0.08;

    private static final double STANDS_OUT = 10;

    private final Measurement filed;
    private final Measurement used;
    private final Measurement model;
    private final Location where;
    private final double asUsed;

    /** What is known of the bins of a table of yields. */
    public enum Bins {
        /** The study does not say, and the model's phases are those of equal-phase bins. */
        GUESSED,
        /** The study gives the binning, but the table might number it in another way. */
        GIVEN,
        /** The yields' sizes show which of a map's bins they are. */
        CONFIRMED
    }

    /** A numbering of the file's bins, and the chi-square that it has. */
    private record Match(boolean backwards, int shift, boolean reversed, Renumbering numbering, double chiSquare) {
        int changes() {
            return (backwards ? 1 : 0) + (shift > 0 ? 2 : 0) + (reversed ? 1 : 0);
        }

        String words() {
            int pairs = numbering.numbers().size();
            String order = backwards
                    ? "with the bins numbered backwards, "
                            + (shift == 0 ? "k as " + (pairs + 1) + " - k" : "from " + (pairs - shift))
                    : shift == 0 ? "as the file has them" : "with the numbers rotated by " + shift;
            return order + (reversed ? ", and the s_i reversed" : "");
        }
    }

    /** The phases as their file has them, as the estimator renumbers them, and the model's in as many bins. */
    public PhaseCheck(Measurement filed, Measurement used, Measurement model, Location where) {
        this.filed = filed;
        this.used = used;
        this.model = model;
        this.where = where;
        asUsed = used.chiSquare(model::value);
    }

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

    /** Checks the file of phases of an estimator of events, if it has one. Events do fall in its bins, be they the default ones. */
    public static Optional<String> of(DecayFit fit) {
        return fit.measured()
                .flatMap(file -> new PhaseCheck(
                                file.filed(), file.values(), modelPhases(fit, file.where()), file.where())
                        .ofEvents());
    }

    Optional<String> ofEvents() {
        Optional<Match> match = match();
        if (match.isEmpty()) {
            return misfit(
                    "Unless the model is at fault, the result is wrong. Give 'binning' the map in which they were measured;"
                            + " without one, the events are put in equal-phase bins.");
        }
        return match.map(this::refusedIfCertain);
    }

    /**
     * Yields come binned, so the binning only says what their bins are meant to be.
     *
     * @param reversedYields whether the yields look as if their bins' signs were reversed
     */
    public Optional<String> ofYields(Bins bins, boolean reversedYields) {
        boolean binningGiven = bins != Bins.GUESSED;
        Optional<Match> match = match().filter(found -> binningGiven || isSignsAlone(found));
        if (match.isEmpty()) {
            return misfit(
                            "Check that they, the yields and 'binning' all belong to one binning. The fit itself does not use 'binning'.")
                    .filter(any -> binningGiven);
        }
        Match found = match.get();
        if (isSignsAlone(found) && reversedYields) {
            return Optional.of(where + ": " + diagnosis(found)
                    + ". The yields look reversed too. If both have bin +i in s12 > s13,"
                    + " the result is right; change the signs of both or of neither.");
        }
        if (!binningGiven) {
            return Optional.of(
                    where + ": the estimator has no 'binning', but the phases of " + Words.quote(used.name())
                            + " match the model's in equal-phase bins once the s_i have the opposite sign. If those are your bins, gamma is"
                            + " turned into 180 - gamma. Give 'binning', even if it is equal-phase, to have the phases checked.");
        }
        return Optional.of(
                isSignsAlone(found) || (bins == Bins.CONFIRMED && !reversedYields)
                        ? refusedIfCertain(found)
                        : where + ": " + diagnosis(found)
                                + ". If your yields are numbered as 'binning' is, the result is wrong. "
                                + cure(found)
                                + ". But if they are numbered as the phases are, do not renumber: leave 'binning' out, since the fit does not use it.");
    }

    /** The simplest numbering that fits, and fits clearly better than the present one. */
    private Optional<Match> match() {
        int pairs = filed.names().size() / 2;
        List<Match> tried = new ArrayList<>();
        for (int step : new int[] {1, -1}) {
            for (int shift = 0; shift < pairs; shift++) {
                for (int sign : new int[] {1, -1}) {
                    Renumbering numbering = Renumbering.of(pairs, step, step > 0 ? shift : -1 - shift, sign);
                    double chiSquare = numbering.apply(filed).chiSquare(model::value);
                    tried.add(new Match(step < 0, shift, sign < 0, numbering, chiSquare));
                }
            }
        }
        return tried.stream()
                .filter(match -> asUsed - match.chiSquare > LIKELY)
                // Among so many numberings one may fit better by chance, so they are tried only on phases that do not
                // fit.
                .filter(match -> isSignsAlone(match) || asUsed > limit())
                .filter(match -> match.chiSquare <= limit() || isClose(match))
                .min(Comparator.comparingDouble(match -> match.chiSquare + LIKELY * match.changes()));
    }

    /** Very precise phases fit no model within their errors, and yet one numbering can stand out. */
    private boolean isClose(Match match) {
        return distance(match.numbering.apply(filed)) < MODELS_DIFFER && match.chiSquare < asUsed / STANDS_OUT;
    }

    /** The root mean square of the differences from the model's. */
    private double distance(Measurement phases) {
        double[] expected = phases.names().stream().mapToDouble(model::value).toArray();
        return MathArrays.distance(phases.values(), expected) / Math.sqrt(expected.length);
    }

    /** Whether it differs from the present numbering in the signs of the s_i, and in nothing else. */
    private boolean isSignsAlone(Match match) {
        Renumbering signs = Renumbering.of(used.names().size() / 2, 1, 0, -1);
        return Arrays.equals(
                match.numbering.apply(filed).values(), signs.apply(used).values());
    }

    private String diagnosis(Match match) {
        String figures = " the model's in these bins: " + figures() + ", and " + Text.fixed(match.chiSquare, 0);
        if (isSignsAlone(match)) {
            return "the s_i of " + Words.quote(used.name()) + " seem to have the opposite sign to" + figures
                    + " with their signs reversed. Alone, that turns gamma into 180 - gamma";
        }
        return "the phases of " + Words.quote(used.name()) + " seem to be numbered otherwise than" + figures + " "
                + match.words();
    }

    private static String cure(Match match) {
        return match.changes() == 0
                ? "Leave '" + Renumbering.KEY + "' out"
                : "Write '" + Renumbering.KEY + ": " + match.numbering.list()
                        + "' beside 'measured', which gives the file's number for each of these bins, and leave the files as they are";
    }

    private String refusedIfCertain(Match match) {
        String sentence = diagnosis(match) + ". " + cure(match);
        if (asUsed - match.chiSquare > CERTAIN) {
            throw where.error(sentence);
        }
        return where + ": " + sentence + ".";
    }

    private Optional<String> misfit(String advice) {
        if (asUsed <= limit()) {
            return Optional.empty();
        }
        String far = where + ": the c_i and s_i of " + Words.quote(used.name()) + " are far from the model's ";
        if (distance(used) < MODELS_DIFFER) {
            return Optional.of(far + "for their errors: " + figures() + ". But they differ by only about "
                    + Text.fixed(distance(used), 2)
                    + ", as models do among themselves. Check their errors, and the binning.");
        }
        return Optional.of(far + "in these bins: " + figures()
                + ". No other numbering fits, backwards or rotated, with either sign of the s_i, so they may belong to another binning or decay. "
                + advice);
    }

    private String figures() {
        return "their chi-square is " + Text.fixed(asUsed, 0) + " for "
                + used.names().size() + " values";
    }

    private double limit() {
        return GROSS_PER_VALUE * used.names().size() + GROSS_MARGIN;
    }
}
