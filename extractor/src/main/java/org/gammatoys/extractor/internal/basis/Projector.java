package org.gammatoys.extractor.internal.basis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.density.UntaggedDensity;

/**
 * Evaluates a basis on events. It leaves out any function that is a combination of earlier ones and a constant, such as
 * the last bin's, since that would make every covariance singular.
 */
public final class Projector {
    /** The least share of its variance that a function must have to itself. */
    private static final double INDEPENDENT = 1e-7;

    /** A variance below this share of the mean square, or below the square of {@link #INDEPENDENT}, is rounding. */
    private static final double ROUNDING = 1e-11;

    private final AmplitudeModel model;
    private final Functions functions;
    private final int[] kept;
    private final int even;

    /** If there are any rows, the functions are these combinations of the kept ones. */
    private final double[][] combinations;

    /** Takes the functions at a run of events. */
    public interface Visitor {
        /** The run starts at event {@code from}, and has as many events as there are weights. */
        void visit(int from, double[][] columns, double[] weights);
    }

    /** All the functions, dependent or not. */
    public Projector(AmplitudeModel model, Functions functions) {
        this(model, functions, IntStream.range(0, functions.size()).toArray());
    }

    private Projector(AmplitudeModel model, Functions functions, int[] kept) {
        this(model, functions, kept, new double[0][], (int)
                Arrays.stream(kept).filter(k -> k < functions.even()).count());
    }

    private Projector(AmplitudeModel model, Functions functions, int[] kept, double[][] combinations, int even) {
        this.model = model;
        this.functions = functions;
        this.kept = kept;
        this.combinations = combinations;
        this.even = even;
    }

    /** Combinations of these functions, which must not be combinations themselves. The first so many rows take even ones, and the rest odd ones. */
    public Projector combined(double[][] rows, int evenRows) {
        return new Projector(model, functions, kept, rows, evenRows);
    }

    /** Turns something that is linear in all of the basis's functions into the same for these. */
    private double[] select(double[] ofAll) {
        double[] own = Matrices.pick(ofAll, kept);
        return combinations.length == 0 ? own : Matrices.times(combinations, own);
    }

    /** Those of these functions that are independent in a density with this mean and covariance. */
    public Projector independent(double[] mean, double[][] covariance) {
        int[] chosen = new int[size()];
        double[][] factor = new double[size()][];
        int count = 0;
        for (int f = 0; f < size(); f++) {
            chosen[count] = f;
            double[] row = Matrices.pick(covariance[f], Arrays.copyOf(chosen, count + 1));
            Cholesky.solveLower(factor, row, count);
            double own = row[count] - Cholesky.squaredLength(row, count);
            if (own > INDEPENDENT * Math.max(covariance[f][f], INDEPENDENT) && own > ROUNDING * mean[f] * mean[f]) {
                row[count] = 1 / Math.sqrt(own);
                factor[count++] = row;
            }
        }
        return new Projector(
                model,
                functions,
                Arrays.stream(chosen, 0, count).map(f -> kept[f]).toArray());
    }

    public AmplitudeModel model() {
        return model;
    }

    public int size() {
        return combinations.length == 0 ? kept.length : combinations.length;
    }

    public int even() {
        return even;
    }

    public boolean isEven(int f) {
        return f < even;
    }

    /** The places of these functions among all of the basis's. */
    public int[] places() {
        return kept.clone();
    }

    public Functions functions() {
        return functions;
    }

    /** The functions at one run of events after another. It is for one thread. */
    public final class Columns {
        private final PointBlock points = new PointBlock(model);
        private final double[][] all = Matrices.of(functions.size(), PointBlock.CAPACITY);
        private final double[][] values = combinations.length == 0
                ? Arrays.stream(kept).mapToObj(k -> all[k]).toArray(double[][]::new)
                : Matrices.of(size(), PointBlock.CAPACITY);

        /** A column for each function. Each run overwrites them. */
        public double[][] values() {
            return values;
        }

        /** Takes every {@code stride}th event from this one on, at which the weights model has this interference, and says how many fit. */
        public int load(Events events, Interference at, int from, int stride, boolean mirrored) {
            points.load(events, at, from, stride);
            functions.evaluate(mirrored ? points.mirror() : points, all);
            for (int f = 0; f < combinations.length; f++) {
                Arrays.fill(values[f], 0);
                for (int k = 0; k < kept.length; k++) {
                    if (combinations[f][k] != 0) {
                        Matrices.add(combinations[f][k], all[kept[k]], values[f]);
                    }
                }
            }
            return points.size();
        }
    }

    public Columns columns() {
        return new Columns();
    }

    /** Goes through events, at which the weights model has this interference. */
    public void forEachRun(Events events, Interference at, boolean mirrored, Visitor visitor) {
        Columns columns = columns();
        double[] weights = new double[0];
        for (int from = 0; from < events.size(); from += PointBlock.CAPACITY) {
            int size = columns.load(events, at, from, 1, mirrored);
            weights = weights.length == size ? weights : new double[size];
            for (int k = 0; k < weights.length; k++) {
                weights[k] = events.weight(from + k);
            }
            visitor.visit(from, columns.values, weights);
        }
    }

