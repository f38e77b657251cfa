package org.gammatoys.extractor.internal.gammafit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Profile;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Solution;
import org.gammatoys.extractor.internal.problem.Warnings;

/** Turns a method's fit problem into an estimate: the minimum, its profile intervals, and what spoils them. */
final class GammaFit {
    private static final int MAX_RESTARTS = 5;
    private static final double NEARLY_ZERO = 0.01;

    private final FitProblem problem;
    private final PolarCost polar;
    private final Minima minima;

    /** Empty for a fit without constraints. */
    private final Optional<Unconstrained> unconstrained;

    private final List<Reach> reaches = new ArrayList<>();
    private Minimum minimum;

    /** How far one parameter's interval reaches below and above its value. */
    private record Reach(Mode mode, Parameter parameter, double below, double above, Optional<Warning> warning) {}

    GammaFit(FitProblem problem, Modes modes) {
        this.problem = problem;
        polar = new PolarCost(problem, modes);
        minima = new Minima(polar);
        unconstrained = problem instanceof Constrained constrained
                ? Optional.of(new Unconstrained(constrained, modes))
                : Optional.empty();
        minimum = minima.best(unconstrained.flatMap(Unconstrained::point));
        for (int restarts = 0; !profile(); restarts++) {
            if (restarts == MAX_RESTARTS) {
                throw new FitFailure("the profiles kept finding lower minima");
            }
        }
    }

    /** False if a profile met a lower minimum, on a branch that is no less preferred, and the fit has moved there. */
    private boolean profile() {
        reaches.clear();
        for (Mode mode : polar.modes().all()) {
            PolarCost own = polar.showing(mode);
            Minimum centre = own == polar ? minimum : own.descend(polar.point(minimum), polar.nuisancesAt(minimum));
            Widening widening =
                    new Widening(centre, problem.costWithoutResiduals().map(own::of));
            for (Parameter parameter : EnumSet.range(
                    mode.equals(polar.reference()) ? Parameter.GAMMA : Parameter.DELTA_B, Parameter.R_B)) {
                String name = mode.key(parameter);
                if (!centre.valid()) {
                    reaches.add(new Reach(
                            mode,
                            parameter,
                            Double.NaN,
                            Double.NaN,
                            Optional.of(Warnings.roughInterval(mode.resultKey(parameter)))));
                    continue;
                }
                double halfPeriod = parameter == Parameter.GAMMA ? 90 : 180;
                Profile profile = centre.profile(
                        name, widening.of(name), parameter.isAngle() ? halfPeriod : Double.POSITIVE_INFINITY);
                if (profile.lower()
                        .filter(lower -> moveTo(polar.descend(own.point(lower), own.nuisancesAt(lower))))
                        .isPresent()) {
                    return false;
                }
                double value = centre.value(name);
                profile = parameter.isAngle() ? profile : downToZero(profile, value);
                reaches.add(new Reach(
                        mode,
                        parameter,
                        value - profile.low().value(),
                        profile.high().value() - value,
                        centre.isOnBound(name)
                                ? Optional.of(Warnings.atLimit(mode.resultKey(parameter), value))
                                : warning(mode.resultKey(parameter), parameter, profile)));
            }
        }
        return true;
    }

    /** With free phases, a further mode's rB tends to 0 together with the reference's, but the cost has no value there. */
    private static Profile downToZero(Profile profile, double rB) {
        return profile.low().cause() == Profile.Cause.FAILURE && profile.low().value() < NEARLY_ZERO * rB
                ? new Profile(new Profile.End(0, Profile.Cause.BOUND), profile.high(), profile.lower())
                : profile;
    }

    private boolean moveTo(Minimum other) {
        boolean better = other.valid()
                && other.statistic() < minimum.statistic()
                && problem.preference(polar.solution(other)) >= problem.preference(polar.solution(minimum));
        minimum = better ? other : minimum;
        return better;
    }

    PolarCost polar() {
        return polar;
    }

    Minimum minimum() {
        return minimum;
    }

    /** From the data alone, so that it can be combined with the constraints later without counting them twice. */
    Optional<Measurement> cartesian() {
        return unconstrained.isPresent() ? unconstrained.get().cartesian() : Cartesian.fit(polar, minimum);
    }

