package org.gammatoys.extractor;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;

/**
 * One result, immutable. Gamma is in [0, 180) and deltaB in [0, 360); an interval surrounds its value, so its ends may
 * lie beyond those ranges.
 */
public final class Estimate {
    private static final int QUANTITIES = Quantity.values().length;

    private final Status status;
    private final String reason;
    private final double[] values;
    private final List<Warning> warnings;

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

    private Estimate(Status status, String reason, double[] values, List<Warning> warnings) {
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
        return new Estimate(status, reason, all, List.of());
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
        return new Estimate(status, reason, copy, warnings);
    }

    /** Adds a warning. One about a bound of the search also makes the status {@link Status#AT_LIMIT}. */
    public Estimate withWarning(Warning warning) {
        boolean limited = List.of(Warning.AT_LIMIT, Warning.CUT_INTERVAL).contains(warning.kind());
        return new Estimate(
                limited && status == Status.OK ? Status.AT_LIMIT : status,
                reason,
                values,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    public List<Warning> warnings() {
        return warnings;
    }

    /** Adds an interval that reaches this far below and above the value. The error is half its length. */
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

    /** The number, or NaN if the method does not give it or the fit failed. */
    public double get(Quantity quantity) {
        return values[quantity.ordinal()];
    }

    /** The three values together. A failed estimate has none, and throws. */
    public Parameters parameters() {
        return new Parameters(get(Quantity.GAMMA), get(Quantity.DELTA_B), get(Quantity.R_B));
    }

    @Override
    public String toString() {
        return status.key + (status == Status.FAILED ? ": " + reason : " " + parameters());
    }
}
