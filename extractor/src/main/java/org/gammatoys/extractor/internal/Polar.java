package org.gammatoys.extractor.internal;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.costs.Substitution;
import org.gammatoys.kinematics.Interval;

/** A cost as a function of gamma and deltaB, in degrees, and rB, within the box of a search. */
final class Polar {
    static final String GAMMA = Parameter.GAMMA.key();
    static final String DELTA_B = Parameter.DELTA_B.key();
    static final String R_B = Parameter.R_B.key();

    /** Newton's parabola says nothing of a periodic function beyond this. */
    private static final double LONGEST_TURN = 30;

    private static final double LONGEST_RADIAL_STEP = 0.5;
    private static final Interval ANY = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final List<String> OUTPUTS = Stream.of(BSample.values())
            .flatMap(sample -> Stream.of(sample.x(), sample.y(), sample.cos(), sample.sin()))
            .toList();

    private final Evidence evidence;
    private final Cost cost;
    private final Map<Parameter, Interval> ranges = new EnumMap<>(Parameter.class);

    Polar(Evidence evidence, Bounds bounds) {
        this.evidence = evidence;
        cost = of(evidence.cost());
        boolean anyDeltaB = bounds.deltaB().width() >= 360;
        ranges.put(Parameter.GAMMA, bounds.gamma().width() >= (anyDeltaB ? 180 : 360) ? ANY : bounds.gamma());
        ranges.put(Parameter.DELTA_B, anyDeltaB ? ANY : bounds.deltaB());
        ranges.put(Parameter.R_B, bounds.rB());
    }

    static Cost of(Cost cartesian) {
        return Substitution.of(cartesian, List.of(GAMMA, DELTA_B, R_B), OUTPUTS, Polar::cartesian);
    }

    /** z+- = rB exp(i (deltaB +- gamma)), and the same with rB = 1. */
    private static DerivativeStructure[] cartesian(DerivativeStructure[] polar) {
        return Stream.of(polar[1].add(polar[0]), polar[1].subtract(polar[0]))
                .map(degrees -> degrees.multiply(Math.PI / 180))
                .flatMap(phase -> {
                    DerivativeStructure cos = phase.cos();
                    DerivativeStructure sin = phase.sin();
                    return Stream.of(cos.multiply(polar[2]), sin.multiply(polar[2]), cos, sin);
                })
                .toArray(DerivativeStructure[]::new);
    }

    static Parameters parameters(Minimum minimum) {
        return new Parameters(minimum.value(GAMMA), minimum.value(DELTA_B), minimum.value(R_B));
    }

    Evidence evidence() {
        return evidence;
    }

    Cost cost() {
        return cost;
    }

    Interval range(Parameter parameter) {
        return requireNonNull(ranges.get(parameter));
    }

    boolean contains(Parameters point) {
        return Stream.of(Parameter.values())
                .allMatch(parameter -> range(parameter).clamp(parameter.of(point)) == parameter.of(point));
    }

    /** The cost at a point. Unknown phases are fitted there, since no start for them suits every point. */
    Minimum at(Parameters point) {
        return Minimiser.minimise(
                cost,
                Stream.concat(
                                variables(point).map(Variable::fixed),
                                evidence.nuisances().stream()
                                        .map(nuisance -> evidence.hasPhases() ? nuisance.fixed() : nuisance))
                        .toList());
    }

    /** The minimum next to a point. */
    Minimum descend(Parameters start) {
        List<Variable> nuisances = evidence.nuisances();
        if (!evidence.hasPhases()) {
            nuisances = nuisancesAt(at(start));
        }
        return Minimiser.minimise(
                cost, Stream.concat(variables(start), nuisances.stream()).toList());
    }

    List<Variable> nuisancesAt(Minimum minimum) {
        return evidence.nuisances().stream()
                .map(nuisance -> nuisance.startingAt(minimum.value(nuisance.name())))
                .toList();
    }

    /** The point with the same decay rates that is nearest to the middle of the box. */
    Parameters inBox(double gamma, double deltaB, double rB) {
        return Stream.of(0, 180)
                .map(shift -> new Parameters(
                        turned(Parameter.GAMMA, gamma + shift), turned(Parameter.DELTA_B, deltaB + shift), rB))
                .min(Comparator.comparingDouble(
                        point -> outside(Parameter.GAMMA, point) + outside(Parameter.DELTA_B, point)))
                .orElseThrow();
    }

    private double turned(Parameter angle, double value) {
        Interval range = range(angle);
        return Double.isFinite(range.low()) ? range.middle() + Math.IEEEremainder(value - range.middle(), 360) : value;
    }

    private double outside(Parameter angle, Parameters point) {
        return Math.abs(angle.of(point) - range(angle).clamp(angle.of(point)));
    }

    private Stream<Variable> variables(Parameters start) {
        return Stream.of(Parameter.values())
                .map(parameter -> Variable.free(parameter.key(), parameter.of(start))
                        .within(range(parameter).low(), range(parameter).high())
                        .steppingAtMost(parameter.isAngle() ? LONGEST_TURN : LONGEST_RADIAL_STEP));
    }
}
