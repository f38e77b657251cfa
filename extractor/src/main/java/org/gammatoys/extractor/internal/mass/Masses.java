package org.gammatoys.extractor.internal.mass;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.kinematics.Interval;

/** The masses of one charge's events. An entry may stand for any number of them. */
@SuppressWarnings("ArrayRecordComponent")
record Masses(double[] values, double[] counts) {
    private static final int COARSE = 1024;

    static Masses of(Events events) {
        double[] values = new double[events.size()];
        double[] ones = new double[values.length];
        Arrays.setAll(values, events::mass);
        Arrays.fill(ones, 1);
        return new Masses(values, ones);
    }

    /** The numbers of events in so many equal bins. */
    double[] histogram(Interval range, int bins) {
        double[] sums = new double[bins];
        for (int i = 0; i < values.length; i++) {
            sums[Math.min(bins - 1, (int) (bins * (values[i] - range.low()) / range.width()))] += counts[i];
        }
        return sums;
    }

    /** Gathered at the centres of narrow bins, where a fit is nearly the same and far quicker. */
    Masses coarse(Interval range) {
        double[] sums = histogram(range, COARSE);
        int[] filled = IntStream.range(0, COARSE).filter(k -> sums[k] > 0).toArray();
        return values.length <= COARSE
                ? this
                : new Masses(
                        Arrays.stream(filled)
                                .mapToDouble(k -> range.low() + range.width() * (k + 0.5) / COARSE)
                                .toArray(),
                        Matrices.pick(sums, filled));
    }
}
