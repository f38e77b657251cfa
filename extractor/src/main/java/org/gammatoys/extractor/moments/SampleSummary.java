package org.gammatoys.extractor.moments;

import java.util.Optional;
import org.gammatoys.extractor.internal.algebra.Matrices;

/**
 * All that the moments fit takes of one sample: its size, the means of the basis's functions, and what the sample itself
 * says of their covariance. The fit cannot tell whether it came from events or an expectation ({@link Summariser}), or from a table ({@link YieldFit}). Those of B+ are taken on the mirrored plot.
 */
sealed interface SampleSummary permits SampleSummary.Means, SampleSummary.Expected, SampleSummary.Counts, SampleSums {
    /** As many unweighted events would measure a mean as well. */
    double size();

    double[] means();

    /** The covariance of the means, given that of the functions at one signal event. */
    default double[][] covariance(double[][] ofOneEvent) {
        return Matrices.scaled(1 / size(), ofOneEvent);
    }

    /** Means whose covariance is left to the model. {@link SampleSums} measure it too. */
    @SuppressWarnings("ArrayRecordComponent")
    record Means(double size, double[] means) implements SampleSummary {}

    /** Means that come with their covariance, as an expectation gives it. */
    @SuppressWarnings("ArrayRecordComponent")
    record Expected(double size, double[] means, double[][] own) implements SampleSummary {
        @Override
        public double[][] covariance(double[][] ofOneEvent) {
            return own;
        }
    }

    /** The yield of each bin, in the order of {@link BinLayout#rows}. Without errors they are Poisson counts. */
    @SuppressWarnings("ArrayRecordComponent")
    record Counts(double size, double[] means, double[] yields, Optional<double[]> errors) implements SampleSummary {}
}
