package org.gammatoys.extractor.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.Untagged;

/** The untagged density, condensed into the centroids of a few thousand patches of the (C, S, U) sphere. */
final class UntaggedPatches {
    private static final int BANDS = 32;
    private static final int SECTORS = 64;

    /** The weight, C, S and U of each patch that has any. */
    private final List<double[]> patches = new ArrayList<>();

    UntaggedPatches(Untagged untagged) {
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
        for (double[] sum : sums) {
            if (sum[0] > 0) {
                patches.add(new double[] {sum[0], sum[1] / sum[0], sum[2] / sum[0], sum[3] / sum[0]});
            }
        }
    }

    /** The mean of -2 ln(density) over the untagged density. */
    double deviance(RelativeDensity shape) {
        double sum = 0;
        for (double[] patch : patches) {
            sum += patch[0] * FastMath.log(shape.at(patch[1], patch[2], patch[3]));
        }
        return -2 * sum;
    }
}
