package org.gammatoys.extractor.internal.basis;

import java.util.Arrays;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.internal.density.UntaggedDensity;

/** The sums, then the differences, of the indicators of bins k and -k. */
public final class BinFunctions implements Functions {
    private final Binning binning;
    private final int pairs;
    private final double quality;
    private final boolean fromMap;

    public BinFunctions(Binning binning, int pairs, UntaggedDensity untagged, boolean fromMap) {
        this.fromMap = fromMap;
        this.binning = binning;
        this.pairs = pairs;
        quality = BinIntegrals.quality(BinIntegrals.of(binning, pairs, untagged));
    }

    @Override
    public int even() {
        return pairs;
    }

    @Override
    public int size() {
        return 2 * pairs;
    }

    @Override
    public boolean hasSteps() {
        return !fromMap;
    }

    @Override
    public boolean areBins() {
        return true;
    }

    @Override
    public void evaluate(PointBlock points, double[][] columns) {
        for (double[] column : columns) {
            Arrays.fill(column, 0);
        }
        int[] bins = new int[points.size()];
        binning.bins(points, bins);
        for (int k = 0; k < bins.length; k++) {
            columns[Math.abs(bins[k]) - 1][k] = 1;
            columns[pairs + Math.abs(bins[k]) - 1][k] = Integer.signum(bins[k]);
        }
    }

    public Binning binning() {
        return binning;
    }

    @Override
    public void addSums(PointBlock points, double[] ofEven, double[] ofOdd, double[][] columns, double[] sums) {
        int[] bins = new int[points.size()];
        binning.bins(points, bins);
        for (int k = 0; k < bins.length; k++) {
            int pair = Math.abs(bins[k]) - 1;
            sums[pair] += ofEven[k];
            sums[pairs + pair] += Integer.signum(bins[k]) * ofOdd[k];
        }
    }

    @Override
    public Estimate annotate(Estimate estimate) {
        return estimate.with(Quantity.Q, quality);
    }
}
