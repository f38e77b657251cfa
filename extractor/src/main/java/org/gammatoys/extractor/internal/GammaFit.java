package org.gammatoys.extractor.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Profile;
import org.gammatoys.extractor.fit.Variable;

/** Turns a method's evidence into an estimate: the minimum, its profile intervals, and what spoils them. */
final class GammaFit {
    private static final List<Quantity> CARTESIAN =
            List.of(Quantity.X_PLUS, Quantity.Y_PLUS, Quantity.X_MINUS, Quantity.Y_MINUS);
    private static final List<Quantity> CARTESIAN_ERRORS =
            List.of(Quantity.X_PLUS_ERROR, Quantity.Y_PLUS_ERROR, Quantity.X_MINUS_ERROR, Quantity.Y_MINUS_ERROR);
    private static final int MAX_RESTARTS = 5;

    /** Beyond this the Hessian is nearly singular, and the ratio says little about the rest of the profile. */
    private static final double MAX_WIDENING = 2;

    private final Evidence evidence;
    private final Polar polar;
    private final Map<Parameter, Profile> profiles = new EnumMap<>(Parameter.class);
    private Minimum minimum;

    GammaFit(Evidence evidence, Bounds bounds) {
        this.evidence = evidence;
        polar = new Polar(evidence, bounds);
        minimum = new Minima(polar).best();
        for (int restarts = 0; !profile(); restarts++) {
            if (restarts == MAX_RESTARTS) {
                throw new FitFailure("the profiles kept finding lower minima");
            }
        }
    }

    /** False if a profile met a lower minimum, on a branch that is no less preferred, and the fit has moved there. */
    private boolean profile() {
        Optional<Minimum> ideal =
                evidence.costWithoutResiduals().map(cost -> Minimiser.minimise(Polar.of(cost), minimum.variables()));
        for (Parameter parameter : Parameter.values()) {
            double halfPeriod = parameter == Parameter.GAMMA ? 90 : 180;
            Profile profile = minimum.profile(
                    parameter.key(),
                    widening(minimum, ideal, parameter.key()),
                    parameter.isAngle() ? halfPeriod : Double.POSITIVE_INFINITY);
            Optional<Minimum> lower = profile.lower()
                    .filter(other -> other.valid() && evidence.preference(other) >= evidence.preference(minimum));
            if (lower.isPresent()) {
                minimum = lower.get();
                return false;
            }
            profiles.put(parameter, profile);
        }
        return true;
    }

    /**
     * The true variance of a parameter over the one that the cost's curvature gives. With the Hessian H and its Gauss-Newton
     * part G, it is (H^-1)_pp / (G^-1)_pp.
     */
    private static double widening(Minimum minimum, Optional<Minimum> ideal, String name) {
        List<String> names = List.of(name);
        return ideal.flatMap(found -> found.covariance(names))
                .flatMap(least -> minimum.covariance(names).map(own -> own[0][0] / least[0][0]))
                .map(ratio -> Math.max(1, Math.min(MAX_WIDENING, ratio)))
                .orElse(1.0);
    }

    Polar polar() {
        return polar;
    }

    Minimum minimum() {
        return minimum;
    }

    Estimate estimate() {
        Estimate estimate = withoutErrors(minimum);
        for (Parameter parameter : Parameter.values()) {
            Profile profile = requireNonNull(profiles.get(parameter));
            double value = minimum.value(parameter.key());
            estimate = estimate.withInterval(
                    parameter, value - profile.low().value(), profile.high().value() - value);
            estimate = warning(parameter, profile).map(estimate::withWarning).orElse(estimate);
        }
        return evidence.annotate(evidence.hasPhases() ? withCartesian(estimate) : estimate, minimum);
    }

    static Estimate withoutErrors(Minimum minimum) {
        return Estimate.at(
                Polar.parameters(minimum),
                minimum.statistic(),
                Stream.of(Parameter.values()).anyMatch(parameter -> minimum.isOnBound(parameter.key())));
    }

    /** What ended a parameter's interval, if it was not the data. The bound at rB = 0 is nature's own. */
    private Optional<Warning> warning(Parameter parameter, Profile profile) {
        String name = parameter.key();
        if (minimum.isOnBound(name)) {
            return Optional.of(Warnings.atLimit(name, minimum.value(name)));
        }
        return Stream.of(profile.high(), profile.low())
                .filter(end -> parameter.isAngle() || end.value() > 0)
                .sorted(Comparator.comparing(Profile.End::cause))
                .flatMap(end -> switch (end.cause()) {
                    case RISE -> Stream.<Warning>empty();
                    case BOUND -> Stream.of(Warnings.cutInterval(name, end.value()));
                    case OPEN -> Stream.of(Warnings.openInterval(name));
                    case FAILURE -> Stream.of(Warnings.roughInterval(name));
                })
                .findFirst();
    }

    /** Adds the fit in which z+ and z- are independent. */
    private Estimate withCartesian(Estimate estimate) {
        List<Variable> variables = new ArrayList<>(polar.nuisancesAt(minimum));
        for (BSample sample : BSample.values()) {
            Complex z = sample.z(Polar.parameters(minimum));
            variables.add(Variable.free(sample.x(), z.getReal()));
            variables.add(Variable.free(sample.y(), z.getImaginary()));
        }
        Minimum free = Minimiser.minimise(evidence.cost(), variables);
        Optional<Minimum> ideal =
                evidence.costWithoutResiduals().map(cost -> Minimiser.minimise(cost, free.variables()));
        Optional<double[][]> covariance =
                free.covariance(CARTESIAN.stream().map(Quantity::key).toList());
        Estimate result = estimate;
        for (int k = 0; k < CARTESIAN.size() && covariance.isPresent(); k++) {
            String name = CARTESIAN.get(k).key();
            result = result.with(CARTESIAN.get(k), free.value(name))
                    .with(CARTESIAN_ERRORS.get(k), Math.sqrt(covariance.get()[k][k] * widening(free, ideal, name)));
        }
        return result;
    }
}
