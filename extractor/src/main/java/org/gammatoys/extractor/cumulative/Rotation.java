package org.gammatoys.extractor.cumulative;

import org.apache.commons.math3.util.FastMath;

/** The coordinates of a point on a pair of axes that is turned anticlockwise. */
record Rotation(double cos, double sin) {
    static final Rotation NONE = new Rotation(1, 0);

    static Rotation of(double degrees) {
        return degrees % 360 == 0
                ? NONE
                : new Rotation(FastMath.cos(Math.toRadians(degrees)), FastMath.sin(Math.toRadians(degrees)));
    }

    double first(double u, double v) {
        return u * cos + v * sin;
    }

    double second(double u, double v) {
        return v * cos - u * sin;
    }
}
