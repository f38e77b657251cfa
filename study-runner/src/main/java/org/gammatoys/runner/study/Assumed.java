package org.gammatoys.runner.study;

import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.kinematics.Efficiency;

/**
 * What an estimator is told. Unless {@code assume} pins the model, the efficiency or the mass model, it is the study's own, and follows any variation of
 * that. D mixing is ignored unless {@code assume} gives it.
 */
public record Assumed(
        AmplitudeModel model,
        Efficiency efficiency,
        Mixing mixing,
        MassModels mass,
        boolean pinsModel,
        boolean pinsEfficiency) {
    Assumed withEfficiency(Efficiency other) {
        return new Assumed(model, other, mixing, mass, pinsModel, pinsEfficiency);
    }
}
