package org.gammatoys.events.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** What one sample holds on average: a signal, and any backgrounds. Within each, an event's weight does not depend on its place. */
public record ExpectedSample(List<Component> components) {
    /** The means of w, of w^2 and of max(0, -w) over a component's events. */
    public record Weights(double mean, double square, double negative) {
        public static final Weights ONE = new Weights(1, 1, 0);
        public static final Weights MINUS_ONE = new Weights(-1, 1, 1);
    }

    /** So many events, whose normalised density has these coefficients of the {@link RecordedShapes}. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Component(double events, double[] density, Weights weights) {}

    public boolean isWeighted() {
        return components.stream().anyMatch(component -> !component.weights.equals(Weights.ONE));
    }

    /** The expected sum of a function of the weights, such as {@link Weights#square}. */
    public double sum(ToDoubleFunction<Weights> of) {
        return components.stream()
                .mapToDouble(component -> component.events * of.applyAsDouble(component.weights))
                .sum();
    }

    /** The density of that sum, as coefficients of the shapes. */
    public double[] density(ToDoubleFunction<Weights> of) {
        double[] sum = new double[components.get(0).density.length];
        for (Component component : components) {
            for (int k = 0; k < sum.length; k++) {
                sum[k] += component.events * of.applyAsDouble(component.weights) * component.density[k];
            }
        }
        return sum;
    }

    /** As many unweighted events would measure a mean as well. */
    public double size() {
        return sum(Weights::mean) * sum(Weights::mean) / sum(Weights::square);
    }
}
