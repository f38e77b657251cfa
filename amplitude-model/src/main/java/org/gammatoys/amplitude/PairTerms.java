package org.gammatoys.amplitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.dynamics.Flatte;
import org.gammatoys.dynamics.LineShape;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/**
 * The components of one pair, gathered as Q0(s) + Q1(s) Z1 + Q2(s) Z1^2. All that is costly is in the three Q, and
 * they depend on one variable.
 */
final class PairTerms {
    /** Re and im of Q0, Q1 and Q2. */
    static final int VALUES = 6;

    /** A chord across a cusp can be right at its middle by chance, so knots close in to this many GeV^2 regardless. */
    private static final double CUSP_STEP = 1e-12;

    private final DalitzPlot plot;
    private final Pair pair;
    private final List<Component> components = new ArrayList<>();

    PairTerms(DalitzPlot plot, Pair pair, List<Component> all) {
        this.plot = plot;
        this.pair = pair;
        for (Component component : all) {
            if (component.pair() == pair) {
                components.add(component);
            }
        }
    }

    Interval range() {
        return plot.range(pair);
    }

    double zemachShift() {
        return plot.zemachShift(pair);
    }

    List<LineShape.Feature> features() {
        List<LineShape.Feature> features = new ArrayList<>();
        for (Component component : components) {
            for (LineShape.Feature feature : component.shape().features()) {
                // The knots decide a seed's events, so those of the other shapes must stay as they are.
                features.add(
                        component.shape() instanceof Flatte
                                ? new LineShape.Feature(feature.centre(), Math.min(feature.width(), CUSP_STEP))
                                : feature);
            }
        }
        return features;
    }

    /** The three Q at s, in multiples of {@code unit}. */
    double[] at(double s, double unit) {
        double[] q = new double[VALUES];
        for (Component component : components) {
            Complex term = component
                    .coefficient()
                    .divide(unit)
                    .multiply(component.shape().at(s));
            if (term.isNaN() || term.isInfinite()) {
                throw new IllegalArgumentException(component.name() + " is not finite at s = " + s);
            }
            q[2 * component.spin()] += term.getReal();
            q[2 * component.spin() + 1] += term.getImaginary();
        }
        double trace = plot.zemachLimitSquared(pair, s) / 3;
        q[0] -= trace * q[4];
        q[1] -= trace * q[5];
        return q;
    }

    /** The median size of the terms, which a narrow peak does not move. */
    double typicalSize() {
        double[] sizes = new double[31];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = size(at(range().low() + range().width() * (i + 0.5) / sizes.length, 1));
        }
        Arrays.sort(sizes);
        return sizes[sizes.length / 2];
    }

    /** About the most that these Q can add to the amplitude, given that Z1 reaches 2 or so. */
    static double size(double[] q) {
        double size = 0;
        for (int k = 0; k < q.length; k++) {
            size += Math.abs(q[k]) * (1 << (k % VALUES / 2));
        }
        return size;
    }
}
