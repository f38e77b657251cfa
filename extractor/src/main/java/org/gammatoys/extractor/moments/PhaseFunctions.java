package org.gammatoys.extractor.moments;

import org.gammatoys.extractor.internal.PointBlock;

/** Functions of the weights model's C, S and U that share their work, and so are computed a point at a time. */
interface PhaseFunctions extends Functions {
    void evaluate(double c, double s, double u, double[] out);

    @Override
    default void evaluate(PointBlock points, double[][] columns) {
        double[] values = new double[size()];
        for (int k = 0; k < points.size(); k++) {
            evaluate(points.c()[k], points.s()[k], points.u()[k], values);
            for (int f = 0; f < values.length; f++) {
                columns[f][k] = values[f];
            }
        }
    }

    @Override
    default void addSums(PointBlock points, double[] ofEven, double[] ofOdd, double[] sums) {
        double[] values = new double[size()];
        int even = even();
        for (int k = 0; k < points.size(); k++) {
            evaluate(points.c()[k], points.s()[k], points.u()[k], values);
            for (int f = 0; f < values.length; f++) {
                sums[f] += (f < even ? ofEven[k] : ofOdd[k]) * values[f];
            }
        }
    }
}
