package org.gammatoys.extractor.internal.basis;

import org.apache.commons.math3.util.FastMath;

/**
 * Bin k is centred on the phase (k - 1) 360/pairs, where s12 &lt; s13.
 *
 * <p>Within a quadrant the phase rises with q = |S| / (|C| + |S|). A table over q gives the bin, and the arc tangent, which
 * is several times slower, is needed only next to a bin's edge.
 */
public final class EqualPhaseBinning implements Binning {
    private static final int STEPS = 1024;
    private static final int QUADRANTS = 4;

    private final int pairs;

    /** By quadrant and step of q: the pair of bins, from 1, or 0 near an edge. */
    private final byte[] table = new byte[QUADRANTS * (STEPS + 1)];

    public EqualPhaseBinning(int pairs) {
        this.pairs = pairs;
        for (int quadrant = 0; quadrant < QUADRANTS; quadrant++) {
            // The first and last steps stay 0. They have the axes, and the point C = S = 0.
            for (int step = 1; step < STEPS - 1; step++) {
                int below = pairAt(quadrant, (step - 0.5) / STEPS);
                table[quadrant * (STEPS + 1) + step] =
                        (byte) (below == pairAt(quadrant, (step + 1.5) / STEPS) ? below : 0);
            }
        }
    }

    @Override
    public int bin(double s12, double s13, double c, double s, double u) {
        // Sign bits, since branches would be mispredicted half of the time.
        int side = 2 * isNegative(s12 - s13) - 1;
        int quadrant = 2 * isNegative(c) + isNegative(side * s);
        int pair = table[quadrant * (STEPS + 1) + (int) (STEPS * Math.abs(s) / (Math.abs(c) + Math.abs(s)))];
        return side * (pair > 0 ? pair : pair(c, side * s));
    }

    private int pairAt(int quadrant, double q) {
        return pair(quadrant < 2 ? 1 - q : q - 1, quadrant % 2 == 0 ? q : -q);
    }

    private int pair(double c, double s) {
        double turns = FastMath.atan2(s, c) / (2 * Math.PI);
        return 1 + Math.floorMod(Math.round(turns * pairs), pairs);
    }

    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
