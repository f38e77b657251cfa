package org.gammatoys.extractor.internal.expected;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.events.internal.RecordedShapes;
import org.gammatoys.extractor.internal.algebra.Matrices;

/**
 * The products (l(u) r(v) + l(v) r(u)) / 2 over the two mesons u and v of a DD pair, for some functions l and r. A pair's density is the two
 * untagged ones times 1 - C C' - S S' - U U', so their moments follow from those of single mesons.
 *
 * @param left for each product, the coefficients of a basis's functions in l, and then a constant
 * @param right the same for r
 */
@SuppressWarnings("ArrayRecordComponent")
public record PairProducts(double[][] left, double[][] right) {
    public int size() {
        return left.length;
    }

    /** Takes, for each of the factors 1, C, S and U, the untagged integrals of its product with each function and then with 1. */
    public double[] mean(double[][] integrals) {
        double[] mean = new double[size()];
        for (int e = 0; e < RecordedShapes.FACTORS; e++) {
            Matrices.add(
                    share(integrals, e),
                    MathArrays.ebeMultiply(Matrices.times(left, integrals[e]), Matrices.times(right, integrals[e])),
                    mean);
        }
        return mean;
    }

    /** That of one pair. It takes the same integrals of the products of any two functions. */
    public double[][] covariance(double[][][] products) {
        double[][] integrals =
                Arrays.stream(products).map(own -> own[own.length - 1]).toArray(double[][]::new);
        double[][] sum = Matrices.square(size());
        for (int e = 0; e < RecordedShapes.FACTORS; e++) {
            for (int p = 0; p < size(); p++) {
                double[] l = Matrices.times(products[e], left[p]);
                double[] r = Matrices.times(products[e], right[p]);
                Matrices.add(
                        share(integrals, e) / 2,
                        MathArrays.ebeMultiply(Matrices.times(left, l), Matrices.times(right, r)),
                        sum[p]);
                Matrices.add(
                        share(integrals, e) / 2,
                        MathArrays.ebeMultiply(Matrices.times(right, l), Matrices.times(left, r)),
                        sum[p]);
            }
        }
        Matrices.addOuter(-1, mean(integrals), sum);
        return sum;
    }

    /** The same products, where the basis's functions start at this place among so many. */
    PairProducts among(int start, int functions) {
        UnaryOperator<double[][]> widen = rows -> Arrays.stream(rows)
                .map(row -> {
                    double[] wide = new double[functions + 1];
                    System.arraycopy(row, 0, wide, start, row.length - 1);
                    wide[functions] = row[row.length - 1];
                    return wide;
                })
                .toArray(double[][]::new);
        return new PairProducts(widen.apply(left), widen.apply(right));
    }

    static PairProducts joined(List<PairProducts> parts) {
        return new PairProducts(
                parts.stream().flatMap(part -> Arrays.stream(part.left)).toArray(double[][]::new),
                parts.stream().flatMap(part -> Arrays.stream(part.right)).toArray(double[][]::new));
    }

    private static double share(double[][] integrals, int factor) {
        double total = 0;
        for (int e = 0; e < RecordedShapes.FACTORS; e++) {
            double own = integrals[e][integrals[e].length - 1];
            total += sign(e) * own * own;
        }
        return sign(factor) / total;
    }

    private static int sign(int factor) {
        return factor == 0 ? 1 : -1;
    }
}
