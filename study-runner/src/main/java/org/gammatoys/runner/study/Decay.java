package org.gammatoys.runner.study;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.generator.Detector;
import org.gammatoys.kinematics.Efficiency;

/**
 * One D decay of a study.
 *
 * @param name empty in a study without {@code decays}
 * @param detectors one for each of the study's modes. They differ only in the background's fraction and the production asymmetry
 * @param exactD whether integrals of the model stand in for the D sample
 * @param mixing the true D mixing
 */
public record Decay(
        String name,
        AmplitudeModel model,
        Map<String, Detector> detectors,
        boolean exactD,
        Mixing mixing,
        MassModels mass) {
    public Detector detector(String mode) {
        return requireNonNull(detectors.get(mode));
    }

    /** The first mode's, for what all modes share: the efficiencies and the resolution. */
    public Detector detector() {
        return detectors.values().iterator().next();
    }

    /** Whether its detector does more than an efficiency does. */
    public boolean actsOnEvents() {
        return !mass.isEmpty()
                || detectors.values().stream()
                        .anyMatch(own -> own.resolution() > 0
                                || own.background().fraction() > 0
                                || own.productionAsymmetry() != 0);
    }

    /** Words that place a sentence in this decay, if it has a name. */
    public String in() {
        return name.isEmpty() ? "" : " in " + name;
    }

    /** The same decay, with a cut in its efficiencies. */
    Decay after(UnaryOperator<Efficiency> cut) {
        Map<String, Detector> changed = new LinkedHashMap<>();
        detectors.forEach((mode, detector) -> changed.put(
                mode,
                new Detector(
                        cut.apply(detector.efficiency()),
                        cut.apply(detector.dEfficiency()),
                        detector.resolution(),
                        detector.background(),
                        detector.productionAsymmetry())));
        return new Decay(name, model, changed, exactD, mixing, mass);
    }
}
