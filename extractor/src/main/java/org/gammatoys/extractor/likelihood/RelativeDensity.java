package org.gammatoys.extractor.likelihood;

import java.util.function.DoubleFunction;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.extractor.Interference;

/** A B density over the untagged density's, at one z: the {@link BRate} divided by its mean. */
record RelativeDensity(double constant, double ofC, double ofS, double ofU) {
    /** Keeps the density positive where rounding in C, S and U would take it below zero. */
    private static final double FLOOR = 3e-7;

    /** The sign is -1 for B+, and 1 for B-. */
    static RelativeDensity of(double x, double y, int sign, Means means) {
        BRate rate = BRate.of(x, y);
        double g = rate.width(means.c()) + sign * (rate.ofS() * means.s() + rate.ofU() * means.u());
        return new RelativeDensity(
                rate.constant() * (1 + FLOOR) / g, rate.ofC() / g, sign * rate.ofS() / g, sign * rate.ofU() / g);
    }

    /** The derivative of a family of shapes, at 0. */
    static RelativeDensity slope(DoubleFunction<RelativeDensity> family) {
        double step = 1e-5;
        RelativeDensity up = family.apply(step);
        RelativeDensity down = family.apply(-step);
        return new RelativeDensity(
                (up.constant - down.constant) / (2 * step),
                (up.ofC - down.ofC) / (2 * step),
                (up.ofS - down.ofS) / (2 * step),
                (up.ofU - down.ofU) / (2 * step));
    }

    double at(double c, double s, double u) {
        return constant + ofC * c + ofS * s + ofU * u;
    }

    double at(Interference events, int i) {
        return at(events.c(i), events.s(i), events.u(i));
    }
}
