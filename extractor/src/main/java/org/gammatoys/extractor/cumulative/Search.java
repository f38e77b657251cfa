package org.gammatoys.extractor.cumulative;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gammatoys.extractor.internal.FitFailure;

/**
 * Finds the lattice point that a full scan would. The worst nodes of the points tried so far, the witnesses, bound the
 * statistic from below everywhere. The search lists the points whose bound is under a ceiling, and keeps reading the
 * fields at the one with the lowest bound. When that bound is already the exact value, no other point can be lower.
 */
final class Search {
    /** The points that are tried before the ceiling is set, unless an earlier search has left its witnesses. */
    private static final int TRIALS = 5;

    /** By how much a ceiling that proves too low is raised. It only affects the time. */
    private static final double HEADROOM = 1.15;

    /** A replica's minimum is near this share of its value at the data's minimum. It only affects the time. */
    private static final double WARM_CEILING = 0.8;

    /** A first look at a point reads one row in so many. */
    private static final int FIRST_STRIDE = 8;

    /** A search that is content with its first looks reads at least so many rows. */
    private static final int ROUGH_ROWS = 14;

    private final Factors factors;
    private final boolean rough;
    private final int firstStride;
    private final Witnesses sigma;
    private final Witnesses delta;
    private final Set<Integer> probed = new HashSet<>();
    private final Set<Integer> exact = new HashSet<>();

    /** The listed points, with the places of their factors and their bounds on the two maxima. */
    private int[] points = new int[256];

    private int[] places = new int[256];
    private double[] sigmaBounds = new double[256];
    private double[] deltaBounds = new double[256];
    private int size;

    /** A lattice point, the two maxima there, and the nodes that proved it the lowest. */
    record Found(
            int index, double sigma, double delta, List<Residuals.Node> sigmaNodes, List<Residuals.Node> deltaNodes) {
        double statistic() {
            return sigma + delta;
        }

        /** With its nodes moved, as to another grid. Those that meet become one, while both lists keep one length. */
        Found withNodes(UnaryOperator<Residuals.Node> move) {
            List<Residuals.Node> ofSigma =
                    sigmaNodes.stream().map(move).distinct().toList();
            List<Residuals.Node> ofDelta =
                    deltaNodes.stream().map(move).distinct().toList();
            int count = Math.max(ofSigma.size(), ofDelta.size());
            UnaryOperator<List<Residuals.Node>> repeated = nodes -> IntStream.range(0, count)
                    .mapToObj(k -> nodes.get(k % nodes.size()))
                    .toList();
            return new Found(index, sigma, delta, repeated.apply(ofSigma), repeated.apply(ofDelta));
        }
    }

    private Search(Factors factors, Residuals sigma, Residuals delta, boolean rough) {
        this.rough = rough;
        firstStride = rough ? Math.max(1, sigma.rows() / ROUGH_ROWS) : FIRST_STRIDE;
        this.factors = factors;
        this.sigma = new Witnesses(factors, sigma, 0);
        this.delta = new Witnesses(factors, delta, Relations.FACTORS / 2);
    }

    /** The first of the lowest points; none if the statistic is defined at no point. */
    static Optional<Found> minimum(Factors factors, Residuals sigma, Residuals delta) {
        return Optional.ofNullable(factors.tree.root).map(root -> {
            Search search = new Search(factors, sigma, delta, false);
            double least = Double.POSITIVE_INFINITY;
            for (int trial = 0; trial < TRIALS; trial++) {
                least = Math.min(least, search.probe(search.descend(root)));
            }
            return search.under(least, search::listAll);
        });
    }

    /** The same, but faster for fields that are much like those of an earlier search. */
    static Found minimum(Factors factors, Residuals sigma, Residuals delta, Found earlier) {
        Search search = warm(factors, sigma, delta, earlier, false);
        return search.under(WARM_CEILING * search.probe(earlier.index), search::listAll);
    }

    /** Nearly the same: among some points only, which must hold the earlier minimum, and without reading every row. */
    static Found minimum(Factors factors, Residuals sigma, Residuals delta, Found earlier, Neighbourhood near) {
        Search search = warm(factors, sigma, delta, earlier, true);
        return search.under(search.probe(earlier.index), ceiling -> search.list(near, ceiling));
    }

    /** The points where fields that vanish at the centre may be within the reach, going by the centre's witnesses. */
    static Neighbourhood around(Factors factors, Residuals sigma, Residuals delta, Found centre, double reach) {
        Search search = warm(factors, sigma, delta, centre, false);
        search.listAll(reach);
        double[] distances = new double[search.size];
        Arrays.setAll(distances, k -> (search.sigmaBounds[k] + search.deltaBounds[k]) / reach);
        return new Neighbourhood(factors, Arrays.copyOf(search.points, search.size), distances);
    }

    private static Search warm(Factors factors, Residuals sigma, Residuals delta, Found earlier, boolean rough) {
        Search search = new Search(factors, sigma, delta, rough);
        earlier.sigmaNodes.forEach(search.sigma::add);
        earlier.deltaNodes.forEach(search.delta::add);
        return search;
    }

    private Found under(double firstCeiling, DoubleConsumer listing) {
        double ceiling = firstCeiling;
        while (Double.isFinite(ceiling)) {
            size = 0;
            listing.accept(ceiling);
            while (size > 0) {
                int lowest = lowest();
                int point = points[lowest];
                if ((rough ? probed : exact).contains(point)) {
                    return new Found(point, sigmaBounds[lowest], deltaBounds[lowest], sigma.nodes(), delta.nodes());
                }
                boolean whole = !probed.add(point);
                look(point, whole);
                if (whole) {
                    exact.add(point);
                }
                raise(sigma.count() - 1, ceiling);
            }
            // Every bound has passed the ceiling, so the new one is higher even if the old one was 0.
            ceiling = Math.max(
                    HEADROOM * ceiling,
                    WARM_CEILING
                            * probed.stream().mapToDouble(this::bound).min().orElseThrow());
        }
        throw new FitFailure("the weights are too large to count");
    }

    /** A point with a low bound, found by always taking the most promising part of a box. */
    private int descend(BoxTree.Box root) {
        BoxTree.Box box = root;
        while (box.parts.length > 0) {
            box = Collections.min(Arrays.asList(box.parts), Comparator.comparingDouble(part -> bound(part.middle)));
        }
        return box.middle;
    }

    /** Reads some rows only, which is often enough to rule a point out. */
    private double probe(int point) {
        if (probed.add(point)) {
            look(point, false);
        }
        return bound(point);
    }

    private void look(int point, boolean whole) {
        int stride = whole ? 1 : firstStride;
        sigma.addWorst(point, stride);
        delta.addWorst(point, stride);
    }

    private double bound(int point) {
        return sigma.bound(point) + delta.bound(point);
    }

    private void listAll(double ceiling) {
        list(requireNonNull(factors.tree.root), ceiling);
        for (int witness = 0; witness < sigma.count(); witness++) {
            raise(witness, ceiling);
        }
    }

    private void list(Neighbourhood near, double ceiling) {
        near.bound(sigma, delta);
        float[] ofSigma = near.bounds[0];
        float[] ofDelta = near.bounds[1];
        for (int k = 0; k < ofSigma.length; k++) {
            if (ofSigma[k] + ofDelta[k] <= ceiling) {
                add(near.points[k], ofSigma[k], ofDelta[k]);
            }
        }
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

    private int lowest() {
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
