package org.gammatoys.extractor.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds nearly the lowest of the lattice points around an estimate, without reading every row. Their factors are in columns that the
 * compiler can vectorise, so bounding all of them costs a replica less than a walk down the tree. Use it on one thread.
 */
public final class LocalSearch {
    /** A minimum further out than this share of the reach may have a lower one beyond. */
    private static final double CORE = 0.8;

    /** A look at a point reads at least so many rows. */
    private static final int ROWS = 14;

    private final Factors factors;
    private final LatticeMinimum centre;
    private final int[] points;
    private final float[] sigmaBounds;
    private final float[] deltaBounds;

    private final float[][] columns = new float[FactorSource.COUNT][];
    private final BitSet core = new BitSet();

    /** Takes the points where these fields, which vanish at the centre, may be within the reach, going by the centre's witnesses. */
    public LocalSearch(Factors factors, Field sigma, Field delta, LatticeMinimum centre, double reach) {
        this.factors = factors;
        this.centre = centre;
        Candidates near = new Candidates(factors, sigma, delta, centre);
        near.listAll(reach);
        points = IntStream.range(0, near.size()).map(near::point).toArray();
        sigmaBounds = new float[points.length];
        deltaBounds = new float[points.length];
        Arrays.setAll(columns, f -> new float[points.length]);
        for (int k = 0; k < points.length; k++) {
            int place = factors.place(points[k]);
            for (int f = 0; f < columns.length; f++) {
                columns[f][k] = (float) factors.values[place + f];
            }
            if (near.asMinimum(k).statistic() / reach < CORE) {
                core.set(points[k]);
            }
        }
    }

    public int size() {
        return points.length;
    }

    public boolean isWellInside(int point) {
        return core.get(point);
    }

    public LatticeMinimum minimum(Field sigma, Field delta) {
        Candidates candidates = new Candidates(factors, sigma, delta, centre);
        BranchAndBound search = new BranchAndBound(candidates, Math.max(1, sigma.rows() / ROWS));
        return search.minimum(search.probe(centre.index()), ceiling -> {
            bound(candidates.sigma, 0, sigmaBounds);
            bound(candidates.delta, FactorSource.DELTA, deltaBounds);
            candidates.list(points, sigmaBounds, deltaBounds, ceiling);
        });
    }

    /** Sets one field's bounds from its witnesses. Its factors start at {@code at}. */
    private void bound(Witnesses witnesses, int at, float[] bounds) {
        Arrays.fill(bounds, 0);
        for (int witness = 0; witness < witnesses.count(); witness++) {
            raise(witnesses.terms(witness), columns[at], columns[at + 1], columns[at + 2], bounds);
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
