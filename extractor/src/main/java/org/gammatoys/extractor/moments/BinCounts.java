package org.gammatoys.extractor.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.internal.algebra.Matrices;

/** The way back from the means of a binned basis to each bin's share of the events. */
final class BinCounts {
    private BinCounts() {}

    /**
     * A row for each bin, with a coefficient for each mean and then a constant: bin +-k has the share (E_k +- O_k) / 2. The
     * one E_k that the basis leaves out is 1 less the others. With the even means alone, a bin and its mirror are one.
     */
    static Optional<double[][]> rows(Projector projector, boolean evenOnly) {
        if (!projector.functions().areBins() || projector.size() != 2 * projector.even() + 1) {
            return Optional.empty();
        }
        int[] places = projector.places();
        int means = evenOnly ? projector.even() : projector.size();
        List<double[]> rows = new ArrayList<>();
        for (int odd = projector.even(); odd < projector.size(); odd++) {
            int even = Arrays.binarySearch(
                    places, places[odd] - projector.functions().even());
            double[] pair = new double[means + 1];
            if (even >= 0) {
                pair[even] = 1;
            } else {
                Arrays.fill(pair, 0, projector.even(), -1);
                pair[means] = 1;
            }
            if (evenOnly) {
                rows.add(pair);
                continue;
            }
            for (int side : new int[] {1, -1}) {
                double[] bin = MathArrays.scale(0.5, pair);
                bin[odd] = side / 2.0;
                rows.add(bin);
            }
        }
        return Optional.of(rows.toArray(double[][]::new));
    }

    /** The counts of unweighted events with these means, to the nearest half, so that an empty bin is exactly empty. */
    static double[] of(double[][] rows, double[] means, double events) {
        return Arrays.stream(shares(rows, means))
                .map(share -> Math.rint(2 * events * share) / 2)
                .toArray();
    }

    static double[] shares(double[][] rows, double[] means) {
        return Arrays.stream(rows)
                .mapToDouble(row -> Matrices.dot(means, row) + row[means.length])
                .toArray();
    }
}
