package org.gammatoys.extractor.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.basis.Projector;

/**
 * How the means of a binned basis and the bins' yields follow from each other. Pair k has the even mean E_k and the odd mean
 * O_k, and bin +-k has the share (E_k +- O_k) / 2 of the events. One E_k is left out, since it is 1 less the others.
 *
 * @param count how many pairs of bins there are
 * @param sums the pairs whose E_k is among the means
 * @param pairs those that events can fall in, each of which has its O_k
 */
record BinLayout(int count, List<Integer> sums, List<Integer> pairs) {
    private static final double ROUNDING = 1e-13;

    static BinLayout of(int count) {
        List<Integer> pairs = IntStream.rangeClosed(1, count).boxed().toList();
        return new BinLayout(count, pairs.subList(0, count - 1), pairs);
    }

    /** Empty unless the functions are bins. */
    static Optional<BinLayout> of(Projector projector) {
        int even = projector.even();
        int count = projector.functions().even();
        List<Integer> all = Arrays.stream(projector.places())
                .mapToObj(place -> 1 + place % count)
                .toList();
        return projector.functions().areBins() && all.size() == 2 * even + 1
                ? Optional.of(new BinLayout(count, all.subList(0, even), all.subList(even, all.size())))
                : Optional.empty();
    }

    /**
     * A row for each of the bins +1, -1, +2 and so on, with a coefficient for each mean and then a constant. If there are only
     * as many means as there are even ones, a bin and its mirror are one.
     */
    double[][] rows(int means) {
        List<double[]> rows = new ArrayList<>();
        for (int k = 0; k < pairs.size(); k++) {
            int even = sums.indexOf(pairs.get(k));
            double[] pair = new double[means + 1];
            if (even >= 0) {
                pair[even] = 1;
            } else {
                Arrays.fill(pair, 0, sums.size(), -1);
                pair[means] = 1;
            }
            if (means == sums.size()) {
                rows.add(pair);
                continue;
            }
            for (int side : new int[] {1, -1}) {
                double[] bin = MathArrays.scale(0.5, pair);
                bin[sums.size() + k] = side / 2.0;
                rows.add(bin);
            }
        }
        return rows.toArray(double[][]::new);
    }

    double[] shares(double[] means) {
        return Arrays.stream(rows(means.length))
                .mapToDouble(row -> Matrices.dot(means, row) + row[means.length])
                .toArray();
    }

    /** Unweighted events with these means. Their counts are taken to the nearest half, so that an empty bin is exactly empty. */
    SampleSummary counted(double events, double[] means) {
        double[] counts = Arrays.stream(shares(means))
                .map(share -> Math.rint(2 * events * share) / 2)
                .toArray();
        return new SampleSummary.Counts(events, means, counts, Optional.empty());
    }

    /** The same for expected means, whose counts need not be whole. */
    SampleSummary expected(double events, double[] means) {
        double[] counts = Arrays.stream(shares(means))
                .map(share -> share < ROUNDING ? 0 : events * share)
                .toArray();
        return new SampleSummary.Counts(events, means, counts, Optional.empty());
    }

    /** Yields in the order of the rows. */
    SampleSummary tabulated(double[] yields, Optional<double[]> errors) {
        double total = StatUtils.sum(yields);
        DoubleStream even = sums.stream().mapToInt(pairs::indexOf).mapToDouble(k -> yields[2 * k] + yields[2 * k + 1]);
        DoubleStream odd = IntStream.range(0, pairs.size()).mapToDouble(k -> yields[2 * k] - yields[2 * k + 1]);
        return new SampleSummary.Counts(
                total, DoubleStream.concat(even, odd).map(sum -> sum / total).toArray(), yields, errors);
    }
}