    /** It has the Cartesian values and errors, but not their covariance, which an ensemble has no room for. */
    Estimate estimate() {
        return estimate(cartesian());
    }

    Estimate estimate(Optional<Measurement> cartesian) {
        Estimate estimate = withoutErrors(polar, minimum);
        for (Reach reach : reaches) {
            String name = reach.mode.key(reach.parameter);
            double value = estimate.get(name);
            estimate = estimate.with(name + "Error", (reach.below + reach.above) / 2)
                    .with(
                            name + "Low",
                            reach.parameter.isAngle() ? value - reach.below : Math.max(0, value - reach.below))
                    .with(name + "High", value + reach.above);
            estimate = reach.warning.map(estimate::withWarning).orElse(estimate);
        }
        for (String name : cartesian.map(Measurement::names).orElse(List.of())) {
            estimate = estimate.with(name, cartesian.orElseThrow().value(name))
                    .with(name + "Error", cartesian.orElseThrow().error(name));
        }
        estimate = rival(estimate).map(estimate::withWarning).orElse(estimate);
        return unconstrained.isPresent() ? withConstraintWarnings(estimate, unconstrained.get()) : estimate;
    }

    /** Noisy terms make gamma a ratio of uncertain numbers, whose profile can level off without a second minimum. */
    private Optional<Warning> rival(Estimate estimate) {
        Reach gamma = reaches.stream()
                .filter(reach -> reach.parameter == Parameter.GAMMA)
                .findFirst()
                .orElseThrow();
        return minima.rival(minimum, estimate.get(Quantity.GAMMA_ERROR))
                .map(other -> Warnings.secondMinimum(
                        polar.modes().first(), place(other), other.statistic() - minimum.statistic()))
                .or(() -> problem.costWithoutResiduals()
                        .filter(noisy -> gamma.warning.isEmpty())
                        .flatMap(noisy -> minima.plateau(minimum, gamma.below, gamma.above))
                        .map(far -> Warnings.plateau(place(far).gamma(), far.statistic() - minimum.statistic())));
    }

    private Parameters place(Minimum other) {
        return polar.solution(other).of(polar.modes().first()).canonical();
    }

    /** Constraints make the branches unequal, so the preferred one may no longer be the lowest. */
    private Estimate withConstraintWarnings(Estimate estimate, Unconstrained data) {
        Estimate judged =
                data.tension(polar, minimum).map(estimate::withWarning).orElse(estimate);
        return minima.passedOver(minimum)
                .map(lower -> judged.withWarning(Warnings.lowerBranch(
                        polar.modes().first(), place(lower), minimum.statistic() - lower.statistic())))
                .orElse(judged);
    }

    /** With the goodness of fit. */
    static Estimate withoutErrors(PolarCost polar, Minimum minimum) {
        Solution solution = polar.solution(minimum);
        List<Mode> modes = polar.modes().all();
        Estimate estimate = Estimate.at(
                solution.of(modes.get(0)), minimum.statistic(), polar.isOnBound(minimum, Parameter.values()));
        for (Mode mode : modes.subList(1, modes.size())) {
            Parameters own = solution.of(mode).canonical();
            estimate = estimate.with(mode.key(Parameter.DELTA_B), own.deltaB()).with(mode.key(Parameter.R_B), own.rB());
        }
        OptionalInt observables = polar.problem().observables();
        if (observables.isPresent()) {
            int ndf = observables.getAsInt() - 1 - 2 * modes.size();
            if (ndf < 0) {
                throw new FitFailure("the data give " + -ndf + " fewer numbers than the fit has parameters");
            }
            estimate = Warnings.judge(estimate, minimum.statistic(), ndf)
                    .with(Quantity.NDF, ndf)
                    .with(Quantity.P_VALUE, Warnings.pValue(minimum.statistic(), ndf));
        }
        return polar.problem().annotate(estimate, solution);
    }

    /** What ended a parameter's interval, if it was not the data. The bound at rB = 0 is nature's own. */
    private static Optional<Warning> warning(String name, Parameter parameter, Profile profile) {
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
}
