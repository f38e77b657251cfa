package org.gammatoys.extractor.internal.mass;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.problem.Warnings;
import org.gammatoys.mass.internal.MassModel;
import org.gammatoys.mass.internal.MassShape;

/**
 * The masses of both charges in equal bins, against the fit.
 *
 * @param fitted for each component, its events in each bin
 * @param chiSquare Poisson's deviance, over bins that are joined until each expects enough events
 */
@SuppressWarnings("ArrayRecordComponent")
public record MassHistogram(double[] counts, double[][] fitted, double chiSquare, int ndf) {
    /** A power of two, so that each is a whole number of a shape's cells. */
    private static final int BINS = 128;

    private static final double LEAST_EXPECTED = 10;

    static MassHistogram of(MassModel model, List<Masses> charges, double[] yields, int floated) {
        double[] counts = new double[BINS];
        charges.forEach(masses -> Matrices.add(1, masses.histogram(model.range(), BINS), counts));
        double[] centres = MassShape.centres(model.range());
        double[][] fitted = new double[yields.length][];
        double[] total = new double[BINS];
        for (int k = 0; k < yields.length; k++) {
            double[] cells =
                    MathArrays.normalizeArray(model.components().get(k).shape().at(model.range(), centres), yields[k]);
            fitted[k] = new Masses(centres, cells).histogram(model.range(), BINS);
            Matrices.add(1, fitted[k], total);
        }

        double deviance = 0;
        int groups = 0;
        for (int from = 0, to; from < BINS; from = to, groups++) {
            to = from + 1;
            while (to < BINS
                    && Math.min(StatUtils.sum(total, from, to - from), StatUtils.sum(total, to, BINS - to))
                            < LEAST_EXPECTED) {
                to++;
            }
            double seen = StatUtils.sum(counts, from, to - from);
            double expected = StatUtils.sum(total, from, to - from);
            deviance += 2 * (expected - seen + (seen > 0 ? seen * FastMath.log(seen / expected) : 0));
        }
        return new MassHistogram(counts, fitted, deviance, groups - yields.length - floated);
    }

    /** NaN without degrees of freedom. */
    public double pValue() {
        return Warnings.pValue(chiSquare, ndf);
    }
}
