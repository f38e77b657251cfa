package org.gammatoys.extractor.likelihood;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gammatoys.events.Events;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.events.internal.RecordedShapes;

/**
 * What a sample's weights do to its precision. For an expected sample, whose events are integration nodes, it is that of the real one.
 *
 * @param negative the sum of -w over the negative weights
 * @param square the sum of w^2 at one event or node
 */
record Weighting(
        boolean weighted, double events, double sum, double squares, double negative, IntToDoubleFunction square) {
    private static final double MIN_SHARE = 0.05;
    private static final double MAX_SHARE = 0.5;

    static Weighting of(Events events) {
        return new Weighting(
                events.isWeighted(),
                events.size(),
                events.sumOfWeights(),
                events.sumOfSquaredWeights(),
                events.isWeighted()
                        ? IntStream.range(0, events.size())
                                .mapToDouble(i -> Math.max(0, -events.weight(i)))
                                .sum()
                        : 0,
                i -> events.weight(i) * events.weight(i));
    }

    static Weighting of(ExpectedSample sample, RecordedShapes.OnNodes nodes) {
        double[] squares = nodes.weights(sample.density(ExpectedSample.Weights::square));
        return new Weighting(
                sample.isWeighted(),
                sample.sum(any -> 1),
                sample.sum(ExpectedSample.Weights::mean),
                sample.sum(ExpectedSample.Weights::square),
                sample.sum(ExpectedSample.Weights::negative),
                i -> squares[i]);
    }

    /** The share of the untagged density that {@link WeightedFit} adds. */
    double untaggedShare() {
        return negative == 0 ? 0 : Math.max(MIN_SHARE, Math.min(MAX_SHARE, negative / sum));
    }

    /** Its total weight, once scaled. */
    double untaggedWeight() {
        return scale() * untaggedShare() / (1 - untaggedShare()) * sum;
    }

    /** The factor that makes weights sum to the effective number of events, so that their own scale cannot matter. */
    double scale() {
        return sum / squares;
    }
}
