package org.gammatoys.runner.data.events;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.internal.density.Daughters;
import org.gammatoys.input.Location;
import org.gammatoys.kinematics.DalitzPlot;
import org.jspecify.annotations.Nullable;

/** Watches one sample for the usual mistakes: the wrong unit, masses for their squares, another decay, and swapped axes. */
final class Diagnosis {
    /** Half of all decays have a coordinate whose square is off the plot, so this many without one are no accident. */
    private static final int EVENTS_TO_JUDGE = 25;

    /**
     * The same, where the mistake is to land on the plot of KS K K. That holds under a fifth of the decays to pions, and of
     * the squares of its own points. Fewer must do, since masses for their squares mostly stay on that plot.
     */
    private static final int EVENTS_TO_JUDGE_KAONS = 8;

    private static final double NEARLY_ALL = 0.9;
    private static final double MOST_OUTSIDE = 0.3;
    private static final double SIGNIFICANCE = 4;

    private final AmplitudeModel model;
    private final Daughters daughters;
    private final Sample sample;
    private final String name;
    private final Location first;
    private final long[] explained = new long[Mistake.values().length];
    private final double[] amplitudes = new double[AmplitudeTable.VALUES];
    private @Nullable Location firstOutside;
    private long events;
    private long outside;
    private long onPionPlot;
    private long onKaonPlot;
    private double weights;
    private double favoured;
    private double favouredSquares;

    private enum Mistake {
        MEV_SQUARED(
                s -> s * 1e-6,
                "seem to be in MeV^2; divide them by 1e6 to get GeV^2, as in --columns s12=NAME/1e6,s13=NAME/1e6 or in the study's data"),
        MASSES(m -> m * m, "seem to be masses in GeV, not squared masses; square them"),
        MASSES_IN_MEV(
                m -> m * m * 1e-6,
                "seem to be masses in MeV, not squared masses in GeV^2; divide them by 1000 and square them");

        @SuppressWarnings("ImmutableEnumChecker") // These functions have no state.
        private final DoubleUnaryOperator correction;

        private final String advice;

        Mistake(DoubleUnaryOperator correction, String advice) {
            this.correction = correction;
            this.advice = advice;
        }
    }

    /** The name is the sample's in messages, with its decay and mode. */
    Diagnosis(AmplitudeModel model, Sample sample, String name, Location first) {
        this.name = name;
        this.model = model;
        daughters = Daughters.of(model.plot());
        this.sample = sample;
        this.first = first;
    }

    /** Notes the event, and says whether it is on the plot. */
    boolean accepts(double[] point, double weight, Supplier<Location> where) {
        DalitzPlot plot = model.plot();
        events++;
        for (Mistake mistake : Mistake.values()) {
            explained[mistake.ordinal()] += plot.contains(
                            mistake.correction.applyAsDouble(point[0]), mistake.correction.applyAsDouble(point[1]))
                    ? 1
                    : 0;
        }
        onPionPlot += DalitzPlot.STANDARD.contains(point[0], point[1]) ? 1 : 0;
        onKaonPlot += Daughters.KAON_PLOT.contains(point[0], point[1]) ? 1 : 0;
        if (!plot.contains(point[0], point[1]) || (sample == Sample.DD && !plot.contains(point[2], point[3]))) {
            firstOutside = outside++ == 0 ? where.get() : firstOutside;
            return false;
        }
        weights += weight;
        if (sample == Sample.D) {
            double[] v = amplitudes;
            model.table().evaluate(point[0], point[1], v);
            double vote = weight * Math.signum(v[0] * v[0] + v[1] * v[1] - v[2] * v[2] - v[3] * v[3]);
            favoured += vote;
            favouredSquares += vote * vote;
        }
        return true;
    }

    long outside() {
        return outside;
    }

    void requireSound() {
        boolean manyOutside = outside > MOST_OUTSIDE * events;
        int enough = daughters == Daughters.KAONS ? EVENTS_TO_JUDGE_KAONS : EVENTS_TO_JUDGE;
        for (Mistake mistake : Mistake.values()) {
            if (explained[mistake.ordinal()] > NEARLY_ALL * events && (manyOutside || events >= enough)) {
                throw first.error("s12 and s13 of the " + name + " sample " + mistake.advice);
            }
        }
        // The kaons' plot lies within the pions', so none of their events is outside it.
        if (daughters == Daughters.PIONS && events >= EVENTS_TO_JUDGE_KAONS && onKaonPlot > NEARLY_ALL * events) {
            throw first.error("the " + name + " sample seems to be of D -> KS K K, and the model is of D -> KS pi pi: "
                    + onKaonPlot + " of its " + events
                    + " events lie on that decay's much smaller Dalitz plot. Give the study a model of KS K K");
        }
        if (manyOutside) {
            boolean likePions = daughters == Daughters.KAONS && onPionPlot > NEARLY_ALL * events;
            throw requireNonNull(firstOutside)
                    .error(outsideCount() + "; the columns must be " + daughters.coordinates() + ", in GeV^2"
                            + (likePions
                                    ? ". The model is of D -> KS K K, and these events fit the plot of D -> KS pi pi: if that is their decay, give the study a model of it"
                                    : ""));
        }
        if (!(weights > 0)) {
            throw first.error("the weights of the " + name + " sample must have a positive sum");
        }
        if (favoured < -SIGNIFICANCE * Math.sqrt(favouredSquares)) {
            throw first.error("the D sample seems to have its axes swapped: "
                    + (daughters == Daughters.PIONS
                            ? "for a D0 the K*(892)- band lies in"
                            : "it favours the parts of the plot that the model gives to a D0bar, with")
                    + " s12 = " + daughters.s12() + ". Swap s12 and s13, or label D0bar decays Dbar");
        }
    }

    Optional<String> warning() {
        return Optional.ofNullable(firstOutside).map(where -> where + ": " + outsideCount() + ", and are left out.");
    }

    private String outsideCount() {
        return outside + " of the " + events + " " + name
                + " events are outside the Dalitz plot, the first of them here";
    }
}
