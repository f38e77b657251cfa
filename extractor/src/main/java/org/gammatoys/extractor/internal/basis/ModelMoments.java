package org.gammatoys.extractor.internal.basis;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.density.UntaggedDensity;

/**
 * The first and second moments of a basis in every density that a model can make. Each is the untagged density times
 * 1 + v.(C, S, U), so the moments are linear in four sets of integrals. For a B sample v is its {@code BRate.direction}.
 */
public final class ModelMoments {
    /** The places of the factors 1, C, S and U. */
    public static final int ONE = 0;

    public static final int C = 1;
    public static final int S = 2;
    public static final int U = 3;
    public static final int FACTORS = 4;

    /** For each factor e, the untagged mean of e f h. The last function is the constant 1. */
    private final double[][][] products;

    private final int n;

    private ModelMoments(double[][][] products) {
        this.products = products;
        n = products[ONE].length - 1;
    }

    public static ModelMoments of(Projector projector, UntaggedDensity untagged) {
        int n = projector.size();
        // A node's mirror doubles the integrals of even products and cancels the others, so half of the nodes do.
        Events nodes = UntaggedDensity.fold(untagged.nodes());
        Interference own = untagged.interference();
        double[][][] products = {
            Matrices.square(n + 1), Matrices.square(n + 1), Matrices.square(n + 1), Matrices.square(n + 1)
        };
        double[] ones =
                DoubleStream.generate(() -> 1).limit(PointBlock.CAPACITY).toArray();
        projector.forEachRun(nodes, Interference.of(projector.model(), nodes), false, (from, columns, weights) -> {
            double[][] withOne = Arrays.copyOf(columns, n + 1);
            withOne[n] = ones;
            double[] weighted = new double[weights.length];
            for (int e = 0; e < FACTORS; e++) {
                for (int k = 0; k < weights.length; k++) {
                    weighted[k] = weights[k] * factor(own, 2 * (from + k), e);
                }
                Matrices.addProducts(withOne, weighted, products[e]);
            }
        });
        for (int e = 0; e < FACTORS; e++) {
            for (int f = 0; f <= n; f++) {
                for (int h = 0; h <= n; h++) {
                    boolean odd = (e >= S) ^ (f < n && !projector.isEven(f)) ^ (h < n && !projector.isEven(h));
                    products[e][f][h] = odd ? 0 : products[e][f][h];
                }
            }
        }
        return new ModelMoments(products);
    }

    public static double factor(Interference at, int i, int e) {
        return switch (e) {
            case C -> at.c(i);
            case S -> at.s(i);
            case U -> at.u(i);
            default -> 1;
        };
    }

    /** Those of the functions at these places. */
    public ModelMoments select(int[] places) {
        int[] withOne = Arrays.copyOf(places, places.length + 1);
        withOne[places.length] = n;
        return new ModelMoments(Arrays.stream(products)
                .map(matrix -> Matrices.pick(matrix, withOne))
                .toArray(double[][][]::new));
    }

    /** Those of combinations of the functions. */
    public ModelMoments combined(double[][] rows) {
        double[][] withOne = Matrices.of(rows.length + 1, n + 1);
        IntStream.range(0, rows.length).forEach(f -> System.arraycopy(rows[f], 0, withOne[f], 0, n));
        withOne[rows.length][n] = 1;
        return new ModelMoments(Arrays.stream(products)
                .map(matrix -> Matrices.transformed(withOne, matrix))
                .toArray(double[][][]::new));
    }

    public double kappa() {
        return products[C][n][n];
    }

    /** The untagged means of e f. */
    public double[] first(int e) {
        return Arrays.copyOf(products[e][n], n);
    }

    /** The untagged means of e (f - m_f), where m is the untagged mean. */
    public double[] centredFirst(int e) {
        double[] centred = first(e);
        Matrices.add(-products[e][n][n], first(ONE), centred);
        return centred;
    }

    /** For each factor e, the untagged means of e f h, with the constant 1 as the last function. They must not be changed. */
    public double[][][] products() {
        return products;
    }

    /** The coefficients of the functions that best make up C, S or U, by least squares in the untagged density. */
    public double[] likeness(int e) {
        return Matrices.times(
                Cholesky.inverse(covariance(new double[3]))
                        .orElseThrow(
                                () -> new IllegalArgumentException("the basis's functions are too nearly dependent")),
                centredFirst(e));
    }

    public double[] mean(double[] v) {
        double[] mean = new double[n];
        for (int e = 0; e < FACTORS; e++) {
            Matrices.add(share(v, e), products[e][n], mean);
        }
        return mean;
    }

    /** The covariance of the functions at one event. */
    public double[][] covariance(double[] v) {
        double[][] covariance = Matrices.square(n);
        for (int e = 0; e < FACTORS; e++) {
            Matrices.add(share(v, e), products[e], covariance);
        }
        Matrices.addOuter(-1, mean(v), covariance);
        return covariance;
    }

    /** The coefficient of a factor in the normalised density. */
    double share(double[] v, int e) {
        return (e == ONE ? 1 : v[e - 1]) / (1 + v[0] * kappa());
    }
}
