package org.gammatoys.extractor.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

class AlgebraTest {
    @Property(tries = 50, seed = "1")
    void choleskyAgreesWithCommonsMath(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(1, 12);
        double[][] columns = Stream.generate(() -> random.doubles(41, -1, 1).toArray())
                .limit(size)
                .toArray(double[][]::new);
        double[][] matrix = Matrices.square(size);
        Matrices.addProducts(columns, DoubleStream.generate(() -> 2).limit(41).toArray(), matrix);
        RealMatrix factor = MatrixUtils.createRealMatrix(columns);
        RealMatrix expected =
                MatrixUtils.inverse(factor.multiply(factor.transpose()).scalarMultiply(2));
        assertThat(MatrixUtils.createRealMatrix(Cholesky.inverse(matrix).orElseThrow())
                        .subtract(expected)
                        .getNorm())
                .isLessThan(1e-12);
    }

    @Test
    void choleskyRefusesWhatIsNotPositive() {
        for (double offDiagonal : new double[] {1, 2, Double.NaN, Math.nextDown(1.0)}) {
            assertThat(Cholesky.inverse(new double[][] {{1, offDiagonal}, {offDiagonal, 1}}))
                    .isEmpty();
        }
    }

    @Property(tries = 50, seed = "1")
    void theAccumulatorGivesTheWeightedMeanAndItsCovariance(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(3, 20);
        double[] w = random.doubles(count, -0.1, 2).toArray();
        double[] a = random.doubles(count).toArray();
        double[] b = random.doubles(count).toArray();
        MeanAccumulator sums = new MeanAccumulator(2);
        IntStream.range(0, count).forEach(i -> sums.add(new double[] {a[i], b[i]}, w[i]));
        double total = StatUtils.sum(w);
        double meanA = MathArrays.linearCombination(w, a) / total;
        double meanB = MathArrays.linearCombination(w, b) / total;
        assertThat(sums.mean()).containsExactly(new double[] {meanA, meanB}, within(1e-12));
        double products = IntStream.range(0, count)
                .mapToDouble(i -> w[i] * w[i] * (a[i] - meanA) * (b[i] - meanB))
                .sum();
        assertThat(sums.covarianceOfMean()[0][1]).isCloseTo(products / (total * total), within(1e-12));
    }
}
