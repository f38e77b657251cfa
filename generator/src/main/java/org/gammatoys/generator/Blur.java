package org.gammatoys.generator;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.events.Events;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/**
 * Weighted points convolved with a Gaussian: B(y) = sum_i w_i G(y - x_i), where G has the same width in s12 and s13.
 *
 * <p>G is itself the convolution of two Gaussians that are narrower by root 2. One spreads the points on to a grid, and
 * the other gathers the grid at y, so neither step visits more than the nearby knots.
 */
final class Blur {
    /** In widths of G. The grid then leaves a relative ripple of 2 exp(-pi^2 / 2 STEP^2), which is 2e-5. */
    private static final double STEP = 0.65;

    /** The knots that a point reaches along each axis: 4.6 of the narrower widths to either side. */
    private static final int KNOTS = 10;

    /** exp(-(k STEP)^2), the part of a narrower Gaussian that is the same for every point. */
    private static final double[] FALL = IntStream.range(0, KNOTS)
            .mapToDouble(k -> FastMath.exp(-k * k * STEP * STEP))
            .toArray();

    private final double origin;
    private final double step;
    private final double[][] grid;
    private final double[] along12 = new double[KNOTS];
    private final double[] along13 = new double[KNOTS];

    /** The points lie on the plot, and the width is in GeV^2. It is for one thread. */
    Blur(DalitzPlot plot, Events points, double width) {
        step = STEP * width;
        Interval range = plot.range(Pair.S12);
        origin = range.low() - KNOTS * step;
        int size = (int) (range.width() / step) + 2 * KNOTS;
        grid = new double[size][size];
        for (int i = 0; i < points.size(); i++) {
            int row = reach(points.s12(i), along12);
            int column = reach(points.s13(i), along13);
            for (int j = 0; j < KNOTS; j++) {
                double[] knots = grid[row + j];
                double weight = points.weight(i) * along12[j];
                for (int k = 0; k < KNOTS; k++) {
                    knots[column + k] += weight * along13[k];
                }
            }
        }
    }

    /** B at a point of the plot. */
    double at(double s12, double s13) {
        int row = reach(s12, along12);
        int column = reach(s13, along13);
        double sum = 0;
        for (int k = 0; k < KNOTS; k++) {
            double inColumn = 0;
            for (int j = 0; j < KNOTS; j++) {
                inColumn += along12[j] * grid[row + j][column + k];
            }
            sum += along13[k] * inColumn;
        }
        return sum / (step * step);
    }

    /** Writes the share of a narrower Gaussian around s that each nearby knot has, and returns the first of those knots. */
    private int reach(double s, double[] shares) {
        double position = (s - origin) / step;
        int first = (int) position + 1 - KNOTS / 2;
        double distance = STEP * (position - first);
        // exp(-(d - k STEP)^2) = exp(-d^2) exp(2 d STEP)^k FALL[k], which takes two exponentials for all the knots.
        double rising = STEP / Math.sqrt(Math.PI) * FastMath.exp(-distance * distance);
        double ratio = FastMath.exp(2 * distance * STEP);
        for (int k = 0; k < KNOTS; k++) {
            shares[k] = rising * FALL[k];
            rising *= ratio;
        }
        return first;
    }
}
