package org.gammatoys.generator;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.kinematics.DalitzPlot;

/** Pearson's test of a sample against the integrals of its density, which come from the formulas. */
final class Fits {
    /** The chance that a correct generator fails one test. */
    static final double LEVEL = 1e-4;

    private static final int ACROSS = 30;

    private Fits() {}

    /** Equal squares that tile the cells exactly, so that no square is astride two. Each is followed by its mirror. */
    static Events grid(DalitzPlot plot) {
        int steps = 60 * ACROSS;
        Events.Builder nodes = new Events.Builder(0);
        for (int i = 0; i < steps; i++) {
            for (int j = i; j < steps; j++) {
                double low = 3 * (i + 0.5) / steps;
                double high = 3 * (j + 0.5) / steps;
                if (plot.contains(low, high)) {
                    nodes.add(low, high, i == j ? 0.5 : 1);
                    nodes.add(high, low, i == j ? 0.5 : 1);
                }
            }
        }
        return nodes.build();
    }

    static double density(Sample sample, Parameters truth, Complex a, Complex aBar) {
        Complex sum = switch (sample) {
            case B_PLUS -> aBar.add(truth.zPlus().multiply(a));
            case B_MINUS -> a.add(truth.zMinus().multiply(aBar));
            case CP_EVEN -> a.add(aBar);
            case CP_ODD -> a.subtract(aBar);
            default -> a;
        };
        return Math.pow(sum.abs(), 2);
    }

    static int cell(double s12, double s13) {
        int row = (int) (s12 * ACROSS / 3);
        return row * ACROSS + (int) (s13 * ACROSS / 3);
    }

    static double pValue(Events events, Events expected) {
        return pValue(histogram(events), histogram(expected));
    }

    /** Cells that expect fewer than ten events are pooled. */
    static double pValue(double[] seen, double[] shape) {
        double scale = StatUtils.sum(seen) / StatUtils.sum(shape);
        double chiSquare = 0;
        int cells = 0;
        double restSeen = 0;
        double restExpected = 0;
        for (int k = 0; k < seen.length; k++) {
            double expected = scale * shape[k];
            if (expected < 10) {
                restSeen += seen[k];
                restExpected += expected;
            } else {
                chiSquare += Math.pow(seen[k] - expected, 2) / expected;
                cells++;
            }
        }
        chiSquare += Math.pow(restSeen - restExpected, 2) / Math.max(10, restExpected);
        return 1 - new ChiSquaredDistribution(cells).cumulativeProbability(chiSquare);
    }

    static double[] histogram(Events events) {
        double[] sums = new double[ACROSS * ACROSS];
        for (int i = 0; i < events.size(); i++) {
            sums[cell(events.s12(i), events.s13(i))] += events.weight(i);
        }
        return sums;
    }
}
