package org.gammatoys.runner.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.generator.ToyGenerator;
import org.gammatoys.kinematics.GridMap;

/**
 * All that is needed to analyse a data set.
 *
 * @param modes the names of the B modes; a study without {@code truth.modes} has one, whose name is empty
 */
public record Setup(List<String> modes, List<Decay> decays, List<EstimatorEntry> entries) {
    private record ExactD(String decay, List<GridMap> binnings) {}

    /** The names of the estimates, in their order. */
    public List<String> names() {
        return entries.stream().flatMap(entry -> entry.names().stream()).toList();
    }

    public Decay decay(String name) {
        return decays.stream()
                .filter(decay -> decay.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A mode as results name it: the first one's name is left out. */
    public String label(String mode) {
        return mode.equals(modes.get(0)) ? "" : mode;
    }

    public List<ModeParameter> parameters() {
        return ModeParameter.all(modes.stream().map(this::label).toList());
    }

    /** What each entry is told of each of its decays. An exact D sample stands for data, so it comes from the true model and detector. */
    public List<List<Assumptions>> assumptions() {
        Map<ExactD, Events> exact = new HashMap<>();
        Map<AmplitudeModel, Assumptions> shared = new HashMap<>();
        return entries.stream()
                .map(entry -> entry.decays().stream()
                        .map(fit -> assumptions(
                                fit, shared.computeIfAbsent(fit.assumed().model(), Assumptions::of), exact))
                        .toList())
                .toList();
    }

    private static Assumptions assumptions(DecayFit fit, Assumptions ofModel, Map<ExactD, Events> exact) {
        Decay decay = fit.decay();
        Assumptions told = ofModel.withEfficiency(fit.assumed().efficiency());
        return decay.exactD() && fit.usesMirror()
                ? told.withExactD(exact.computeIfAbsent(
                        new ExactD(decay.name(), fit.binnings()),
                        key -> ToyGenerator.exactD(decay.model(), decay.detector(), key.binnings)))
                : told;
    }
}
