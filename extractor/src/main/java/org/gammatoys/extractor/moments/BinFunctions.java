package org.gammatoys.extractor.moments;

import java.util.Arrays;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.internal.Untagged;

/** The sums, then the differences, of the indicators of bins k and -k. */
final class BinFunctions implements Functions {
    private final Binning binning;
    private final int pairs;
    private final double quality;
    private final boolean fromMap;

    BinFunctions(Binning binning, int pairs, Untagged untagged, boolean fromMap) {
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
    public void evaluate(double s12, double s13, double c, double s, double u, double[] out) {
        int bin = binning.bin(s12, s13, c, s, u);
        Arrays.fill(out, 0, size(), 0);
        out[Math.abs(bin) - 1] = 1;
        out[pairs + Math.abs(bin) - 1] = Integer.signum(bin);
    }

    @Override
    public Estimate annotate(Estimate estimate) {
        return estimate.with(Quantity.Q, quality);
    }
}
