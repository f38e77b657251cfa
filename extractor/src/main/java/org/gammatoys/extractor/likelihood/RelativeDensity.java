package org.gammatoys.extractor.likelihood;

import java.util.function.DoubleFunction;
import org.gammatoys.extractor.Interference;

/**
 * A B density over the untagged density's, at one z: ((1 + U) + r^2 (1 - U) + 2 x C + 2 y S) / g, where g is the numerator's
 * mean. For B+, S and U change their signs.
 */
record RelativeDensity(double constant, double ofC, double ofS, double ofU) {
    /** Keeps the density positive where rounding in C, S and U would take it below zero. */
    private static final double FLOOR = 3e-7;

    /** The sign is -1 for B+, and 1 for B-. */
    static RelativeDensity of(double x, double y, int sign, Means means) {
        double r2 = x * x + y * y;
        double g = 1 + r2 + 2 * x * means.c() + sign * (2 * y * means.s() + (1 - r2) * means.u());
        return new RelativeDensity((1 + r2) * (1 + FLOOR) / g, 2 * x / g, sign * 2 * y / g, sign * (1 - r2) / g);
    }

    /** This density with a share of the untagged density's own. */
    RelativeDensity diluted(double share) {
        double rest = 1 - share;
        return new RelativeDensity(share + rest * constant, rest * ofC, rest * ofS, rest * ofU);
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
