package org.gammatoys.extractor.internal.combination;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.extractor.internal.rates.PolarForm;

/**
 * Values for all of a combination's parameters.
 *
 * @param others the xi of further modes, and the charm inputs
 */
public record Hypothesis(Parameters first, Map<String, Double> others) {
    /** A parameter by its name in results, such as {@code gamma}, {@code rB.Dpi} or {@code rD}. */
    public double value(String name) {
        Optional<Parameters> own = ChiSquare.modeOf(name).map(mode -> PolarForm.times(first, xi(mode)));
        return switch (name.split("\\.", 2)[0]) {
            case "gamma" -> first.gamma();
            case "deltaB" -> own.map(mode -> wrapped(mode.deltaB())).orElse(first.deltaB());
            case "rB" -> own.orElse(first).rB();
            default -> other(name);
        };
    }

    /** What an observable would be. */
    public double predict(String observable) {
        return Observables.predict(observable, Observables.at(first, this::other));
    }

    Hypothesis at(Parameters point) {
        return new Hypothesis(point, others);
    }

    /** The same decay rates, with gamma within a quarter turn of this one. */
    Hypothesis near(double gamma) {
        double turns = 180 * Math.rint((gamma - first.gamma()) / 180);
        return at(new Parameters(first.gamma() + turns, first.deltaB() + turns, first.rB()));
    }

    private double other(String name) {
        return requireNonNull(others.get(name), name);
    }

    private Complex xi(String mode) {
        return new Complex(other("xXi." + mode), other("yXi." + mode));
    }

    private static double wrapped(double degrees) {
        return 180 + Math.IEEEremainder(degrees - 180, 360);
    }
}
