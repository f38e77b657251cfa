package org.gammatoys.runner.stats;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathUtils;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.gammatoys.runner.study.ModeParameter;

/**
 * What one estimator gave on the toys of one point, failures included.
 *
 * @param truth for each parameter that it fits: gamma, then deltaB and rB of its first mode, and then those of any others
 */
public record Outcomes(Map<ModeParameter, Double> truth, List<Estimate> estimates) {
    /** Lattice values carry rounding, which must not put a truth that is on an interval's end outside it. */
    private static final double ROUNDING = 1e-9;

    public int count(Estimate.Status status) {
        return (int) estimates.stream()
                .filter(estimate -> estimate.status() == status)
                .count();
    }

    /** How many toys have each kind of warning. */
    public SortedMap<String, Long> flagged() {
        return estimates.stream()
                .flatMap(estimate ->
                        estimate.warnings().stream().map(Warning::kind).distinct())
                .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
    }

    public double truth(ModeParameter parameter) {
        return requireNonNull(truth.get(parameter));
    }

    public double[] values(Quantity quantity) {
        return values(quantity.key());
    }

    public double[] values(String name) {
        return usable().mapToDouble(estimate -> estimate.get(name))
                .filter(Double::isFinite)
                .toArray();
    }

    public double[] residuals(ModeParameter parameter) {
        return usable().mapToDouble(estimate -> residual(estimate, parameter)).toArray();
    }

    /** Each residual over the side of its own toy's interval that faces the truth; none without errors. */
    public double[] pulls(ModeParameter parameter) {
        return withErrors(parameter)
                .mapToDouble(estimate -> pull(estimate, parameter))
                .toArray();
    }

    /** A fit on a bound has no interval beyond it, and takes half the length of the whole. */
    private double pull(Estimate estimate, ModeParameter parameter) {
        double residual = residual(estimate, parameter);
        double end = estimate.get(residual > 0 ? parameter.lowKey() : parameter.highKey());
        double side = Math.abs(end - estimate.get(parameter.key()));
        return residual / (side > ROUNDING ? side : estimate.get(parameter.errorKey()));
    }

    /** The share of the toys whose interval holds the truth. */
    WithError coverage(ModeParameter parameter) {
        return WithError.share(countCovered(parameter), countWithErrors(parameter));
    }

    int countCovered(ModeParameter parameter) {
        return (int) withErrors(parameter)
                .filter(estimate -> covers(estimate, parameter))
                .count();
    }

    int countWithErrors(ModeParameter parameter) {
        return (int) withErrors(parameter).count();
    }

    /** The distance from the truth, along the circle for an angle; NaN for a failed fit. */
    double residual(Estimate estimate, ModeParameter parameter) {
        if (estimate.status() == Estimate.Status.FAILED) {
            return Double.NaN;
        }
        // Gamma and the first mode decide between a solution and its twin at 180 degrees, and the other modes follow.
        List<ModeParameter> leading =
                truth.keySet().stream().limit(Parameter.values().length).toList();
        Parameters fitted = parameters(leading, one -> estimate.get(one.key()));
        Parameters nearest = fitted.nearestTo(parameters(leading, this::truth));
        if (leading.contains(parameter)) {
            return parameter.kind().of(nearest) - truth(parameter);
        }
        double difference = estimate.get(parameter.key()) - truth(parameter);
        return parameter.isAngle()
                ? Math.IEEEremainder(difference + nearest.gamma() - fitted.gamma(), 360)
                : difference;
    }

    private static Parameters parameters(List<ModeParameter> three, ToDoubleFunction<ModeParameter> value) {
        return new Parameters(
                value.applyAsDouble(three.get(0)),
                value.applyAsDouble(three.get(1)),
                value.applyAsDouble(three.get(2)));
    }

    private boolean covers(Estimate estimate, ModeParameter parameter) {
        double truthOnItsBranch = estimate.get(parameter.key()) - residual(estimate, parameter);
        double low = estimate.get(parameter.lowKey()) - ROUNDING;
        double length = estimate.get(parameter.highKey()) + ROUNDING - low;
        // An angle's interval may reach more than half-way round on one side.
        double along = parameter.isAngle() ? MathUtils.reduce(truthOnItsBranch, 360, low) : truthOnItsBranch - low;
        return along >= 0 && along <= length;
    }

    private Stream<Estimate> usable() {
        return estimates.stream().filter(estimate -> estimate.status() != Estimate.Status.FAILED);
    }

    private Stream<Estimate> withErrors(ModeParameter parameter) {
        return usable().filter(estimate -> estimate.get(parameter.errorKey()) > 0);
    }
}
