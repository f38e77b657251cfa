package org.gammatoys.extractor.internal.external;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.Observation;

/**
 * What a fit is told by other experiments, and how a toy draws it. Whatever a fit treats as measured, a toy fluctuates.
 *
 * @param phases the c_i and s_i of each decay that has measured ones
 * @param constraints measurements of {@link Observables}
 */
public record ExternalInputs(Map<String, Measurement> phases, List<Measurement> constraints) {
    /**
     * The inputs that belong to one D decay, and travel with its events.
     *
     * @param pull by how many of its errors F+ is off: 0 for real data. A toy draws the pull and not the value, since its
     *     estimators share it, and each may quote an error of its own
     */
    public record OfDecay(double pull, Optional<Measurement> phases) {
        public static final OfDecay AS_GIVEN = new OfDecay(0, Optional.empty());

        public static OfDecay in(Observation observation) {
            return new OfDecay(observation.externalPull(), observation.phases());
        }

        /** F+, as this data set has it. */
        public double value(Normalisation.CpEvenFraction fraction) {
            return fraction.value() + pull * fraction.error();
        }
    }

    /** The observation of a decay, with that decay's phases if there are any. */
    public Observation addedTo(Observation observation, String decay) {
        return Optional.ofNullable(phases.get(decay))
                .map(observation::withPhases)
                .orElse(observation);
    }

    /** What the charm experiment found in one toy, given each decay's true phases and its seed. */
    public ExternalInputs withDrawnPhases(Map<String, Measurement> truth, ToLongFunction<String> seeds) {
        Map<String, Measurement> drawn = new HashMap<>(phases);
        drawn.replaceAll((decay, measured) ->
                measured.drawnAround(requireNonNull(truth.get(decay))::value, seeds.applyAsLong(decay)));
        return new ExternalInputs(drawn, constraints);
    }

    /**
     * Draws each constraint around its prediction. The true rD and deltaD are those of the first one that has them.
     *
     * @param first the truth of the first mode
     * @param modes that of any other
     * @param seeds takes a key that follows from a constraint's values, and not from its path, which differs in a results folder
     */
    public ExternalInputs withDrawnConstraints(
            Parameters first, Function<String, Parameters> modes, ToLongFunction<String> seeds) {
        ToDoubleFunction<String> truth = Observables.at(
                first,
                name -> Observables.modeOf(name)
                        .map(mode -> modes.apply(mode).zPlus().divide(first.zPlus()))
                        .map(xi -> name.startsWith("x") ? xi.getReal() : xi.getImaginary())
                        .or(() -> Observables.firstValue(constraints, name))
                        .orElseThrow());
        return new ExternalInputs(
                phases,
                constraints.stream()
                        .map(one ->
                                one.drawnAround(name -> Observables.predict(name, truth), seeds.applyAsLong(key(one))))
                        .toList());
    }

    /** In bits, since the digits that Java prints depend on its version. */
    private static String key(Measurement constraint) {
        return constraint.names().stream()
                .map(name -> name + "=" + Double.doubleToLongBits(constraint.value(name)))
                .collect(Collectors.joining(","));
    }
}
