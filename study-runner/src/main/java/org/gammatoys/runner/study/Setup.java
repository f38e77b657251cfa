package org.gammatoys.runner.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.gammatoys.kinematics.Efficiency;

/** All that is needed to analyse a data set. */
public record Setup(StudyModes modes, List<Decay> decays, List<EstimatorEntry> entries) {

    /** The names of the estimates, in their order. */
    public List<String> names() {
        return entries.stream().flatMap(entry -> entry.names().stream()).toList();
    }

    /** The entry that gives the estimate of this name. */
    public EstimatorEntry entryOf(String name) {
        return entries.stream()
                .filter(entry -> entry.names().contains(name))
                .findFirst()
                .orElseThrow();
    }

    public Decay decay(String name) {
        return decays.stream()
                .filter(decay -> decay.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /**
     * The set-up for events that passed cuts on the Dalitz plot, which join the efficiencies. A region is a function that is 0 where
     * the cuts take events away.
     *
     * @param ofDecay the region of all of a decay's samples
     * @param ofFit that of the samples which one estimator fits
     */
    public Setup within(Function<Decay, DoubleBinaryOperator> ofDecay, Function<DecayFit, DoubleBinaryOperator> ofFit) {
        // Estimators share their integrals only if they are told the same object.
        Map<List<?>, Efficiency> made = new HashMap<>();
        BiFunction<Decay, DoubleBinaryOperator, UnaryOperator<Efficiency>> cut =
                (decay, region) -> efficiency -> made.computeIfAbsent(
                        List.of(efficiency, region),
                        key -> efficiency.within(decay.model().plot(), region));
        return new Setup(
                modes,
                decays.stream()
                        .map(decay -> decay.after(cut.apply(decay, ofDecay.apply(decay))))
                        .toList(),
                entries.stream()
                        .map(entry -> entry.withDecays(entry.decays().stream()
                                .map(fit -> fit.after(cut.apply(fit.decay(), ofFit.apply(fit))))
                                .toList()))
                        .toList());
    }
}
