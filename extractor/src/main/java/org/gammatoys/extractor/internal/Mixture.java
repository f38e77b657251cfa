package org.gammatoys.extractor.internal;

import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.AmplitudeTable;
import org.gammatoys.amplitude.Quadrature;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.kinematics.Efficiency;

/**
 * Integration nodes weighted by efficiency x (a + b), with weights that sum to 1. Every density of the model is this
 * one times a linear function of C, S and U: that of the D0 is 1 + U, and kappa is the mean of C.
 */
public record Mixture(Events nodes, Interference interference) {
    /** Takes the finer rule if the functions to be integrated have steps. */
    public static Mixture of(AmplitudeModel model, Efficiency efficiency, boolean steps) {
        Events areas = steps ? Quadrature.forSteps(model) : Quadrature.forSmooth(model);
        double[] v = new double[AmplitudeTable.VALUES];
        Events nodes = areas.reweighted(i -> {
            double s12 = areas.s12(i);
            double s13 = areas.s13(i);
            model.table().evaluate(s12, s13, v);
            return (v[0] * v[0] + v[1] * v[1] + v[2] * v[2] + v[3] * v[3])
                    * (efficiency.at(s12, s13) + efficiency.at(s13, s12));
        });
        return new Mixture(nodes.reweighted(i -> 1 / nodes.sumOfWeights()), Interference.of(model, nodes));
    }

    public double kappa() {
        double kappa = 0;
        for (int i = 0; i < nodes.size(); i++) {
            kappa += nodes.weight(i) * interference.c(i);
        }
        return kappa;
    }
}
