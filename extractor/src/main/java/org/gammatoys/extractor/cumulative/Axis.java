package org.gammatoys.extractor.cumulative;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/** A variable that events are ordered in. The last four come from the weights model. */
public enum Axis {
    S12,
    S13,
    S23,
    /** s12 + s13. */
    SUM,
    /** s12 - s13. */
    DIFFERENCE,
    /** The phase of A Abar*. */
    PHASE,
    /** U = (a - b)/(a + b). */
    ASYMMETRY,
    /** C = 2c/(a + b). */
    COS,
    /** S = 2s/(a + b). */
    SIN;

    /** This axis as a function, to pair with one of your own. */
    public PlotFunction function() {
        return new NamedAxis(this);
    }

    /** Whether it is the same at a point and at its mirror. */
    boolean isEven() {
        return this == S23 || this == SUM || this == COS;
    }

    boolean needsModel() {
        return compareTo(PHASE) >= 0;
    }

    double of(double s12, double s13, double s23, double c, double s, double u) {
        return switch (this) {
            case S12 -> s12;
            case S13 -> s13;
            case S23 -> s23;
            case SUM -> s12 + s13;
            case DIFFERENCE -> s12 - s13;
            case PHASE -> FastMath.atan2(s, c);
            case ASYMMETRY -> u;
            case COS -> c;
            case SIN -> s;
        };
    }

    Interval range(DalitzPlot plot) {
        Interval s23 = plot.range(Pair.S23);
        return switch (this) {
            case S12, S13 -> plot.range(Pair.S12);
            case S23 -> s23;
            case SUM -> new Interval(plot.total() - s23.high(), plot.total() - s23.low());
            case DIFFERENCE -> {
                double widest = IntStream.rangeClosed(0, 1000)
                        .mapToDouble(i -> plot.range(Pair.S12, Pair.S23, s23.low() + s23.width() * i / 1000)
                                .width())
                        .max()
                        .orElseThrow();
                yield new Interval(-widest, widest);
            }
            case PHASE -> new Interval(-Math.PI, Math.PI);
            case ASYMMETRY, COS, SIN -> new Interval(-1, 1);
        };
    }
}
