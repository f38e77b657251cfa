package org.gammatoys.extractor.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;

/**
 * Combinations of a basis's functions, in the order of what they tell of x and y at small rB. It needs only the weights model.
 *
 * <p>Where the means have the slopes D and the covariance V, the best functions for x and y have the coefficients V^-1 D. Those depend on
 * z, so this takes their principal components over a circle of z, and splits each into its even and its odd part.
 *
 * <p>A function adds to the information J = tr(D V^-1 D). But its slope must be measured by charm tags, with a covariance W, and that noise adds
 * tr(V^-1 W) to the variance of the score (Bekker, Econometrica 62 (1994) 657). So the best number of components has the largest J less that.
 */
public final class Ranking {
    private static final double RADIUS = 0.1;
    private static final int DIRECTIONS = 8;
    private static final double STEP = 1e-4;

    /** The least share of its variance that a combination must have to itself. */
    private static final double INDEPENDENT = 1e-6;

    /** Those for x and for y. */
    private static final int FEWEST = 2;

    private final List<Choice> choices = new ArrayList<>();
    private final double meanSquareS;

    /**
     * A basis of the first so many components.
     *
     * @param rows the coefficients of its even functions, and then of its odd ones
     * @param evenNoise tr(V^-1 W) for one CP tag
     * @param oddNoise the same for one DD pair, times the mean of S^2
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Choice(double[][] rows, int even, double information, double evenNoise, double oddNoise) {}

    /** The means of one B sample: their covariance, and their slopes in x and in y. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Means(double[][] covariance, double[][] slopes) {}

    /** The first so many functions are even. The dilution is the share of the variance that a subtracted background brings. */
    public Ranking(ModelMoments moments, int even, double dilution) {
        List<Means> circle = IntStream.range(0, DIRECTIONS)
                .mapToObj(k -> means(
                        moments, ComplexUtils.polar2Complex(RADIUS, 2 * Math.PI * (k + 0.5) / DIRECTIONS), dilution))
                .toList();
        double[][] untagged = moments.covariance(new double[3]);
        meanSquareS = Matrices.dot(moments.likeness(ModelMoments.S), moments.centredFirst(ModelMoments.S));

        List<double[]> evens = new ArrayList<>();
        List<double[]> odds = new ArrayList<>();
        Consumer<double[]> include = function -> {
            for (boolean isEven : List.of(true, false)) {
                double[] part = function.clone();
                Arrays.fill(part, isEven ? even : 0, isEven ? part.length : even, 0);
                addIfIndependent(part, isEven ? evens : odds, untagged);
            }
        };
        // Smooth functions measure the scale of the phases best, and are what a background leaves of the others.
        IntStream.of(ModelMoments.C, ModelMoments.S).mapToObj(moments::likeness).forEach(include);
        List<double[]> components = components(circle);
        for (int k = 0; k < components.size() && evens.size() + odds.size() < untagged.length; k++) {
            include.accept(components.get(k));
            if (k + 1 >= FEWEST) {
                choices.add(choice(
                        Stream.concat(evens.stream(), odds.stream()).toArray(double[][]::new), evens.size(), circle));
            }
        }
    }

    /** The best basis for these numbers of CP tags and of DD pairs; none if it is the whole one. */
    public Optional<Choice> best(double cpTags, double pairs) {
        return choices.stream()
                .max(Comparator.comparingDouble(one -> one.information - noise(one, cpTags, pairs)))
                .filter(best -> best.rows.length < best.rows[0].length);
    }

    /** What the noise in a basis's phases adds to the variance, as a share of it. */
    public double noiseShare(Choice choice, double cpTags, double pairs) {
        return noise(choice, cpTags, pairs) / choice.information;
    }

    private double noise(Choice choice, double cpTags, double pairs) {
        return choice.evenNoise / cpTags + choice.oddNoise / (2 * pairs * meanSquareS);
    }

    private static Means means(ModelMoments moments, Complex z, double dilution) {
        double[] here = moments.mean(BRate.direction(z));
        double[][] slopes = Stream.of(Complex.ONE, Complex.I)
                .map(unit -> MathArrays.scale(
                        1 / STEP,
                        MathArrays.ebeSubtract(moments.mean(BRate.direction(z.add(unit.multiply(STEP)))), here)))
                .toArray(double[][]::new);
        return new Means(moments.covariance(MathArrays.scale(1 - dilution, BRate.direction(z))), slopes);
    }

    /** The principal components of the best functions, in the metric of the mean covariance, the largest first. */
    private static List<double[]> components(List<Means> circle) {
        int n = circle.get(0).covariance.length;
        double[][] metric = Matrices.square(n);
        double[][] best = Matrices.square(n);
        for (Means means : circle) {
            Matrices.add(1, means.covariance, metric);
            double[][] precision = Cholesky.inverse(means.covariance).orElse(Matrices.square(n));
            Arrays.stream(means.slopes).forEach(slope -> Matrices.addOuter(1, Matrices.times(precision, slope), best));
        }
        RealMatrix root = new EigenDecomposition(symmetric(MatrixUtils.createRealMatrix(metric))).getSquareRoot();
        EigenDecomposition principal = new EigenDecomposition(
                symmetric(root.multiply(MatrixUtils.createRealMatrix(best)).multiply(root)));
        DecompositionSolver back = new LUDecomposition(root, 0).getSolver();
        return IntStream.range(0, n)
                .mapToObj(k -> back.solve(principal.getEigenvector(k)).toArray())
                .toList();
    }

    private static RealMatrix symmetric(RealMatrix nearly) {
        return nearly.add(nearly.transpose()).scalarMultiply(0.5);
    }

    /** Gram and Schmidt's step, which keeps the functions' untagged covariance at the unit matrix. */
    private static void addIfIndependent(double[] function, List<double[]> earlier, double[][] untagged) {
        double whole = Matrices.dot(function, Matrices.times(untagged, function));
        earlier.forEach(
                other -> Matrices.add(-Matrices.dot(other, Matrices.times(untagged, function)), other, function));
        double own = Matrices.dot(function, Matrices.times(untagged, function));
        if (own > INDEPENDENT * whole) {
            earlier.add(MathArrays.scale(1 / Math.sqrt(own), function));
        }
    }

    /** A slope is 2 T_f, and one tag measures the T_f with the functions' untagged covariance. */
    private static Choice choice(double[][] rows, int even, List<Means> circle) {
        double information = 0;
        double[] noise = new double[2];
        for (Means means : circle) {
            double[][] precision = Cholesky.inverse(Matrices.transformed(rows, means.covariance))
                    .orElse(Matrices.square(rows.length));
            for (double[] slope : means.slopes) {
                double[] own = Matrices.times(rows, slope);
                information += Matrices.dot(own, Matrices.times(precision, own));
            }
            IntStream.range(0, rows.length).forEach(f -> noise[f < even ? 0 : 1] += 4 * precision[f][f]);
        }
        return new Choice(rows, even, information, noise[0], noise[1]);
    }
}
