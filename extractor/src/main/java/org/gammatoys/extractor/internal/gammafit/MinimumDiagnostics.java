package org.gammatoys.extractor.internal.gammafit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.Warnings;
import org.gammatoys.kinematics.Interval;

/** What lies around a fit's minimum: the other branches, a better minimum beyond the box, and a map to draw. */
final class MinimumDiagnostics {
    private static final double CLEARLY_BETTER = 4;
    private static final double SAME_ANGLE = 1;
    private static final int MAP_STEPS = 20;
    private static final double MAP_ERRORS = 5;
    private static final String DELTA_B = Parameter.DELTA_B.key();

    private final PolarCost polar;
    private final PolarCost unbounded;
    private final Minimum minimum;
    private final Estimate estimate;

    MinimumDiagnostics(GammaFit fit) {
        Optional<Measurement> cartesian = fit.cartesian();
        Estimate plain = fit.estimate(cartesian);
        estimate = cartesian.map(plain::withCartesian).orElse(plain);
        polar = fit.polar().showing(fit.polar().modes().first());
        minimum = polar == fit.polar()
                ? fit.minimum()
                : polar.descend(fit.polar().point(fit.minimum()), polar.nuisancesAt(fit.minimum()));
        unbounded = polar.unbounded();
    }

    /** The map takes far longer than the fit. */
    Analysis analysis(boolean withMap) {
        List<Analysis.Point> profile = new ArrayList<>();
        List<Analysis.Point> map = new ArrayList<>();
        for (Minimum atGamma : withMap ? walk(minimum, Parameter.GAMMA) : List.<Minimum>of()) {
            profile.add(point(atGamma));
            walk(atGamma, Parameter.DELTA_B).forEach(atBoth -> map.add(point(atBoth)));
        }
        return new Analysis(withBetterOutside(), branches(), profile, map);
    }

    /** The minima with an angle held at each value of its window. Each starts from its neighbour, outwards from the start. */
    private List<Minimum> walk(Minimum start, Parameter angle) {
        double errors = MAP_ERRORS * estimate.get(Quantity.error(angle));
        double half = errors < 90 ? errors : 90;
        Interval range = polar.range(polar.modes().first(), angle);
        double from = range.clamp(minimum.value(angle.key()) - half);
        double step = (range.clamp(minimum.value(angle.key()) + half) - from) / (2 * MAP_STEPS);
        int first = (int) Math.max(0, Math.min(2 * MAP_STEPS, Math.round((start.value(angle.key()) - from) / step)));
        Minimum[] held = new Minimum[2 * MAP_STEPS + 1];
        for (int i = first; i < held.length; i++) {
            held[i] = (i == first ? start : held[i - 1]).holding(angle.key(), from + i * step);
        }
        for (int i = first - 1; i >= 0; i--) {
            held[i] = held[i + 1].holding(angle.key(), from + i * step);
        }
        return List.of(held);
    }

    /** In the same turn of the angles as the quoted estimate. */
    private Analysis.Point point(Minimum at) {
        return new Analysis.Point(
                estimate.get(Quantity.GAMMA) + at.value(PolarCost.GAMMA) - minimum.value(PolarCost.GAMMA),
                estimate.get(Quantity.DELTA_B) + at.value(DELTA_B) - minimum.value(DELTA_B),
                at.statistic() - minimum.statistic() + estimate.get(Quantity.STATISTIC));
    }

    private Estimate withBetterOutside() {
        if (polar.modes().equals(unbounded.modes())) {
            return estimate;
        }
        Minimum wide;
        try {
            wide = new Minima(unbounded).best();
        } catch (FitFailure noOtherMinimum) {
            return estimate;
        }
        double gain = minimum.statistic() - wide.statistic();
        return gain > (polar.problem().hasPhases() ? CLEARLY_BETTER : Minima.EQUALLY_GOOD)
                ? estimate.withWarning(Warnings.betterOutside(
                        polar.modes().first(),
                        unbounded.solution(wide).of(polar.modes().first()).canonical(),
                        gain))
                : estimate;
    }

    private List<Estimate> branches() {
        if (polar.problem().hasPhases()) {
            return List.of();
        }
        List<Estimate> met = new ArrayList<>(List.of(estimate));
        for (Minimum image : new Minima(unbounded).images(polar.point(minimum))) {
            if (image.valid()) {
                Estimate branch = GammaFit.withoutErrors(unbounded, image);
                // Constraints can leave a branch without a minimum of its own, and its descent then ends in another's.
                if (!(polar.problem() instanceof Constrained)
                        || met.stream().noneMatch(other -> isSame(branch, other))) {
                    met.add(branch);
                }
            }
        }
        return List.copyOf(met.subList(1, met.size()));
    }

    private static boolean isSame(Estimate one, Estimate other) {
        return Stream.of(Quantity.GAMMA, Quantity.DELTA_B)
                .allMatch(angle -> Math.abs(one.get(angle) - other.get(angle)) < SAME_ANGLE);
    }
}
