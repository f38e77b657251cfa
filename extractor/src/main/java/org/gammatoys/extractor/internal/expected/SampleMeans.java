package org.gammatoys.extractor.internal.expected;

import java.util.function.Supplier;

/**
 * The means of a basis in one sample. Those of B+ are taken on the mirrored plot, and those of DD are of its {@link PairProducts}.
 *
 * @param size as many unweighted events would measure a mean as well
 * @param covariance that of the means. It takes integrals that many fits can do without
 */
@SuppressWarnings("ArrayRecordComponent")
public record SampleMeans(double size, double[] means, boolean weighted, Supplier<double[][]> covariance) {
    SampleMeans with(double otherSize, double[] otherMeans) {
        return new SampleMeans(otherSize, otherMeans, weighted, covariance);
    }
}
