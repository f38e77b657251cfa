package org.gammatoys.runner.stats;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathUtils;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;

/** What one estimator gave on the toys of one point, failures included. */
public record Outcomes(Parameters truth, List<Estimate> estimates) {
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

    public double[] values(Quantity quantity) {
        return usable().mapToDouble(estimate -> estimate.get(quantity))
                .filter(Double::isFinite)
                .toArray();
    }

    public double[] residuals(Parameter parameter) {
        return usable().mapToDouble(estimate -> residual(estimate, parameter)).toArray();
    }

    /** Each residual over the side of its own toy's interval that faces the truth; none without errors. */
    public double[] pulls(Parameter parameter) {
        return withErrors(parameter)
                .mapToDouble(estimate -> pull(estimate, parameter))
                .toArray();
    }

    /** A fit on a bound has no interval beyond it, and takes half the length of the whole. */
    private double pull(Estimate estimate, Parameter parameter) {
        double residual = residual(estimate, parameter);
        double end = estimate.get(residual > 0 ? Quantity.low(parameter) : Quantity.high(parameter));
        double side = Math.abs(end - estimate.get(Quantity.value(parameter)));
        return residual / (side > ROUNDING ? side : estimate.get(Quantity.error(parameter)));
    }

    /** The share of the toys whose interval holds the truth. */
    WithError coverage(Parameter parameter) {
        return WithError.share(countCovered(parameter), countWithErrors(parameter));
    }

    int countCovered(Parameter parameter) {
        return (int) withErrors(parameter)
                .filter(estimate -> covers(estimate, parameter))
                .count();
    }

    int countWithErrors(Parameter parameter) {
        return (int) withErrors(parameter).count();
    }

    /** The distance from the truth, along the circle for an angle; NaN for a failed fit. */
    double residual(Estimate estimate, Parameter parameter) {
        return estimate.status() == Estimate.Status.FAILED
                ? Double.NaN
                : parameter.of(estimate.parameters().nearestTo(truth)) - parameter.of(truth);
    }

    private boolean covers(Estimate estimate, Parameter parameter) {
        double truthOnItsBranch = estimate.get(Quantity.value(parameter)) - residual(estimate, parameter);
        double low = estimate.get(Quantity.low(parameter)) - ROUNDING;
        double length = estimate.get(Quantity.high(parameter)) + ROUNDING - low;
        // An angle's interval may reach more than half-way round on one side.
        double along = parameter.isAngle() ? MathUtils.reduce(truthOnItsBranch, 360, low) : truthOnItsBranch - low;
        return along >= 0 && along <= length;
    }

    private Stream<Estimate> usable() {
        return estimates.stream().filter(estimate -> estimate.status() != Estimate.Status.FAILED);
    }

    private Stream<Estimate> withErrors(Parameter parameter) {
        return usable().filter(estimate -> estimate.get(Quantity.error(parameter)) > 0);
    }
}
