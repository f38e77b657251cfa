package org.gammatoys.extractor.internal;

import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.kinematics.Interval;

/** A surface as a function of {gamma, deltaB, rB}, with the angles in radians, and the box that holds them. */
final class PolarSurface {
    static final int GAMMA = 0;
    static final int DELTA_B = 1;
    static final int R_B = 2;

    /** Stands in for rB = 0, where the angles still matter to a fit with free phases. */
    private static final double TINY = 1e-12;

    private final Surface surface;
    private final double[] low = new double[3];
    private final double[] high = new double[3];
    private final Newton newton;

    PolarSurface(Surface surface, Bounds bounds) {
        this.surface = surface;
        boolean anyDeltaB = bounds.deltaB().width() >= 360;
        boolean[] open = {bounds.gamma().width() >= (anyDeltaB ? 180 : 360), anyDeltaB, false};
        for (Parameter parameter : Parameter.values()) {
            int k = parameter.ordinal();
            low[k] = open[k] ? Double.NEGATIVE_INFINITY : bounds.of(parameter).low() / unit(k);
            high[k] = open[k] ? Double.POSITIVE_INFINITY : bounds.of(parameter).high() / unit(k);
        }
        newton = new Newton(this::at, low, high);
    }

    /** What a variable is multiplied by to give the user's number. */
    static double unit(int k) {
        return k == R_B ? 1 : Math.toDegrees(1);
    }

    static Parameters parameters(double[] p) {
        return new Parameters(Math.toDegrees(p[GAMMA]), Math.toDegrees(p[DELTA_B]), p[R_B]);
    }

    /** The point as {x+, y+, x-, y-}. */
    static double[] cartesian(double[] p) {
        double r = p[R_B] == 0 ? TINY : p[R_B];
        double sum = p[DELTA_B] + p[GAMMA];
        double difference = p[DELTA_B] - p[GAMMA];
        return new double[] {
            r * FastMath.cos(sum), r * FastMath.sin(sum), r * FastMath.cos(difference), r * FastMath.sin(difference)
        };
    }

    double at(double[] p) {
        double[] z = cartesian(p);
        return surface.at(z[0], z[1], z[2], z[3]);
    }

    int preference(double[] p) {
        double[] z = cartesian(p);
        return surface.preference(z[0], z[1], z[2], z[3]);
    }

    boolean hasPhases() {
        return surface.hasPhases();
    }

    Newton newton() {
        return newton;
    }

    Interval range(int k) {
        return new Interval(low[k], high[k]);
    }

    boolean isOnBound(double[] p, int k) {
        return p[k] == low[k] || p[k] == high[k];
    }

    /** The point with the same decay rates as these angles that is nearest to the middle of the box. */
    double[] inBox(double gamma, double deltaB, double rB) {
        double[] best = {};
        double least = Double.POSITIVE_INFINITY;
        for (double shift : new double[] {0, Math.PI}) {
            double[] p = {gamma + shift, deltaB + shift, rB};
            double outside = 0;
            for (int k = GAMMA; k <= DELTA_B; k++) {
                if (Double.isFinite(low[k])) {
                    p[k] = range(k).middle() + Math.IEEEremainder(p[k] - range(k).middle(), 2 * Math.PI);
                    outside += Math.abs(p[k] - range(k).clamp(p[k]));
                }
            }
            if (outside < least) {
                least = outside;
                best = p;
            }
        }
        return best;
    }
}
