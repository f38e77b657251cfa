package org.gammatoys.extractor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;

/**
 * One result, immutable. Gamma is in [0, 180) and deltaB in [0, 360); an interval surrounds its value, so its ends may
 * lie beyond those ranges.
 */
public final class Estimate {
    private static final int QUANTITIES = Quantity.values().length;
    private static final Map<String, Quantity> BY_KEY =
            Stream.of(Quantity.values()).collect(Collectors.toMap(Quantity::key, quantity -> quantity));

    private final Status status;
    private final String reason;
    private final double[] values;
    private final List<Warning> warnings;
    private final Map<String, Double> others;
    private final Optional<Measurement> cartesian;
    private final String ordering;

    /** The health of a fit. */
    public enum Status {
        OK("ok"),
        /** A parameter, or its interval, ended on a bound of the search. */
        AT_LIMIT("at-limit"),
        FAILED("failed");

        private final String key;

        Status(String key) {
            this.key = key;
        }

        /** The name in results. */
        public String key() {
            return key;
        }
    }

    private Estimate(
            Status status,
            String reason,
            double[] values,
            List<Warning> warnings,
            Map<String, Double> others,
            Optional<Measurement> cartesian,
            String ordering) {
        this.ordering = ordering;
        this.others = others;
        this.cartesian = cartesian;
        this.warnings = warnings;
        this.status = status;
        this.reason = reason;
        this.values = values;
    }

    /** An estimate with these numbers, of which NaN stands for one that it lacks. */
    public static Estimate of(Status status, String reason, ToDoubleFunction<Quantity> values) {
        double[] all = new double[QUANTITIES];
        for (Quantity quantity : Quantity.values()) {
            all[quantity.ordinal()] = values.applyAsDouble(quantity);
        }
        return new Estimate(status, reason, all, List.of(), Map.of(), Optional.empty(), "");
    }

    /** A minimum, as yet without errors. */
    public static Estimate at(Parameters minimum, double statistic, boolean atLimit) {
        Parameters canonical = minimum.canonical();
        Estimate estimate = of(
                atLimit ? Status.AT_LIMIT : Status.OK,
                "",
                quantity -> quantity == Quantity.STATISTIC ? statistic : Double.NaN);
        for (Parameter parameter : Parameter.values()) {
            estimate = estimate.with(Quantity.value(parameter), parameter.of(canonical));
        }
        return estimate;
    }

    public static Estimate failed(String reason) {
        return of(Status.FAILED, reason, quantity -> Double.NaN);
    }

    public Estimate with(Quantity quantity, double value) {
        double[] copy = values.clone();
        copy[quantity.ordinal()] = value;
        return new Estimate(status, reason, copy, warnings, others, cartesian, ordering);
    }

    /** Sets a number by its name in results: the key of a {@link Quantity}, or any other, such as {@code rB.Dpi}. */
    public Estimate with(String name, double value) {
        Quantity quantity = BY_KEY.get(name);
        if (quantity != null) {
            return with(quantity, value);
        }
        Map<String, Double> more = new HashMap<>(others);
        more.put(name, value);
        return new Estimate(status, reason, values, warnings, Map.copyOf(more), cartesian, ordering);
    }

    /** The number of this name, or NaN. */
    public double get(String name) {
        Quantity quantity = BY_KEY.get(name);
        return quantity == null ? others.getOrDefault(name, Double.NaN) : get(quantity);
    }

    /** The names of its numbers that are not a {@link Quantity}, sorted. */
    public List<String> otherNames() {
        return others.keySet().stream().sorted().toList();
    }

    public Estimate withCartesian(Measurement measurement) {
        return new Estimate(status, reason, values, warnings, others, Optional.of(measurement), ordering);
    }

    /** The fit of x+-, y+- and any other modes' xi, with its covariance. Only an {@link Analysis} keeps it. */
    public Optional<Measurement> cartesian() {
        return cartesian;
    }

    /** Adds a warning. One about a bound of the search also makes the status {@link Status#AT_LIMIT}. */
    public Estimate withWarning(Warning warning) {
        boolean limited = List.of(Warning.AT_LIMIT, Warning.CUT_INTERVAL).contains(warning.kind());
        return new Estimate(
                limited && status == Status.OK ? Status.AT_LIMIT : status,
                reason,
                values,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
                others,
                cartesian,
                ordering);
    }

    public Estimate withOrdering(String name) {
        return new Estimate(status, reason, values, warnings, others, cartesian, name);
    }

    /** The ordering that gave this estimate, where a method picks one for each data set; otherwise empty. */
    public String ordering() {
        return ordering;
    }

    public List<Warning> warnings() {
        return warnings;
    }

    /**
     * Adds an interval. The error is half its length.
     *
     * @param below the distance from the value down to the interval's lower end, and not that end itself
     * @param above the distance up to its upper end; both are positive
     */
    public Estimate withInterval(Parameter parameter, double below, double above) {
        double value = get(Quantity.value(parameter));
        return with(Quantity.error(parameter), (below + above) / 2)
                .with(Quantity.low(parameter), value - below)
                .with(Quantity.high(parameter), value + above);
    }

    public Status status() {
        return status;
    }

    /** Why the fit failed; otherwise empty. */
    public String reason() {
        return reason;
    }

    /**
     * The number, or NaN if the method does not give it or the fit failed. An end of an interval that was not set is the value
     * plus or minus the error, and an error that was not set is half the distance between the two ends.
     */
    public double get(Quantity quantity) {
        if (!Double.isNaN(given(quantity))) {
            return given(quantity);
        }
        for (Parameter parameter : Parameter.values()) {
            double value = given(Quantity.value(parameter));
            double error = given(Quantity.error(parameter));
            if (quantity == Quantity.error(parameter)) {
                double length = given(Quantity.high(parameter)) - given(Quantity.low(parameter));
                return length >= 0 ? length / 2 : Double.NaN;
            } else if (quantity == Quantity.low(parameter) && error >= 0) {
                return value - error;
            } else if (quantity == Quantity.high(parameter) && error >= 0) {
                return value + error;
            }
        }
        return Double.NaN;
    }

    private double given(Quantity quantity) {
        return values[quantity.ordinal()];
    }

    /** The three values together. A failed estimate has none, and throws. */
    public Parameters parameters() {
        return new Parameters(get(Quantity.GAMMA), get(Quantity.DELTA_B), get(Quantity.R_B));
    }

    @Override
    public String toString() {
        if (status == Status.FAILED) {
            return status.key + ": " + reason;
        }
        // An estimator that leaves out a study's first mode has no deltaB and rB of that.
        return status.key + " " + (Double.isNaN(get(Quantity.R_B)) ? "gamma = " + get(Quantity.GAMMA) : parameters());
    }
}
