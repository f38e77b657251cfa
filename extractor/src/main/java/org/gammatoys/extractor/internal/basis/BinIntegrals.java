package org.gammatoys.extractor.internal.basis;

import java.util.Arrays;
import java.util.List;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.density.UntaggedDensity;

/** The integrals of a, b, c and s over one bin, each over that of a on the whole plot. */
public record BinIntegrals(double a, double b, double c, double s) {
    /** Those of bins 1 to {@code pairs}. */
    public static List<BinIntegrals> of(Binning binning, int pairs, UntaggedDensity untagged) {
        double[][] sums = new double[pairs][4];
        Interference at = untagged.interference();
        // Each node is followed by its mirror, which adds the same to the opposite bin.
        for (int i = 0; i < untagged.nodes().size(); i += 2) {
            int bin = binning.bin(untagged, i);
            double[] sum = sums[Math.abs(bin) - 1];
            double weight = untagged.nodes().weight(i);
            sum[0] += weight * (1 + Integer.signum(bin) * at.u(i));
            sum[1] += weight * (1 - Integer.signum(bin) * at.u(i));
            sum[2] += weight * at.c(i);
            sum[3] += weight * Integer.signum(bin) * at.s(i);
        }
        return Arrays.stream(sums)
                .map(sum -> new BinIntegrals(sum[0], sum[1], sum[2], sum[3]))
                .toList();
    }

    /** Bondar and Poluektov's Q (arXiv:0801.0840) at x = y = 0: the binned sensitivity over the unbinned. */
    public static double quality(List<BinIntegrals> bins) {
        return Math.sqrt(bins.stream()
                .filter(BinIntegrals::isFilled)
                .mapToDouble(bin -> (bin.c * bin.c + bin.s * bin.s) * (1 / bin.a + 1 / bin.b))
                .sum());
    }

    /** c_i, the mean cosine of the strong-phase difference. */
    public double meanCos() {
        return isFilled() ? c / Math.sqrt(a * b) : 0;
    }

    /** s_i. */
    public double meanSin() {
        return isFilled() ? s / Math.sqrt(a * b) : 0;
    }

    boolean isFilled() {
        return a > 0 && b > 0;
    }
}
