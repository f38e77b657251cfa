package org.gammatoys.extractor.internal;

import java.util.ArrayList;
import java.util.List;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.fit.Minimum;

/** What lies around a fit's minimum: the other branches, a better minimum beyond the box, and a map to draw. */
final class Surroundings {
    private static final double CLEARLY_BETTER = 4;
    private static final int MAP_STEPS = 20;
    private static final double MAP_ERRORS = 5;

    private final Polar polar;
    private final Evidence evidence;
    private final Minimum minimum;
    private final Estimate estimate;
    private final Minima anywhere;

    Surroundings(GammaFit fit) {
        polar = fit.polar();
        evidence = polar.evidence();
        minimum = fit.minimum();
        estimate = fit.estimate();
        anywhere = new Minima(new Polar(evidence, Bounds.WIDE));
    }

    Analysis analysis() {
        List<Analysis.Point> profile = new ArrayList<>();
        List<Analysis.Point> map = new ArrayList<>();
        for (Minimum atGamma : walk(minimum, Parameter.GAMMA)) {
            profile.add(point(atGamma));
            walk(atGamma, Parameter.DELTA_B).forEach(atBoth -> map.add(point(atBoth)));
        }
        return new Analysis(withBetterOutside(), branches(), profile, map);
    }

    /** The minima with an angle held at each value of its window. Each starts from its neighbour, outwards from the start. */
    private List<Minimum> walk(Minimum start, Parameter angle) {
        double half = Math.min(90, MAP_ERRORS * estimate.get(Quantity.error(angle)));
        double from = polar.range(angle).clamp(minimum.value(angle.key()) - half);
        double step = (polar.range(angle).clamp(minimum.value(angle.key()) + half) - from) / (2 * MAP_STEPS);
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
                estimate.get(Quantity.GAMMA) + at.value(Polar.GAMMA) - minimum.value(Polar.GAMMA),
                estimate.get(Quantity.DELTA_B) + at.value(Polar.DELTA_B) - minimum.value(Polar.DELTA_B),
                at.statistic() - minimum.statistic() + estimate.get(Quantity.STATISTIC));
    }

    private Estimate withBetterOutside() {
        Minimum wide;
        try {
            wide = anywhere.best();
        } catch (FitFailure noOtherMinimum) {
            return estimate;
        }
        double gain = minimum.statistic() - wide.statistic();
        return gain > (evidence.hasPhases() ? CLEARLY_BETTER : Minima.EQUALLY_GOOD)
                ? estimate.withWarning(
                        Warnings.betterOutside(Polar.parameters(wide).canonical(), gain))
                : estimate;
    }

    private List<Estimate> branches() {
        return evidence.hasPhases()
                ? List.of()
                : anywhere.images(minimum).stream()
                        .filter(Minimum::valid)
                        .map(image -> evidence.annotate(GammaFit.withoutErrors(image), image))
                        .toList();
    }
}
