package org.gammatoys.extractor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.gammatoys.kinematics.Interval;

/** The minimum of one surface, and its profile intervals. */
final class Fit {
    private static final List<Quantity> CARTESIAN =
            List.of(Quantity.X_PLUS, Quantity.Y_PLUS, Quantity.X_MINUS, Quantity.Y_MINUS);
    private static final List<Quantity> CARTESIAN_ERRORS =
            List.of(Quantity.X_PLUS_ERROR, Quantity.Y_PLUS_ERROR, Quantity.X_MINUS_ERROR, Quantity.Y_MINUS_ERROR);

    /** On the square root of the rise, so it is also the relative error of an interval. */
    private static final double PROFILE_TOLERANCE = 2e-3;

    private static final int MAX_PROFILE_STEPS = 30;
    private static final double LONGEST_FIRST_STEP = 0.2;
    private static final double CLEARLY_BETTER = 4;
    private static final int MAP_STEPS = 20;
    private static final double MAP_ERRORS = 5;

    private final Surface surface;
    private final PolarSurface polar;
    private final Newton.Minimum minimum;

    Fit(Surface surface, Bounds bounds) {
        this.surface = surface;
        polar = new PolarSurface(surface, bounds);
        minimum = Minima.best(polar);
    }

    Estimate estimate() {
        Estimate estimate = bare(polar, minimum);
        Optional<double[][]> covariance = polar.newton().covariance(minimum);
        for (Parameter parameter : Parameter.values()) {
            int k = parameter.ordinal();
            double guess = Math.min(
                    LONGEST_FIRST_STEP, covariance.map(c -> Math.sqrt(c[k][k])).orElse(0.02));
            double unit = PolarSurface.unit(k);
            double below = reach(k, -1, guess);
            double above = reach(k, 1, guess);
            estimate = estimate.withInterval(parameter, unit * below, unit * above);
            for (Warning warning : limits(parameter, below, above)) {
                estimate = estimate.withWarning(warning);
            }
        }
        return surface.annotate(surface.hasPhases() ? withCartesian(estimate) : estimate);
    }

    Analysis analysis() {
        Estimate estimate = estimate();
        double[] centre = minimum.point();
        double[] gammas = window(estimate, Parameter.GAMMA);
        double[] deltas = window(estimate, Parameter.DELTA_B);
        List<Analysis.Point> profile = new ArrayList<>();
        List<Analysis.Point> map = new ArrayList<>();
        for (double gamma : gammas) {
            Newton.Minimum lowest =
                    polar.newton().minimise(new double[] {gamma, centre[1], centre[2]}, PolarSurface.GAMMA);
            profile.add(point(estimate, lowest));
            for (double delta : deltas) {
                map.add(point(
                        estimate,
                        polar.newton()
                                .minimise(
                                        new double[] {gamma, delta, centre[2]},
                                        PolarSurface.GAMMA,
                                        PolarSurface.DELTA_B)));
            }
        }
        return new Analysis(withBetterOutside(estimate), branches(), profile, map);
    }

    private Estimate withBetterOutside(Estimate estimate) {
        Newton.Minimum wide;
        try {
            wide = Minima.best(new PolarSurface(surface, Bounds.WIDE));
        } catch (FitFailure noOtherMinimum) {
            return estimate;
        }
        double gain = minimum.value() - wide.value();
        return gain > (surface.hasPhases() ? CLEARLY_BETTER : Minima.EQUALLY_GOOD)
                ? estimate.withWarning(Warnings.betterOutside(
                        PolarSurface.parameters(wide.point()).canonical(), gain))
                : estimate;
    }

    /** What ended a parameter's interval, if it was not the data. The bound at rB = 0 is nature's own. */
    private List<Warning> limits(Parameter parameter, double below, double above) {
        int k = parameter.ordinal();
        double value = minimum.point()[k];
        Interval range = polar.range(k);
        if (polar.isOnBound(minimum.point(), k)) {
            return List.of(Warnings.atLimit(parameter.key(), value * PolarSurface.unit(k)));
        }
        if (above == range.high() - value) {
            return List.of(Warnings.cutInterval(parameter.key(), range.high() * PolarSurface.unit(k)));
        }
        if (below == value - range.low() && (parameter.isAngle() || range.low() > 0)) {
            return List.of(Warnings.cutInterval(parameter.key(), range.low() * PolarSurface.unit(k)));
        }
        return parameter.isAngle() && Math.max(below, above) >= (k == PolarSurface.GAMMA ? Math.PI / 2 : Math.PI)
                ? List.of(Warnings.openInterval(parameter.key()))
                : List.of();
    }

