package org.gammatoys.extractor.moments;

import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.internal.Surface;
import org.gammatoys.extractor.internal.Warnings;
import org.gammatoys.extractor.internal.algebra.Cholesky;

/**
 * The chi-square of the relations g+- &lt;f&gt;+- = (1 +- rB^2) P_f + 2 z+- T_f, where (z, T) is (x, C) for an even function
 * and (y, S) for an odd one.
 *
 * <p>The relations are linear in P, T and kappa, so their errors enter the covariance and need no parameters. Where T is
 * unknown, the two charges' relations are combined so that it cancels.
 */
final class ChiSquare implements Surface {
    private final Projector projector;
    private final Gaussian plus;
    private final Gaussian minus;
    private final Charm charm;
    private final int n;
    private final int rows;
    private final boolean uncertainPhases;

    // Each row is one relation: its residual, and the factors of <f>+, <f>-, P_f, T_f and kappa in it.
    private final double[] residual;
    private final double[] ofPlus;
    private final double[] ofMinus;
    private final double[] ofFlavour;
    private final double[] ofPhase;
    private final double[] ofKappa;
    /** The covariance of kappa with the rest of the row. */
    private final double[] withKappa;

    private final double[][] covariance;

    ChiSquare(Projector projector, Gaussian plus, Gaussian minus, Charm charm) {
        this.projector = projector;
        this.plus = plus;
        this.minus = minus;
        this.charm = charm;
        n = projector.size();
        rows = charm.hasPhases() ? 2 * n : n;
        uncertainPhases = charm.terms().covariance[n][n] > 0;
        residual = new double[rows];
        ofPlus = new double[rows];
        ofMinus = new double[rows];
        ofFlavour = new double[rows];
        ofPhase = new double[rows];
        ofKappa = new double[rows];
        withKappa = new double[rows];
        covariance = new double[rows][rows];
    }

    @Override
    public double at(double xPlus, double yPlus, double xMinus, double yMinus) {
        fillRows(xPlus, yPlus, xMinus, yMinus);
        for (int i = 0; i < rows; i++) {
            fillCovariance(i, 0, Math.min(i + 1, n));
            if (i >= n) {
                fillCovariance(i, n, i + 1 - n);
            }
        }
        if (!Cholesky.factor(covariance, rows)) {
            return Double.POSITIVE_INFINITY;
        }
        Cholesky.solveLower(covariance, residual, rows);
        return charm.chiSquare() + Cholesky.squaredLength(residual, rows);
    }

    @Override
    public boolean hasPhases() {
        return charm.hasPhases();
    }

    /** How many of the fitted C_f and S_f, each taken as a whole, point the way of the weights model's. */
    @Override
    public int preference(double xPlus, double yPlus, double xMinus, double yMinus) {
        if (charm.hasPhases()) {
            return 0;
        }
        // Less kappa P_f, C_f is the change in <f> from the D sample to a B sample, over 2x/g.
        double[] flavour = charm.terms().mean;
        double r2 = xPlus * xPlus + yPlus * yPlus;
        double gPlus = charm.widths().plus(xPlus, r2);
        double gMinus = charm.widths().minus(xMinus, r2);
        double[] overlap = new double[2];
        for (int f = 0; f < n; f++) {
            if (f < projector.even()) {
                overlap[0] += projector.template(f)
                        * (xPlus * gPlus * (plus.mean[f] - flavour[f])
                                + xMinus * gMinus * (minus.mean[f] - flavour[f]));
            } else {
                overlap[1] += projector.template(f)
                        * (yPlus * (gPlus * plus.mean[f] - (1 - r2) * flavour[f])
                                + yMinus * (gMinus * minus.mean[f] - (1 - r2) * flavour[f]));
            }
        }
        return (overlap[0] > 0 ? 1 : 0) + (overlap[1] > 0 ? 1 : 0);
    }

    @Override
    public Estimate annotate(Estimate estimate) {
        int ndf = rows - 3 + charm.ndf();
        double chiSquare = estimate.get(Quantity.STATISTIC);
        return projector
                .functions()
                .annotate(Warnings.judge(estimate, chiSquare, ndf)
                        .with(Quantity.NDF, ndf)
                        .with(Quantity.P_VALUE, Warnings.pValue(chiSquare, ndf)));
    }

    private void fillRows(double xPlus, double yPlus, double xMinus, double yMinus) {
        double r2Plus = xPlus * xPlus + yPlus * yPlus;
        double r2Minus = xMinus * xMinus + yMinus * yMinus;
        double gPlus = charm.widths().plus(xPlus, r2Plus);
        double gMinus = charm.widths().minus(xMinus, r2Minus);
        double[] terms = charm.terms().mean;
        double[] kappa = charm.terms().covariance[2 * n];
        for (int i = 0; i < rows; i++) {
            int f = i < n ? i : i - n;
            boolean even = f < projector.even();
            double zPlus = even ? xPlus : yPlus;
            double zMinus = even ? xMinus : yMinus;
            double sharePlus = charm.hasPhases() ? (i < n ? 1 : 0) : zMinus;
            double shareMinus = charm.hasPhases() ? 1 - sharePlus : -zPlus;
            ofPlus[i] = sharePlus * gPlus;
            ofMinus[i] = shareMinus * gMinus;
            ofFlavour[i] = -(sharePlus + shareMinus) - (even ? 1 : -1) * (sharePlus * r2Plus + shareMinus * r2Minus);
            ofPhase[i] = -2 * (sharePlus * zPlus + shareMinus * zMinus);
            ofKappa[i] = charm.widths().isFixed()
                    ? 0
                    : 2 * (sharePlus * xPlus * plus.mean[f] + shareMinus * xMinus * minus.mean[f]);
            withKappa[i] = ofFlavour[i] * kappa[f] + ofPhase[i] * kappa[n + f] + ofKappa[i] * kappa[2 * n] / 2;
            residual[i] = ofPlus[i] * plus.mean[f]
                    + ofMinus[i] * minus.mean[f]
                    + ofFlavour[i] * terms[f]
                    + ofPhase[i] * terms[n + f];
        }
    }

    /** Fills {@code count} entries of row i, from the column where the functions start over. */
    private void fillCovariance(int i, int from, int count) {
        int f = i < n ? i : i - n;
        double[] row = covariance[i];
        double[] inPlus = plus.covariance[f];
        double[] inMinus = minus.covariance[f];
        double[] flavour = charm.terms().covariance[f];
        for (int h = 0; h < count; h++) {
            int j = from + h;
            row[j] = ofPlus[i] * ofPlus[j] * inPlus[h]
                    + ofMinus[i] * ofMinus[j] * inMinus[h]
                    + ofFlavour[i] * ofFlavour[j] * flavour[h]
                    + ofKappa[i] * withKappa[j]
                    + withKappa[i] * ofKappa[j];
        }
        double[] phase = charm.terms().covariance[n + f];
        for (int h = 0; h < count && uncertainPhases; h++) {
            int j = from + h;
            row[j] += ofFlavour[i] * ofPhase[j] * flavour[n + h]
                    + ofPhase[i] * (ofFlavour[j] * phase[h] + ofPhase[j] * phase[n + h]);
        }
    }
}
