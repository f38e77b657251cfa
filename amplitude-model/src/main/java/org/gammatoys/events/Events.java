package org.gammatoys.events;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An immutable list of points on the plot, each with a weight, which may be negative. */
public final class Events {
    public static final Events NONE = new Builder(0).build();

    private final double[] s12;
    private final double[] s13;
    private final double @Nullable [] weights;
    private final double @Nullable [] masses;
    private final double sumOfWeights;
    private final double sumOfSquaredWeights;

    private Events(double[] s12, double[] s13, double @Nullable [] weights, double @Nullable [] masses) {
        this.masses = masses;
        this.s12 = s12;
        this.s13 = s13;
        this.weights = weights;
        double sum = s12.length;
        double squares = s12.length;
        if (weights != null) {
            sum = 0;
            squares = 0;
            for (double weight : weights) {
                sum += weight;
                squares += weight * weight;
            }
        }
        sumOfWeights = sum;
        sumOfSquaredWeights = squares;
    }

    public int size() {
        return s12.length;
    }

    public double s12(int i) {
        return s12[i];
    }

    public double s13(int i) {
        return s13[i];
    }

    public double weight(int i) {
        return weights == null ? 1 : weights[i];
    }

    /** Whether any weight differs from 1. */
    public boolean isWeighted() {
        return weights != null;
    }

    public double sumOfWeights() {
        return sumOfWeights;
    }

    public double sumOfSquaredWeights() {
        return sumOfSquaredWeights;
    }

    /** The number of unweighted events that would be as precise, (sum w)^2 / sum w^2; 0 without events. */
    public double effectiveSize() {
        return size() == 0 ? 0 : sumOfWeights * sumOfWeights / sumOfSquaredWeights;
    }

    /** The same points, with the weight of event i multiplied by {@code factor(i)}. */
    public Events reweighted(IntToDoubleFunction factor) {
        double[] product = new double[size()];
        for (int i = 0; i < product.length; i++) {
            product[i] = weight(i) * factor.applyAsDouble(i);
        }
        return new Events(s12, s13, product, masses);
    }

    /** The same events, each with the mass of its B in GeV. */
    public Events withMasses(IntToDoubleFunction mass) {
        double[] all = new double[size()];
        Arrays.setAll(all, mass);
        return new Events(s12, s13, weights, all);
    }

    public boolean hasMasses() {
        return masses != null;
    }

    /** NaN if the events have no masses. */
    public double mass(int i) {
        return masses == null ? Double.NaN : masses[i];
    }

    /** Collects events. With the right capacity it never copies them. */
    public static final class Builder {
        private double[] s12;
        private double[] s13;
        private double @Nullable [] weights;
        private int size;

        public Builder(int capacity) {
            s12 = new double[capacity];
            s13 = new double[capacity];
        }

        public void add(double s12, double s13) {
            add(s12, s13, 1);
        }

        public void add(double s12, double s13, double weight) {
            if (size == this.s12.length) {
                resize(size + size / 2 + 16);
            }
            if (weights == null && weight != 1) {
                weights = new double[this.s12.length];
                Arrays.fill(weights, 1);
            }
            if (weights != null) {
                weights[size] = weight;
            }
            this.s12[size] = s12;
            this.s13[size++] = s13;
        }

        public int size() {
            return size;
        }

        public Events build() {
            // The arrays end up full, so a later add moves to new ones and cannot change what is returned.
            if (size != s12.length) {
                resize(size);
            }
            return new Events(s12, s13, weights, null);
        }

        private void resize(int capacity) {
            s12 = Arrays.copyOf(s12, capacity);
            s13 = Arrays.copyOf(s13, capacity);
            weights = weights == null ? null : Arrays.copyOf(weights, capacity);
        }
    }
}