    /**
     * For a basis of bins: the bin of each event, counted from 0 in the order +1, -1, +2 and so on.
     */
    public int[] bins(Events events, Interference at, boolean mirrored) {
        int[] all = new int[events.size()];
        PointBlock points = new PointBlock(model);
        for (int from = 0; from < all.length; from += PointBlock.CAPACITY) {
            points.load(events, at, from);
            int[] bins = new int[points.size()];
            ((BinFunctions) functions).binning().bins(mirrored ? points.mirror() : points, bins);
            for (int k = 0; k < bins.length; k++) {
                all[from + k] = 2 * Math.abs(bins[k]) - 2 + (bins[k] >>> 31);
            }
        }
        return all;
    }

    /** For a basis of bins: a column for each function, with its value in each of the {@link #bins}. */
    public double[][] inBins() {
        int pairs = functions.even();
        double[][] columns = Matrices.of(size(), 2 * pairs);
        for (int f = 0; f < columns.length; f++) {
            columns[f][2 * (kept[f] % pairs)] = 1;
            columns[f][2 * (kept[f] % pairs) + 1] = isEven(f) ? 1 : -1;
        }
        return columns;
    }

    /** The functions at each event, a row for each. */
    public double[][] rows(Events events, Interference at) {
        double[][] rows = Matrices.of(events.size(), size());
        forEachRun(events, at, false, (from, columns, weights) -> {
            for (int k = 0; k < weights.length; k++) {
                for (int f = 0; f < columns.length; f++) {
                    rows[from + k][f] = columns[f][k];
                }
            }
        });
        return rows;
    }

    /** The sums over unweighted events, at which the weights model has this interference. */
    public double[] sums(Events events, Interference at, boolean mirrored) {
        double[][] columns = Matrices.of(functions.size(), PointBlock.CAPACITY);
        double[] ones = new double[PointBlock.CAPACITY];
        Arrays.fill(ones, 1);
        double[] sums = new double[functions.size()];
        // The compiler vectorises the sum of two columns, but not the sum of one.
        double[][] running = Matrices.of(functions.size(), PointBlock.CAPACITY);
        PointBlock points = new PointBlock(model);
        for (int from = 0; from < events.size(); from += PointBlock.CAPACITY) {
            points.load(events, at, from);
            if (functions.areBins() || points.size() < PointBlock.CAPACITY) {
                functions.addSums(mirrored ? points.mirror() : points, ones, ones, columns, sums);
            } else {
                functions.evaluate(mirrored ? points.mirror() : points, columns);
                Matrices.add(1, columns, running);
            }
        }
        Matrices.add(1, Matrices.times(running, ones), sums);
        return select(sums);
    }

    /** The means over a weighted sample. Where each event is followed by its mirror, the functions are taken at one of the two. */
    public double[] means(Events sample, Interference at) {
        return UntaggedDensity.isInPairs(sample)
                ? integrals(
                        sample,
                        at,
                        2,
                        i -> sample.weight(i) + sample.weight(i + 1),
                        i -> sample.weight(i) - sample.weight(i + 1))
                : integrals(sample, at, 1, sample::weight, sample::weight);
    }

    /** The means in a symmetric density, of each even function times an even factor and of each odd one times an odd factor. */
    public double[] integrals(
            UntaggedDensity untagged, Interference at, IntToDoubleFunction ofEven, IntToDoubleFunction ofOdd) {
        Events nodes = untagged.nodes();
        return integrals(
                nodes,
                at,
                2,
                i -> 2 * nodes.weight(i) * ofEven.applyAsDouble(i),
                i -> 2 * nodes.weight(i) * ofOdd.applyAsDouble(i));
    }

    /** The sums over nodes that are each followed by their mirror. The first of a pair has one weight for even functions and one for odd. */
    public double[] sumsOverPairs(
            Events nodes, Interference at, IntToDoubleFunction ofEven, IntToDoubleFunction ofOdd) {
        return MathArrays.scale(nodes.sumOfWeights(), integrals(nodes, at, 2, ofEven, ofOdd));
    }

    /** Every {@code stride}th node stands for those up to the next, with one weight for even functions and one for odd. */
    private double[] integrals(
            Events nodes, Interference at, int stride, IntToDoubleFunction ofEven, IntToDoubleFunction ofOdd) {
        double[] sums = new double[functions.size()];
        double[][] columns = Matrices.of(functions.size(), PointBlock.CAPACITY);
        double[] evenShares = new double[PointBlock.CAPACITY];
        double[] oddShares = new double[PointBlock.CAPACITY];
        PointBlock points = new PointBlock(model);
        for (int from = 0; from < nodes.size(); from += stride * PointBlock.CAPACITY) {
            points.load(nodes, at, from, stride);
            fill(evenShares, points.size(), ofEven, from, stride);
            fill(oddShares, points.size(), ofOdd, from, stride);
            functions.addSums(points, evenShares, oddShares, columns, sums);
        }
        return MathArrays.scale(1 / nodes.sumOfWeights(), select(sums));
    }

    private static void fill(double[] shares, int count, IntToDoubleFunction atNode, int from, int stride) {
        for (int k = 0; k < count; k++) {
            shares[k] = atNode.applyAsDouble(from + stride * k);
        }
    }
}
