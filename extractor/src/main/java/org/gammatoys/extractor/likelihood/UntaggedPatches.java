package org.gammatoys.extractor.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.density.UntaggedDensity;

/** The untagged density, condensed into the centroids of a few thousand patches of the (C, S, U) sphere. */
final class UntaggedPatches {
    private static final int BANDS = 32;
    private static final int SECTORS = 64;

    private UntaggedPatches() {}

    /** The patches as events, with weights that sum to 1. */
    static LogLikelihood of(UntaggedDensity untagged, Means means) {
        double[][] sums = new double[BANDS * SECTORS][4];
        Interference at = untagged.interference();
        for (int i = 0; i < untagged.nodes().size(); i++) {
            int band = Math.min(BANDS - 1, (int) (BANDS * FastMath.acos(at.u(i)) / Math.PI));
            int sector = Math.min(SECTORS - 1, (int) (SECTORS * (FastMath.atan2(at.s(i), at.c(i)) / Math.PI + 1) / 2));
            double[] sum = sums[band * SECTORS + sector];
            double weight = untagged.nodes().weight(i);
            sum[0] += weight;
            sum[1] += weight * at.c(i);
            sum[2] += weight * at.s(i);
            sum[3] += weight * at.u(i);
        }
        List<double[]> filled = Arrays.stream(sums).filter(sum -> sum[0] > 0).toList();
        double[] centre = {means.c(), means.s(), means.u()};
        return new LogLikelihood(
                IntStream.range(0, centre.length)
                        .mapToObj(k -> filled.stream()
                                .mapToDouble(sum -> sum[k + 1] / sum[0] - centre[k])
                                .toArray())
                        .toArray(double[][]::new),
                filled.stream().mapToDouble(sum -> sum[0]).toArray());
    }
}
