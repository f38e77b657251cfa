package org.gammatoys.extractor.cumulative;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The lattice points around an estimate, with their factors in columns that the compiler can vectorise. Bounding all of
 * them costs a replica less than a walk down the tree. Use it on one thread.
 */
final class Neighbourhood {
    /** A minimum further out than this share of the reach may have a lower one beyond. */
    private static final double CORE = 0.8;

    final int[] points;

    /** For Sigma and for Delta, the latest bounds at the points. */
    final float[][] bounds;

    private final float[][] columns = new float[Relations.FACTORS][];
    private final BitSet core = new BitSet();

    /** Each point has its distance from the estimate: what the statistic would be there without noise, over the reach. */
    Neighbourhood(Factors factors, int[] points, double[] distances) {
        this.points = points;
        bounds = new float[][] {new float[points.length], new float[points.length]};
        Arrays.setAll(columns, f -> new float[points.length]);
        for (int k = 0; k < points.length; k++) {
            int place = factors.place(points[k]);
            for (int f = 0; f < columns.length; f++) {
                columns[f][k] = (float) factors.values[place + f];
            }
            if (distances[k] < CORE) {
                core.set(points[k]);
            }
        }
    }

    boolean isWellInside(int point) {
        return core.get(point);
    }

    /** Sets the bounds from these witnesses of Sigma and of Delta. */
    void bound(Witnesses sigma, Witnesses delta) {
        for (int field = 0; field < bounds.length; field++) {
            Witnesses own = field == 0 ? sigma : delta;
            int at = field * Relations.FACTORS / 2;
            Arrays.fill(bounds[field], 0);
            for (int witness = 0; witness < own.count(); witness++) {
                raise(own.terms(witness), columns[at], columns[at + 1], columns[at + 2], bounds[field]);
            }
        }
    }

    private static void raise(double[] terms, float[] x, float[] y, float[] z, float[] bounds) {
        float plus = (float) terms[0];
        float minus = (float) terms[1];
        float d = (float) terms[2];
        float offset = (float) terms[3];
        for (int k = 0; k < bounds.length; k++) {
            bounds[k] = Math.max(bounds[k], Math.abs(x[k] * plus + y[k] * minus + z[k] * d - offset));
        }
    }
}
