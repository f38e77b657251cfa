package org.gammatoys.extractor.moments;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.internal.basis.ModelMoments;

/**
 * What an amplitude model predicts of the covariance of a sample's means, where the sample's density is near the untagged
 * one times 1 + v.(C, S, U).
 */
record PredictedCovariance(ModelMoments moments, TypicalPoints points) {
    /** For the first few functions alone. */
    PredictedCovariance ofFirst(int count) {
        return new PredictedCovariance(moments.select(IntStream.range(0, count).toArray()), points);
    }

    /** One event's worth of the untagged density is added, since v is not known well enough to rule any place out. */
    double[][] of(SampleSummary sample, double[] v) {
        return sample.covariance(moments.covariance(MathArrays.scale(1 - 1 / sample.size(), v)));
    }

    /** The same, but giving way to the sample's own covariance, if it has one, as far as that refutes it. */
    double[][] checked(SampleSummary sample, double[] v) {
        return sample instanceof SampleSums sums
                ? Shrinkage.covariance(sums, of(sample, v), points.in(v, moments.mean(v)))
                : of(sample, v);
    }
}
