package org.gammatoys.runner.eventfile;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.events.Sample;
import org.gammatoys.input.Location;
import org.gammatoys.kinematics.DalitzPlot;
import org.jspecify.annotations.Nullable;

/** Watches one sample for the usual mistakes: the wrong unit, masses for their squares, and swapped axes. */
final class Diagnosis {
    /** Half of all decays have a coordinate whose square is off the plot, so this many without one are no accident. */
    private static final int EVENTS_TO_JUDGE = 25;

    private static final double NEARLY_ALL = 0.9;
    private static final double MOST_OUTSIDE = 0.3;
    private static final double SIGNIFICANCE = 4;

    private final AmplitudeModel model;
    private final Sample sample;
    private final Location first;
    private final long[] explained = new long[Mistake.values().length];
    private final double[] amplitudes = new double[AmplitudeTable.VALUES];
    private @Nullable Location firstOutside;
    private long events;
    private long outside;
    private double weights;
    private double favoured;
    private double favouredSquares;

    private enum Mistake {
        MEV_SQUARED(s -> s * 1e-6, "seem to be in MeV^2; divide them by 1e6 to get GeV^2"),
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

    Diagnosis(AmplitudeModel model, Sample sample, Location first) {
        this.model = model;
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
        for (Mistake mistake : Mistake.values()) {
            if (explained[mistake.ordinal()] > NEARLY_ALL * events && (manyOutside || events >= EVENTS_TO_JUDGE)) {
                throw first.error("s12 and s13 of the " + sample.label() + " sample " + mistake.advice);
            }
        }
        if (manyOutside) {
            throw requireNonNull(firstOutside)
                    .error(outsideCount() + "; the columns must be s12 = m^2(KS pi-) and s13 = m^2(KS pi+), in GeV^2");
        }
        if (!(weights > 0)) {
            throw first.error("the weights of the " + sample.label() + " sample must have a positive sum");
        }
        if (favoured < -SIGNIFICANCE * Math.sqrt(favouredSquares)) {
            throw first.error(
                    "the D sample seems to have its axes swapped: for a D0 the K*(892)- band lies in s12 = m^2(KS pi-). Swap s12 and s13, or label D0bar decays Dbar");
        }
    }

    Optional<String> warning() {
        return Optional.ofNullable(firstOutside).map(where -> where + ": " + outsideCount() + ", and are left out.");
    }

    private String outsideCount() {
        return outside + " of the " + events + " " + sample.label()
                + " events are outside the Dalitz plot, the first of them here";
    }
}
