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
import org.gammatoys.extractor.internal.algebra.Matrices;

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

    /** With the errors of the phases multiplied by a factor. */
    public ExternalInputs withPhaseErrors(double factor) {
        Map<String, Measurement> scaled = new HashMap<>(phases);
        scaled.replaceAll((decay, measured) -> factor == 1 || measured.isExact()
                ? measured
                : Measurement.of(
                        measured.name(),
                        measured.names(),
                        measured.values(),
                        Matrices.scaled(factor * factor, measured.covariance())));
        return new ExternalInputs(scaled, constraints);
    }

    /**
     * What the measurements are of.
     *
     * @param phases the true c_i and s_i of each decay
     * @param first the truth of the first mode
     * @param modes that of any other
     */
    public record Truth(Map<String, Measurement> phases, Parameters first, Function<String, Parameters> modes) {}

    /**
     * What the other experiments found in one toy.
     *
     * @param ofPhases the seed of each decay's phases
     * @param ofConstraint takes a key that follows from a constraint's values, and not from its path, which differs in a results folder
     */
    public ExternalInputs drawn(Truth truth, ToLongFunction<String> ofPhases, ToLongFunction<String> ofConstraint) {
        Map<String, Measurement> drawn = new HashMap<>(phases);
        drawn.replaceAll((decay, measured) ->
                measured.drawnAround(requireNonNull(truth.phases.get(decay))::value, ofPhases.applyAsLong(decay)));
        return new ExternalInputs(
                drawn,
                constraints.stream()
                        .map(one -> one.drawnAround(predicted(truth), ofConstraint.applyAsLong(key(one))))
                        .toList());
    }

    /** What they find on average. */
    public ExternalInputs expected(Truth truth) {
        Map<String, Measurement> moved = new HashMap<>(phases);
        moved.replaceAll((decay, measured) -> movedTo(measured, requireNonNull(truth.phases.get(decay))::value));
        return new ExternalInputs(
                moved,
                constraints.stream().map(one -> movedTo(one, predicted(truth))).toList());
    }

    private static Measurement movedTo(Measurement measured, ToDoubleFunction<String> truth) {
        double[] values = measured.names().stream().mapToDouble(truth).toArray();
        return measured.isExact()
                ? Measurement.exact(measured.name(), measured.names(), values)
                : Measurement.of(measured.name(), measured.names(), values, measured.covariance());
    }

    /** The true rD and deltaD are those of the first constraint that has them. */
    private ToDoubleFunction<String> predicted(Truth truth) {
        ToDoubleFunction<String> parameters = Observables.at(
                truth.first,
                name -> Observables.modeOf(name)
                        .map(mode -> truth.modes.apply(mode).zPlus().divide(truth.first.zPlus()))
                        .map(xi -> name.startsWith("x") ? xi.getReal() : xi.getImaginary())
                        .or(() -> Observables.firstValue(constraints, name))
                        .orElseThrow());
        return name -> Observables.predict(name, parameters);
    }

    /** In bits, since the digits that Java prints depend on its version. */
    private static String key(Measurement constraint) {
        return constraint.names().stream()
                .map(name -> name + "=" + Double.doubleToLongBits(constraint.value(name)))
                .collect(Collectors.joining(","));
    }
}
