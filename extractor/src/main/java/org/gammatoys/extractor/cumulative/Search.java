package org.gammatoys.extractor.cumulative;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

    /** How far the ceiling is above the best first look. It only affects the time. */
    private static final double HEADROOM = 1.15;

    /** A replica's minimum is near this share of its value at the data's minimum. It only affects the time. */
    private static final double WARM_CEILING = 0.8;

    private final Factors factors;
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

    private Search(Factors factors, Residuals sigma, Residuals delta) {
        this.factors = factors;
        this.sigma = new Witnesses(factors, sigma, 0);
        this.delta = new Witnesses(factors, delta, Relations.FACTORS / 2);
    }

    /** The first of the lowest points; none if the statistic is defined at no point. */
    static Optional<Found> minimum(Factors factors, Residuals sigma, Residuals delta) {
        return Optional.ofNullable(factors.tree.root).map(root -> {
            Search search = new Search(factors, sigma, delta);
            double least = Double.POSITIVE_INFINITY;
            for (int trial = 0; trial < TRIALS; trial++) {
                least = Math.min(least, search.probe(search.descend(root)));
            }
            return search.under(HEADROOM * least);
        });
    }

    /** The same, but faster for fields that are much like those of an earlier search. */
    static Found minimum(Factors factors, Residuals sigma, Residuals delta, Found earlier) {
        Search search = new Search(factors, sigma, delta);
        earlier.sigmaNodes.forEach(search.sigma::add);
        earlier.deltaNodes.forEach(search.delta::add);
        search.probe(earlier.index);
        return search.under(WARM_CEILING * search.bound(earlier.index));
    }

    private Found under(double firstCeiling) {
        double ceiling = firstCeiling;
        while (Double.isFinite(ceiling)) {
            size = 0;
            list(requireNonNull(factors.tree.root), ceiling);
            for (int witness = 0; witness < sigma.count(); witness++) {
                raise(witness, ceiling);
            }
            while (size > 0) {
                int lowest = lowest();
                int point = points[lowest];
                if (exact.contains(point)) {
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
        sigma.addWorst(point, whole);
        delta.addWorst(point, whole);
    }

    private double bound(int point) {
        return sigma.bound(point) + delta.bound(point);
    }

    private void list(BoxTree.Box box, double ceiling) {
        if (isAbove(box, ceiling)) {
            return;
        }
        for (BoxTree.Box part : box.parts) {
            list(part, ceiling);
        }
        if (size + box.points.length > points.length) {
            int capacity = 2 * (size + box.points.length);
            points = Arrays.copyOf(points, capacity);
            places = Arrays.copyOf(places, capacity);
            sigmaBounds = Arrays.copyOf(sigmaBounds, capacity);
            deltaBounds = Arrays.copyOf(deltaBounds, capacity);
        }
        for (int point : box.points) {
            sigmaBounds[size] = 0;
            deltaBounds[size] = 0;
            places[size] = factors.place(point);
            points[size++] = point;
        }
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
