package org.gammatoys.runner.stats;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.extractor.internal.rates.PolarForm;
import org.gammatoys.runner.study.ModeParameter;

/**
 * What one estimator gave on the toys of one point, failures included.
 *
 * @param truth for each parameter that it fits: gamma, then deltaB and rB of its first mode, and then those of any others
 */
public record Outcomes(Map<ModeParameter, Double> truth, List<Estimate> estimates) {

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

    /** How many toys each ordering won, for an estimator that picks one. */
    public SortedMap<String, Long> winners() {
        return estimates.stream()
                .map(Estimate::ordering)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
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

    /** One for each toy, for a parameter by its name in results, which may be among {@link #cartesianTruth}. */
    public List<Residual> each(String name) {
        Optional<ModeParameter> polar =
                truth.keySet().stream().filter(own -> own.key().equals(name)).findFirst();
        double cartesian =
                polar.isPresent() ? Double.NaN : requireNonNull(cartesianTruth().get(name));
        return estimates.stream()
                .map(estimate -> polar.isPresent()
                        ? Residual.of(
                                residual(estimate, polar.get()),
                                Sides.of(estimate, polar.get()),
                                polar.get().isAngle())
                        : Residual.of(
                                estimate.status() == Estimate.Status.FAILED
                                        ? Double.NaN
                                        : estimate.get(name) - cartesian,
                                Sides.symmetric(estimate.get(name + "Error")),
                                false))
                .toList();
    }

    /** Those of the toys that have one. */
    static double[] column(List<Residual> toys, ToDoubleFunction<Residual> column) {
        return toys.stream()
                .mapToDouble(column)
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    public double[] residuals(ModeParameter parameter) {
        return column(each(parameter.key()), Residual::residual);
    }

    public double[] pulls(ModeParameter parameter) {
        return column(each(parameter.key()), Residual::pull);
    }

    /** The true x and y of the estimator's first mode, and the parts of each further mode's xi, as far as its fits give them. */
    public Map<String, Double> cartesianTruth() {
        Parameters first = parameters(leading(), this::truth);
        String suffix = leading().get(1).key().substring(Parameter.DELTA_B.key().length());
        Map<String, Double> values = new LinkedHashMap<>();
        Observables.CARTESIAN.forEach(name -> values.put(
                name + suffix, Observables.at(first, other -> Double.NaN).applyAsDouble(name)));
        for (ModeParameter rB : truth.keySet()) {
            if (rB.kind() == Parameter.R_B && isOfFurtherMode(rB) && first.rB() > 0) {
                Complex xi = PolarForm.xi(
                        new Parameters(first.gamma(), truth(ofSameMode(Parameter.DELTA_B, rB)), truth(rB)), first);
                values.put("xXi." + rB.mode().orElseThrow(), xi.getReal());
                values.put("yXi." + rB.mode().orElseThrow(), xi.getImaginary());
            }
        }
        values.keySet().removeIf(name -> usable().noneMatch(estimate -> Double.isFinite(estimate.get(name))));
        return values;
    }

    /** The parameters of the modes after its first, which it fits through their xi. */
    boolean isOfFurtherMode(ModeParameter parameter) {
        return !leading().contains(parameter);
    }

    ModeParameter ofSameMode(Parameter kind, ModeParameter other) {
        return truth.keySet().stream()
                .filter(own -> own.kind() == kind && own.mode().equals(other.mode()))
                .findFirst()
                .orElseThrow();
    }

    /** How many toys are flagged for an interval of one of these angles that reaches half-way round. */
    long countOpen(Predicate<ModeParameter> angles) {
        return usable().filter(estimate -> estimate.warnings().stream()
                        .anyMatch(warning -> warning.kind().equals(Warning.OPEN_INTERVAL)))
                .filter(estimate -> openAngles(estimate).stream().anyMatch(angles))
                .count();
    }

    /** A stored warning does not say which angle it is about. Where no interval shows it, it is about the fit, and so gamma. */
    private List<ModeParameter> openAngles(Estimate estimate) {
        List<ModeParameter> open = truth.keySet().stream()
                .filter(ModeParameter::isAngle)
                .filter(angle -> {
                    double value = estimate.get(angle.key());
                    return Math.max(value - estimate.get(angle.lowKey()), estimate.get(angle.highKey()) - value)
                            >= (angle.equals(ModeParameter.GAMMA) ? 90 : 180) - Sides.ROUNDING;
                })
                .toList();
        return open.isEmpty() ? List.of(ModeParameter.GAMMA) : open;
    }

    /** Whether any fit gives an error or an end of an interval, be it of use or not. */
    boolean attemptsErrors(ModeParameter parameter) {
        return usable().anyMatch(estimate -> Stream.of(parameter.errorKey(), parameter.lowKey(), parameter.highKey())
                .anyMatch(key -> !Double.isNaN(estimate.get(key))));
    }

    /** The distance from the truth, along the circle for an angle; NaN for a failed fit. */
    double residual(Estimate estimate, ModeParameter parameter) {
        if (estimate.status() == Estimate.Status.FAILED) {
            return Double.NaN;
        }
        // Gamma and the first mode decide between a solution and its twin at 180 degrees, and the other modes follow.
        List<ModeParameter> leading = leading();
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

    private List<ModeParameter> leading() {
        return truth.keySet().stream().limit(Parameter.values().length).toList();
    }

    private static Parameters parameters(List<ModeParameter> three, ToDoubleFunction<ModeParameter> value) {
        return new Parameters(
                value.applyAsDouble(three.get(0)),
                value.applyAsDouble(three.get(1)),
                value.applyAsDouble(three.get(2)));
    }

    private Stream<Estimate> usable() {
        return estimates.stream().filter(estimate -> estimate.status() != Estimate.Status.FAILED);
    }
}
