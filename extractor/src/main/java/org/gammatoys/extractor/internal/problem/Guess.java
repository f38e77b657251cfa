package org.gammatoys.extractor.internal.problem;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/** A mode's rough z+ and z-, and how many events they come from. */
public record Guess(Complex plus, Complex minus, double events) {
    /** Two modes whose xi is nearer to 1 than this say little of a shift that they share. */
    private static final double DISTINCT = 0.3;

    public double radius() {
        return (plus.abs() + minus.abs()) / 2;
    }

    Guess averagedWith(Guess other) {
        double share = other.events / (events + other.events);
        return new Guess(
                plus.add(other.plus.subtract(plus).multiply(share)),
                minus.add(other.minus.subtract(minus).multiply(share)),
                events + other.events);
    }

    /** The xi for which xi z+- of the reference come nearest to these. */
    public Complex xi(Guess reference) {
        double norm = reference.plus.abs() * reference.plus.abs() + reference.minus.abs() * reference.minus.abs();
        return plus.multiply(reference.plus.conjugate())
                .add(minus.multiply(reference.minus.conjugate()))
                .divide(norm + Double.MIN_NORMAL);
    }

    /**
     * Wrong flavour terms add one w to every z. That leaves z+ - z- alone, which gives xi, and then z' - w = xi (z - w) gives w.
     * This takes it off, using the modes with the most and the least CP violation.
     */
    public static Map<Mode, Guess> recentred(Map<Mode, Guess> guesses) {
        Comparator<Guess> byViolation =
                Comparator.comparingDouble(guess -> guess.difference().abs());
        Guess most = Collections.max(guesses.values(), byViolation);
        Guess least = Collections.min(guesses.values(), byViolation);
        Complex xi = least.difference().divide(most.difference());
        Complex gap = Complex.ONE.subtract(xi);
        if (xi.isNaN() || gap.abs() < DISTINCT) {
            return guesses;
        }
        Complex w = least.plus.subtract(xi.multiply(most.plus)).divide(gap);
        Map<Mode, Guess> moved = new LinkedHashMap<>();
        guesses.forEach((mode, guess) ->
                moved.put(mode, new Guess(guess.plus.subtract(w), guess.minus.subtract(w), guess.events)));
        return moved;
    }

    private Complex difference() {
        return plus.subtract(minus);
    }
}