    private List<Estimate> branches() {
        if (surface.hasPhases()) {
            return List.of();
        }
        PolarSurface wide = new PolarSurface(surface, Bounds.WIDE);
        return Minima.images(wide, minimum).stream()
                .filter(Newton.Minimum::converged)
                .map(image -> surface.annotate(bare(wide, image)))
                .toList();
    }

    private static Estimate bare(PolarSurface polar, Newton.Minimum minimum) {
        double[] p = minimum.point();
        return Estimate.at(
                PolarSurface.parameters(p),
                minimum.value(),
                IntStream.range(0, 3).anyMatch(k -> polar.isOnBound(p, k)));
    }

    /** How far variable k goes in this direction before the profile has risen by 1, or a bound or half a period is met. */
    private double reach(int k, int direction, double guess) {
        double[] centre = minimum.point();
        double toBound = direction > 0
                ? polar.range(k).high() - centre[k]
                : centre[k] - polar.range(k).low();
        double limit =
                k == PolarSurface.R_B ? toBound : Math.min(toBound, k == PolarSurface.GAMMA ? Math.PI / 2 : Math.PI);
        double inner = 0;
        double innerRise = 0;
        double outer = Double.NaN;
        double outerRise = Double.NaN;
        double distance = Math.min(guess, limit);
        double[] start = centre.clone();
        for (int step = 0; step < MAX_PROFILE_STEPS && limit > 0; step++) {
            start[k] = centre[k] + direction * distance;
            Newton.Minimum profiled = polar.newton().minimise(start, k);
            double rise = Math.sqrt(Math.max(0, profiled.value() - minimum.value()));
            if (Math.abs(rise - 1) < PROFILE_TOLERANCE || (rise < 1 && distance == limit)) {
                break;
            }
            if (rise < 1) {
                inner = distance;
                innerRise = rise;
                start = profiled.point();
            } else {
                outer = distance;
                outerRise = rise;
            }
            // Secants converge in a step or two on a parabola; later steps bisect, in case it is nothing like one.
            double share = step < 5 && Double.isFinite(outerRise) ? (1 - innerRise) / (outerRise - innerRise) : 0.5;
            distance = Double.isNaN(outer)
                    ? Math.min(limit, distance / Math.max(0.5, rise * (step < 3 ? 1 : 0.8)))
                    : inner + share * (outer - inner);
        }
        return distance;
    }

    /** Adds the fit in which z+ and z- are independent. */
    private Estimate withCartesian(Estimate estimate) {
        Newton newton = Newton.unbounded(z -> surface.at(z[0], z[1], z[2], z[3]), 4);
        Newton.Minimum free = newton.minimise(PolarSurface.cartesian(minimum.point()));
        Optional<double[][]> covariance = newton.covariance(free);
        Estimate result = estimate;
        for (int k = 0; k < 4 && free.converged() && covariance.isPresent(); k++) {
            result = result.with(CARTESIAN.get(k), free.point()[k])
                    .with(CARTESIAN_ERRORS.get(k), Math.sqrt(covariance.get()[k][k]));
        }
        return result;
    }

    private double[] window(Estimate estimate, Parameter angle) {
        int k = angle.ordinal();
        double half = Math.min(Math.PI / 2, MAP_ERRORS * Math.toRadians(estimate.get(Quantity.error(angle))));
        double from = polar.range(k).clamp(minimum.point()[k] - half);
        double to = polar.range(k).clamp(minimum.point()[k] + half);
        return IntStream.rangeClosed(0, 2 * MAP_STEPS)
                .mapToDouble(i -> from + (to - from) * i / (2 * MAP_STEPS))
                .toArray();
    }

    /** A point of the landscape, in the same turn of the angles as the quoted estimate. */
    private Analysis.Point point(Estimate estimate, Newton.Minimum at) {
        return new Analysis.Point(
                estimate.get(Quantity.GAMMA) + Math.toDegrees(at.point()[0] - minimum.point()[0]),
                estimate.get(Quantity.DELTA_B) + Math.toDegrees(at.point()[1] - minimum.point()[1]),
                at.value() - minimum.value() + estimate.get(Quantity.STATISTIC));
    }
}
