package org.gammatoys.extractor.internal.basis;

import java.util.Arrays;
import java.util.List;
import org.gammatoys.extractor.Points;
import org.gammatoys.extractor.internal.density.UntaggedDensity;

/**
 * Bins that maximise Q. Given the bins' integrals, what a point would add to Q^2 in each bin is linear in its C, S and
 * U. So Lloyd's algorithm applies: move each point to its best bin, integrate again, and repeat. Q never falls.
 */
public final class OptimisedBinning implements Binning {
    private static final int MAX_ROUNDS = 60;
    private static final double TOLERANCE = 1e-5;

    /** There are at most so many pairs of bins. */
    private static final int PLACES = 64;

    private static final double UNITS = 0x1p36;

    /** Adding this and taking it away again rounds to a multiple of {@link #PLACES}. */
    private static final double ROUNDER = 0x1.8p52 * PLACES;

    /** For each bin: the constant, and the coefficients of C, S and U. */
    private final double[][] gains;

    private OptimisedBinning(List<BinIntegrals> bins) {
        gains = bins.stream().map(OptimisedBinning::gain).toArray(double[][]::new);
    }

    public static Binning of(int pairs, UntaggedDensity untagged) {
        Binning binning = new EqualPhaseBinning(pairs);
        double quality = 0;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            List<BinIntegrals> bins = BinIntegrals.of(binning, pairs, untagged);
            double before = quality;
            quality = BinIntegrals.quality(bins);
            if (quality - before < TOLERANCE) {
                break;
            }
            binning = new OptimisedBinning(bins);
        }
        return binning;
    }

    private static double[] gain(BinIntegrals bin) {
        if (!bin.isFilled()) {
            return new double[] {Double.NEGATIVE_INFINITY, 0, 0, 0};
        }
        double coherent = bin.c() * bin.c() + bin.s() * bin.s();
        double ofA = coherent / (bin.a() * bin.a());
        double ofB = coherent / (bin.b() * bin.b());
        double inverses = 1 / bin.a() + 1 / bin.b();
        return new double[] {-ofA - ofB, 2 * bin.c() * inverses, 2 * bin.s() * inverses, ofB - ofA};
    }

    @Override
    public int bin(double s12, double s13, double c, double s, double u) {

        int best = 0;
        double most = -Double.MAX_VALUE;
        for (int k = 0; k < gains.length; k++) {
            double gain = gains[k][0] + gains[k][1] * c + Math.abs(gains[k][2] * s + gains[k][3] * u);
            // The sign bit, since a branch would often be mispredicted.
            best += (k - best) & (int) (Double.doubleToRawLongBits(most - gain) >> 63);
            most = Math.max(most, gain);
        }
        return gains[best][2] * s + gains[best][3] * u > 0 ? best + 1 : -(best + 1);
    }

    /**
     * The same bins, in loops that the compiler can vectorise. Each gain is rounded to a whole number of tiny units, whose lowest digits then
     * hold the bin, so that the largest gain brings its bin along.
     */
    @Override
    public void bins(Points points, int[] bins) {
        double[] c = points.c();
        double[] s = points.s();
        double[] u = points.u();
        double[] most = new double[bins.length];
        double[] odd = new double[bins.length];
        Arrays.fill(most, -Double.MAX_VALUE);
        for (int k = 0; k < gains.length; k++) {
            if (gains[k][0] > Double.NEGATIVE_INFINITY) {
                oddPart(UNITS * gains[k][2], s, UNITS * gains[k][3], u, odd);
                raise(UNITS * gains[k][0], UNITS * gains[k][1], c, odd, k, most);
            }
        }
        for (int i = 0; i < bins.length; i++) {
            int best = (int) ((long) most[i] & (PLACES - 1));
            int isBelow =
                    (int) (Double.doubleToRawLongBits(gains[best][2] * s[i] + gains[best][3] * u[i] - Double.MIN_NORMAL)
                            >>> 63);
            bins[i] = (1 - 2 * isBelow) * (best + 1);
        }
    }

    private static void oddPart(double ofS, double[] s, double ofU, double[] u, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.abs(ofS * s[i] + ofU * u[i]);
        }
    }

    private static void raise(double constant, double ofC, double[] c, double[] odd, double bin, double[] most) {
        for (int i = 0; i < most.length; i++) {
            most[i] = Math.max(most[i], ((((constant + ofC * c[i]) + odd[i]) + ROUNDER) - ROUNDER) + bin);
        }
    }
}
