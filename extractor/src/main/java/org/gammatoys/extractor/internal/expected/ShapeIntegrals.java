package org.gammatoys.extractor.internal.expected;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.events.internal.RecordedShapes;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.basis.PointBlock;
import org.gammatoys.extractor.internal.basis.Projector;

/** The integrals of some bases' functions, followed by the constant 1, over each of the {@link RecordedShapes}. */
final class ShapeIntegrals {
    private ShapeIntegrals() {}

    /** For each shape, those of the functions. One pass takes the even part of one shape and the odd part of another. */
    static double[][] first(ExpectedMeans basis, RecordedShapes.OnNodes on) {
        Projector projector = basis.projector();
        List<RecordedShapes.Shape> shapes = on.shapes();
        int[] even = IntStream.range(0, shapes.size())
                .filter(k -> shapes.get(k).even().length > 0)
                .toArray();
        int[] odd = IntStream.range(0, shapes.size())
                .filter(k -> shapes.get(k).odd().length > 0)
                .toArray();
        int n = projector.size();
        double[][] integrals = Matrices.of(shapes.size(), n + 1);
        for (int pass = 0; pass < Math.max(even.length, odd.length); pass++) {
            int e = even[Math.min(pass, even.length - 1)];
            int o = odd[Math.min(pass, odd.length - 1)];
            float[] ofEven = shapes.get(e).even();
            float[] ofOdd = shapes.get(o).odd();
            double[] sums = projector.sumsOverPairs(
                    on.nodes(), basis.interference(on.nodes()), i -> ofEven[i / 2], i -> ofOdd[i / 2]);
            System.arraycopy(sums, 0, integrals[e], 0, projector.even());
            System.arraycopy(sums, projector.even(), integrals[o], projector.even(), n - projector.even());
            integrals[e][n] = shapes.get(e).integral();
        }
        return integrals;
    }

    /** For each shape, those of the products of any two functions. */
    static double[][][] second(List<ExpectedMeans> bases, RecordedShapes.OnNodes on) {
        List<Projector.Columns> runs =
                bases.stream().map(basis -> basis.projector().columns()).toList();
        List<Interference> at =
                bases.stream().map(basis -> basis.interference(on.nodes())).toList();
        double[] ones =
                DoubleStream.generate(() -> 1).limit(PointBlock.CAPACITY).toArray();
        double[][] columns = Stream.concat(runs.stream().flatMap(run -> Arrays.stream(run.values())), Stream.of(ones))
                .toArray(double[][]::new);
        double[][][][] sums = new double[on.shapes().size()][2][columns.length][columns.length];

        for (int pair = 0; pair < on.nodes().size() / 2; pair += PointBlock.CAPACITY) {
            for (int b = 0; b < runs.size(); b++) {
                runs.get(b).load(on.nodes(), at.get(b), 2 * pair, 2, false);
            }
            for (int k = 0; k < sums.length; k++) {
                add(columns, on.shapes().get(k).even(), pair, sums[k][0]);
                add(columns, on.shapes().get(k).odd(), pair, sums[k][1]);
            }
        }

        // An even product takes a shape's even part, and an odd one its odd part.
        double[] signs = signs(bases, true);
        return Arrays.stream(sums)
                .map(parts -> IntStream.range(0, signs.length)
                        .mapToObj(f -> IntStream.range(0, signs.length)
                                .mapToDouble(h -> parts[signs[f] == signs[h] ? 0 : 1][f][h])
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    private static void add(double[][] columns, float[] part, int from, double[][] sum) {
        if (part.length > 0) {
            double[] weights = new double[Math.min(PointBlock.CAPACITY, part.length - from)];
            Arrays.setAll(weights, k -> part[from + k]);
            Matrices.addProducts(columns, weights, sum);
        }
    }

    /** What the mirror, if there is one, multiplies each function by. */
    static double[] signs(List<ExpectedMeans> bases, boolean mirrored) {
        return DoubleStream.concat(
                        bases.stream()
                                .map(ExpectedMeans::projector)
                                .flatMapToDouble(projector -> IntStream.range(0, projector.size())
                                        .mapToDouble(f -> mirrored && !projector.isEven(f) ? -1 : 1)),
                        DoubleStream.of(1))
                .toArray();
    }

    /** The functions' means in a sample, from the integrals of {@link #first}. */
    static double[] means(double[][] integrals, ExpectedSample sample, double[] signs) {
        double[] sums = Matrices.times(Matrices.transposed(integrals), sample.density(ExpectedSample.Weights::mean));
        return IntStream.range(0, sums.length - 1)
                .mapToDouble(f -> signs[f] * sums[f] / sums[sums.length - 1])
                .toArray();
    }

    /** The covariance of those means, the expectation of sum w^2 (f - mean)(h - mean) / (sum w)^2, from the integrals of {@link #second}. */
    static double[][] covariance(double[][][] products, ExpectedSample sample, double[] signs) {
        int n = signs.length - 1;
        double[] mean = means(
                Arrays.stream(products).map(own -> own[n]).toArray(double[][]::new),
                sample,
                Arrays.stream(signs).map(Math::abs).toArray());
        double[] density = sample.density(ExpectedSample.Weights::square);
        double[][] squared = Matrices.square(n + 1);
        for (int k = 0; k < density.length; k++) {
            Matrices.add(density[k], products[k], squared);
        }

        double[][] covariance = Matrices.centred(squared, mean, sample.sum(ExpectedSample.Weights::mean));
        for (int f = 0; f < n; f++) {
            Matrices.multiply(covariance[f], MathArrays.scale(signs[f], signs), covariance[f]);
        }
        return covariance;
    }
}
