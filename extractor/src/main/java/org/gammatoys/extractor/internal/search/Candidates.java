package org.gammatoys.extractor.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;

/**
 * The lattice points that may still be the lowest, each with a lower bound on its statistic, max|Sigma| + max|Delta|. A search
 * knows the statistic only through these bounds.
 */
final class Candidates {
    final Witnesses sigma;
    final Witnesses delta;
    private final Factors factors;

    /** The listed points, with the places of their factors and their bounds on the two maxima. */
    private int[] points = new int[32];

    private int[] places = new int[32];
    private double[] sigmaBounds = new double[32];
    private double[] deltaBounds = new double[32];
    private int size;

    Candidates(Factors factors, Field sigma, Field delta) {
        this.factors = factors;
        this.sigma = new Witnesses(factors, sigma, 0);
        this.delta = new Witnesses(factors, delta, FactorSource.DELTA);
    }

    /** Starts with the witnesses of an earlier search. */
    Candidates(Factors factors, Field sigma, Field delta, LatticeMinimum earlier) {
        this(factors, sigma, delta);
        earlier.sigmaNodes().forEach(this.sigma::add);
        earlier.deltaNodes().forEach(this.delta::add);
    }

    int size() {
        return size;
    }

    /** The lattice point at this place in the list. */
    int point(int k) {
        return points[k];
    }

    LatticeMinimum asMinimum(int k) {
        return new LatticeMinimum(points[k], sigmaBounds[k], deltaBounds[k], sigma.nodes(), delta.nodes());
    }

    /** Takes each field's worst node at a point as a witness. With a stride of 1, the point's bound becomes its statistic. */
    void addWitnesses(int point, int stride) {
        sigma.addWorst(point, stride);
        delta.addWorst(point, stride);
    }

    /** The bound at any lattice point, listed or not. */
    double bound(int point) {
        return sigma.bound(point) + delta.bound(point);
    }

    /** Lists every point of the lattice whose bound is within the ceiling. */
    void listAll(double ceiling) {
        list(requireNonNull(factors.tree.root), ceiling);
        for (int witness = 0; witness < sigma.count(); witness++) {
            raise(witness, ceiling);
        }
    }

    /** Lists those of these points whose bounds are within the ceiling. */
    void list(int[] among, float[] ofSigma, float[] ofDelta, double ceiling) {
        for (int k = 0; k < among.length; k++) {
            if (ofSigma[k] + ofDelta[k] <= ceiling) {
                add(among[k], ofSigma[k], ofDelta[k]);
            }
        }
    }

    /** Applies the newest witnesses to the list. */
    void tighten(double ceiling) {
        raise(sigma.count() - 1, ceiling);
    }

    private void list(BoxTree.Box box, double ceiling) {
        if (isAbove(box, ceiling)) {
            return;
        }
        for (BoxTree.Box part : box.parts) {
            list(part, ceiling);
        }
        for (int point : box.points) {
            add(point, 0, 0);
        }
    }

    private void add(int point, double sigmaBound, double deltaBound) {
        if (size == points.length) {
            points = Arrays.copyOf(points, 2 * size);
            places = Arrays.copyOf(places, 2 * size);
            sigmaBounds = Arrays.copyOf(sigmaBounds, 2 * size);
            deltaBounds = Arrays.copyOf(deltaBounds, 2 * size);
        }
        sigmaBounds[size] = sigmaBound;
        deltaBounds[size] = deltaBound;
        places[size] = factors.place(point);
        points[size++] = point;
    }

    private boolean isAbove(BoxTree.Box box, double ceiling) {
        double sigmaBound = 0;
        double deltaBound = 0;
        for (int witness = 0; witness < sigma.count(); witness++) {
            sigmaBound = Math.max(sigmaBound, sigma.size(box, witness));
            deltaBound = Math.max(deltaBound, delta.size(box, witness));
            if (sigmaBound + deltaBound > ceiling) {
                return true;
            }
        }
        return false;
    }

    /** Raises the bounds by one witness of each field, and drops the points that pass the ceiling. */
    private void raise(int witness, double ceiling) {
        sigma.raise(witness, places, sigmaBounds, size);
        delta.raise(witness, places, deltaBounds, size);
        int kept = 0;
        for (int k = 0; k < size; k++) {
            double sigmaBound = sigmaBounds[k];
            double deltaBound = deltaBounds[k];
            points[kept] = points[k];
            places[kept] = places[k];
            sigmaBounds[kept] = sigmaBound;
            deltaBounds[kept] = deltaBound;
            // The sign bit, since a branch would be mispredicted half of the time.
            kept += (int) (~Double.doubleToRawLongBits(ceiling - (sigmaBound + deltaBound)) >>> 63);
        }
        size = kept;
    }

    /** The place in the list of the first point with the lowest bound. */
    int lowest() {
        int lowest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < size; k++) {
            double bound = sigmaBounds[k] + deltaBounds[k];
            if (bound < least || (bound == least && points[k] < points[lowest])) {
                least = bound;
                lowest = k;
            }
        }
        return lowest;
    }
}
