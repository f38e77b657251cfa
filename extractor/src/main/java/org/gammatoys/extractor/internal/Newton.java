package org.gammatoys.extractor.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gammatoys.extractor.internal.algebra.Cholesky;

/**
 * Minimises a smooth chi-square of a few variables of order one within a box. It takes Newton steps from finite
 * differences, damped as in Marquardt's method. The function must be defined a little beyond the box.
 */
public final class Newton {
    private static final double STEP = 1e-4;
    private static final double LONGEST_MOVE = 0.6;
    private static final int MAX_ITERATIONS = 200;
    private static final int MAX_DAMPINGS = 24;
    /** A step that promises less than this is the last. */
    private static final double TOLERANCE = 1e-4;

    private final ToDoubleFunction<double[]> function;
    private final double[] low;
    private final double[] high;

    /** Where a descent ended. */
    public static final class Minimum {
        private final double[] point;
        private final double value;
        private final boolean converged;

        private Minimum(double[] point, double value, boolean converged) {
            this.point = point;
            this.value = value;
            this.converged = converged;
        }

        public double[] point() {
            return point.clone();
        }

        public double value() {
            return value;
        }

        public boolean converged() {
            return converged;
        }
    }

    public Newton(ToDoubleFunction<double[]> function, double[] low, double[] high) {
        this.function = function;
        this.low = low;
        this.high = high;
    }

    public static Newton unbounded(ToDoubleFunction<double[]> function, int variables) {
        double[] low = new double[variables];
        double[] high = new double[variables];
        Arrays.fill(low, Double.NEGATIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        return new Newton(function, low, high);
    }

    /** Descends from the start, with the {@code fixed} variables held where they are. */
    public Minimum minimise(double[] start, int... fixed) {
        double[] x = start.clone();
        int[] free = IntStream.range(0, x.length)
                .filter(k -> Arrays.stream(fixed).noneMatch(held -> held == k))
                .toArray();
        for (int k : free) {
            x[k] = clamp(k, x[k]);
        }
        double value = function.applyAsDouble(x);
        double[] gradient = new double[free.length];
        double[][] hessian = new double[free.length][free.length];
        for (int iteration = 0; iteration < MAX_ITERATIONS && Double.isFinite(value); iteration++) {
            differentiate(x, value, free, gradient, hessian);
            holdAtBounds(x, free, gradient, hessian);
            double before = value;
            value = descend(x, value, free, gradient, hessian);
            if (before - value < TOLERANCE) {
                return new Minimum(x, value, true);
            }
        }
        return new Minimum(x, Double.isNaN(value) ? Double.POSITIVE_INFINITY : value, false);
    }

    /** The covariance that the curvature implies, if the point is a true minimum. */
    public Optional<double[][]> covariance(Minimum minimum) {
        int size = minimum.point.length;
        double[][] hessian = new double[size][size];
        differentiate(minimum.point(), minimum.value, IntStream.range(0, size).toArray(), new double[size], hessian);
        for (double[] row : hessian) {
            Arrays.setAll(row, k -> row[k] / 2);
        }
        return Cholesky.inverse(hessian);
    }

    /** Fills the gradient and the lower triangle of the Hessian. */
    private void differentiate(double[] x, double value, int[] free, double[] gradient, double[][] hessian) {
        for (int i = 0; i < free.length; i++) {
            double up = moved(x, free[i], free[i], STEP);
            double down = moved(x, free[i], free[i], -STEP);
            gradient[i] = (up - down) / (2 * STEP);
            hessian[i][i] = (up - 2 * value + down) / (STEP * STEP);
            for (int j = 0; j < i; j++) {
                double both =
                        (moved(x, free[i], free[j], STEP) - value - STEP * (gradient[i] + gradient[j])) / (STEP * STEP);
                hessian[i][j] = both - (hessian[i][i] + hessian[j][j]) / 2;
            }
        }
    }

    private double moved(double[] x, int i, int j, double step) {
        double xi = x[i];
        double xj = x[j];
        x[i] = xi + step;
        x[j] = xj + step;
        double value = function.applyAsDouble(x);
        x[i] = xi;
        x[j] = xj;
        return value;
    }

    /** Takes a variable out of the step while the slope presses it against its bound. */
    private void holdAtBounds(double[] x, int[] free, double[] gradient, double[][] hessian) {
        for (int i = 0; i < free.length; i++) {
            if (x[free[i]] == (gradient[i] > 0 ? low : high)[free[i]]) {
                gradient[i] = 0;
                for (int j = 0; j < free.length; j++) {
                    hessian[Math.max(i, j)][Math.min(i, j)] = i == j ? 1 : 0;
                }
            }
        }
    }

    /** Moves x by the least damped step that goes down, if any does, and returns the value there. */
    private double descend(double[] x, double value, int[] free, double[] gradient, double[][] hessian) {
        int size = free.length;
        double[][] damped = new double[size][size];
        double[] trial = x.clone();
        double damping = 0;
        for (int attempt = 0; attempt < MAX_DAMPINGS; attempt++, damping = Math.max(1e-3, 4 * damping)) {
            for (int i = 0; i < size; i++) {
                System.arraycopy(hessian[i], 0, damped[i], 0, size);
                damped[i][i] += damping * (Math.abs(hessian[i][i]) + TOLERANCE);
            }
            if (!Cholesky.factor(damped, size)) {
                continue;
            }
            double[] step = gradient.clone();
            Cholesky.solve(damped, step, size);
            double scale = Math.min(1, LONGEST_MOVE / Math.sqrt(Cholesky.squaredLength(step, size)));
            double promised = 0;
            for (int i = 0; i < size; i++) {
                trial[free[i]] = clamp(free[i], x[free[i]] - scale * step[i]);
                promised += step[i] * gradient[i];
            }
            double reached = function.applyAsDouble(trial);
            if (reached < value) {
                System.arraycopy(trial, 0, x, 0, x.length);
                return reached;
            }
            if (promised < TOLERANCE * TOLERANCE) {
                break;
            }
        }
        return value;
    }

    private double clamp(int k, double value) {
        return Math.max(low[k], Math.min(high[k], value));
    }
}
