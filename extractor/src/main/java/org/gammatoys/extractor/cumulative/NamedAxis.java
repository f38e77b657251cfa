package org.gammatoys.extractor.cumulative;

import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.Points;

/** A built-in axis in the form of a user's function. */
record NamedAxis(Axis axis) implements PlotFunction {
    @Override
    public void evaluate(Points points, double[] out) {
        double[] s12 = points.s12();
        double[] s13 = points.s13();
        double[] s23 = points.s23();
        double[] c = points.c();
        double[] s = points.s();
        double[] u = points.u();
        for (int k = 0; k < points.size(); k++) {
            out[k] = axis.of(s12[k], s13[k], s23[k], c[k], s[k], u[k]);
        }
    }
}
