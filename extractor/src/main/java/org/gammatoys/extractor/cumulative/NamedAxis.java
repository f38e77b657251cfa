package org.gammatoys.extractor.cumulative;

import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.Points;

/** A built-in axis in the form of a user's function. */
record NamedAxis(Axis axis) implements PlotFunction {
    @Override
    public void evaluate(Points points, double[] out) {
        for (int k = 0; k < points.size(); k++) {
            out[k] = axis.of(
                    points.s12()[k], points.s13()[k], points.s23()[k], points.c()[k], points.s()[k], points.u()[k]);
        }
    }
}
