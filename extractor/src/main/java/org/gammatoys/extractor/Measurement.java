package org.gammatoys.extractor;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.costs.DataTerm;

/** Named values with their covariance, such as measured strong phases, or a published x and y. It is immutable. */
public final class Measurement {
    private final String name;
    private final List<String> names;
    private final double[] values;
    private final double[][] covariance;
    private final String fingerprint;

    private Measurement(String name, List<String> names, double[] values, double[][] covariance, String fingerprint) {
        this.name = name;
        this.fingerprint = fingerprint;
        this.names = List.copyOf(names);
        this.values = values.clone();
        this.covariance = Cholesky.copy(covariance);
        if (Set.copyOf(names).size() != values.length
                || names.size() != values.length
                || covariance.length != values.length
                || Arrays.stream(covariance).anyMatch(row -> row.length != values.length)) {
            throw new IllegalArgumentException(
                    "each value needs a name of its own, and a row and a column of the covariance");
        }
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("every value must be finite");
        }
    }

    /** The covariance must be symmetric and positive definite. */
    public static Measurement of(String name, List<String> names, double[] values, double[][] covariance) {
        Measurement measurement = new Measurement(name, names, values, covariance, "");
        if (Cholesky.inverse(covariance).isEmpty()) {
            throw new IllegalArgumentException("the covariance is not positive definite");
        }
        return measurement;
    }

    /** Values without errors, which a fit holds fixed. */
    public static Measurement exact(String name, List<String> names, double[] values) {
        return new Measurement(name, names, values, Matrices.square(values.length), "");
    }

    public String name() {
        return name;
    }

    /** Text by which the measured data can be known again. It is empty if they cannot, and no fit reads it. */
    public String fingerprint() {
        return fingerprint;
    }

    public Measurement withFingerprint(String text) {
        return new Measurement(name, names, values, covariance, text);
    }

    /** What was measured, in the order of the values. */
    public List<String> names() {
        return names;
    }

    public double[] values() {
        return values.clone();
    }

    public double[][] covariance() {
        return Cholesky.copy(covariance);
    }

    public double value(String quantity) {
        return values[position(quantity)];
    }

    public double error(String quantity) {
        return Math.sqrt(covariance[position(quantity)][position(quantity)]);
    }

    public boolean isExact() {
        return names.stream().allMatch(quantity -> error(quantity) == 0);
    }

    /** (m - y) V^-1 (m - y), for predictions m of the values y. An exact measurement has none, and throws. */
    public Cost cost() {
        return DataTerm.gaussian(values, covariance)
                .orElseThrow(() -> new IllegalStateException(name + " has no errors"))
                .of(names);
    }

    /** The chi-square of these predictions. */
    public double chiSquare(ToDoubleFunction<String> predicted) {
        return cost().at(names.stream().mapToDouble(predicted).toArray()).value();
    }

    /** What the same experiment might have found if these were the true values. */
    public Measurement drawnAround(ToDoubleFunction<String> truth, long seed) {
        double[] drawn = names.stream().mapToDouble(truth).toArray();
        double[][] factor = Cholesky.copy(covariance);
        if (Cholesky.factor(factor, drawn.length)) {
            ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(new SplitMix64(seed));
            for (int k = 0; k < drawn.length; k++) {
                double pull = normal.sample();
                drawn[k] += pull / factor[k][k];
                for (int i = k + 1; i < drawn.length; i++) {
                    drawn[i] += pull * factor[i][k];
                }
            }
        }
        return new Measurement(name, names, drawn, covariance, "");
    }

    private int position(String quantity) {
        int k = names.indexOf(quantity);
        if (k < 0) {
            throw new IllegalArgumentException(name + " has no value " + quantity);
        }
        return k;
    }
}
