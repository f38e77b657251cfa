package org.gammatoys.extractor.moments;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.FitFailure;
import org.gammatoys.extractor.internal.Untagged;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.MeanAccumulator;

/**
 * Turns events into the means of a basis's functions. It leaves out any function that is a combination of earlier ones
 * and a constant, such as the last bin's, since that would make every covariance singular.
 */
final class Projector {
    /** The least share of its variance that a function must have to itself. */
    private static final double INDEPENDENT = 1e-7;

    private final AmplitudeModel model;
    private final Functions functions;
    private final int[] kept;
    private final int even;
    /** The functions' mean and covariance for a single event of the weights model's untagged density. */
    private final Gaussian mixed;
    /** The coefficients of the even functions that best make up C, and of the odd ones that best make up S. */
    private final double[] template;

    Projector(AmplitudeModel model, Functions functions, Untagged untagged) {
        this.model = model;
        this.functions = functions;
        int size = functions.size();
        Gaussian all = spread(untagged);
        kept = independent(all.covariance, size);
        even = (int) Arrays.stream(kept).filter(k -> k < functions.even()).count();
        mixed = all.select(kept);
        template = Arrays.stream(kept)
                .mapToDouble(k -> all.covariance[k][k < functions.even() ? size : size + 1])
                .toArray();
        Cholesky.solve(mixed.factor(), template, kept.length);
    }

    int size() {
        return kept.length;
    }

    int even() {
        return even;
    }

    Functions functions() {
        return functions;
    }

    double template(int f) {
        return template[f];
    }

    double mixedMean(int f) {
        return mixed.mean[f];
    }

    /** The means in one sample, with B+ events mirrored. */
    Gaussian means(Observation observation, Sample sample) {
        Events events = FitFailure.requireEvents(observation.data(), sample, size() + 2);
        Interference at = observation.interference(model, events);
        MeanAccumulator sums = new MeanAccumulator(functions.size());
        double[] values = new double[functions.size()];
        int sign = sample == Sample.B_PLUS ? -1 : 1;
        for (int i = 0; i < events.size(); i++) {
            functions.evaluate(
                    sign > 0 ? events.s12(i) : events.s13(i),
                    sign > 0 ? events.s13(i) : events.s12(i),
                    at.c(i),
                    sign * at.s(i),
                    sign * at.u(i),
                    values);
            sums.add(values, events.weight(i));
        }
        Gaussian means = new Gaussian(sums.mean(), sums.covarianceOfMean()).select(kept);
        // One pseudo-event's worth of spread keeps an empty bin from having no variance.
        double pseudoEvent =
                events.sumOfSquaredWeights() / events.size() / (events.sumOfWeights() * events.sumOfWeights());
        for (int f = 0; f < size(); f++) {
            for (int h = 0; h < size(); h++) {
                means.covariance[f][h] += pseudoEvent * mixed.covariance[f][h];
            }
        }
        return means;
    }

    /** The functions at one event. */
    double[] values(Observation observation, Events events, int i) {
        double[] values = new double[functions.size()];
        functions.evaluate(events, observation.interference(model, events), i, values);
        return Gaussian.pick(values, kept);
    }

    /** The means over integration nodes, with each node's term multiplied by one factor for even functions and another for odd. */
    double[] integrals(Events nodes, IntToDoubleFunction ofEven, IntToDoubleFunction ofOdd) {
        Interference at = Interference.of(model, nodes);
        double[] values = new double[functions.size()];
        double[] sums = new double[functions.size()];
        for (int i = 0; i < nodes.size(); i++) {
            functions.evaluate(nodes, at, i, values);
            double share = nodes.weight(i) / nodes.sumOfWeights();
            double forEven = share * ofEven.applyAsDouble(i);
            double forOdd = share * ofOdd.applyAsDouble(i);
            for (int k = 0; k < sums.length; k++) {
                sums[k] += values[k] * (k < functions.even() ? forEven : forOdd);
            }
        }
        return Gaussian.pick(sums, kept);
    }

    /** The mean and covariance of all the functions, then C and S, over the untagged density. */
    private Gaussian spread(Untagged untagged) {
        int size = functions.size();
        double[] values = new double[size + 2];
        double[] mean = new double[size + 2];
        double[][] covariance = new double[size + 2][size + 2];
        // A node's mirror doubles the products of like parity and cancels the others.
        for (int i = 0; i < untagged.nodes().size(); i += 2) {
            functions.evaluate(untagged.nodes(), untagged.interference(), i, values);
            values[size] = untagged.interference().c(i);
            values[size + 1] = untagged.interference().s(i);
            for (int f = 0; f < values.length; f++) {
                double weighted = 2 * untagged.nodes().weight(i) * values[f];
                mean[f] += isEven(f) ? weighted : 0;
                for (int h = 0; h <= f && weighted != 0; h++) {
                    covariance[f][h] += weighted * values[h];
                }
            }
        }
        for (int f = 0; f < values.length; f++) {
            for (int h = 0; h <= f; h++) {
                covariance[f][h] = isEven(f) == isEven(h) ? covariance[f][h] - mean[f] * mean[h] : 0;
                covariance[h][f] = covariance[f][h];
            }
        }
        return new Gaussian(mean, covariance);
    }

    private boolean isEven(int position) {
        return position < functions.even() || position == functions.size();
    }

    private static int[] independent(double[][] covariance, int size) {
        int[] kept = new int[size];
        double[][] factor = new double[size][];
        int count = 0;
        for (int f = 0; f < size; f++) {
            kept[count] = f;
            double[] row = Gaussian.pick(covariance[f], Arrays.copyOf(kept, count + 1));
            Cholesky.solveLower(factor, row, count);
            double own = row[count] - Cholesky.squaredLength(row, count);
            if (own > INDEPENDENT * Math.max(covariance[f][f], INDEPENDENT)) {
                row[count] = 1 / Math.sqrt(own);
                factor[count++] = row;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
