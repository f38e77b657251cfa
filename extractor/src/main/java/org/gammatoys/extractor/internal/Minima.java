package org.gammatoys.extractor.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.kinematics.Interval;

/** Finds a surface's minima from the data alone: a coarse grid, descents from its best points, then from their images. */
final class Minima {
    private static final double GRID_STEP = Math.PI / 6;
    private static final double[] GRID_RADII = {0.08, 0.35, 0.9, 2};
    private static final int STARTS = 3;
    private static final double FIRST_RADIUS = 0.005;
    private static final double RADIUS_RATIO = 1.15;

    /** A branch whose minimum is cut off at rB = 0 lies higher than its twin, but not by this much. */
    static final double EQUALLY_GOOD = 25;

    private static final Comparator<Newton.Minimum> BY_VALUE = Comparator.comparingDouble(Newton.Minimum::value);

    private Minima() {}

    /** The minimum to quote: the lowest, or the preferred one of the branches that are as good. */
    static Newton.Minimum best(PolarSurface surface) {
        Newton.Minimum first = starts(surface).stream()
                .map(start -> descend(surface, start))
                .min(BY_VALUE)
                .orElseThrow();
        List<Newton.Minimum> all = new ArrayList<>(List.of(first));
        all.addAll(images(surface, first));
        Newton.Minimum lowest = Collections.min(all, BY_VALUE);
        if (!Double.isFinite(lowest.value())) {
            throw new FitFailure("the statistic is not finite anywhere");
        }
        Newton.Minimum best = all.stream()
                .filter(minimum -> minimum == lowest
                        || (minimum.value() < lowest.value() + EQUALLY_GOOD && isInside(surface, minimum)))
                .min(Comparator.comparingInt((Newton.Minimum minimum) -> -surface.preference(minimum.point()))
                        .thenComparing(BY_VALUE))
                .orElseThrow();
        if (!best.converged()) {
            throw new FitFailure("the fit did not converge");
        }
        return best;
    }

    /** The minima next to (-gamma, -deltaB), to (gamma, deltaB + 180), and to both together. */
    static List<Newton.Minimum> images(PolarSurface surface, Newton.Minimum minimum) {
        double[] p = minimum.point();
        return Stream.of(
                        surface.inBox(-p[0], -p[1], p[2]),
                        surface.inBox(p[0], p[1] + Math.PI, p[2]),
                        surface.inBox(-p[0], Math.PI - p[1], p[2]))
                .map(start -> descend(surface, start))
                .toList();
    }

    /** With free phases the chi-square can have a hump between rB = 0 and its minimum, so a descent to 0 is repeated from the next dip. */
    private static Newton.Minimum descend(PolarSurface surface, double[] start) {
        Newton.Minimum minimum = surface.newton().minimise(start);
        double[] end = minimum.point();
        if (surface.hasPhases()
                || end[PolarSurface.R_B] > surface.range(PolarSurface.R_B).low()) {
            return minimum;
        }
        double before = minimum.value();
        boolean falling = false;
        for (double rB = end[PolarSurface.R_B] + FIRST_RADIUS;
                rB < surface.range(PolarSurface.R_B).high();
                rB *= RADIUS_RATIO) {
            double[] here = {end[PolarSurface.GAMMA], end[PolarSurface.DELTA_B], rB};
            double value = surface.at(here);
            if (falling && value > before) {
                return Collections.min(List.of(minimum, surface.newton().minimise(end)), BY_VALUE);
            }
            falling = value < before;
            before = value;
            end = here;
        }
        return minimum;
    }

    private static boolean isInside(PolarSurface surface, Newton.Minimum minimum) {
        double[] p = minimum.point();
        return minimum.converged()
                && !surface.isOnBound(p, PolarSurface.GAMMA)
                && !surface.isOnBound(p, PolarSurface.DELTA_B);
    }

    private static List<double[]> starts(PolarSurface surface) {
        double[] radii = Arrays.stream(GRID_RADII)
                .map(surface.range(PolarSurface.R_B)::clamp)
                .distinct()
                .toArray();
        Interval deltaB = surface.range(PolarSurface.DELTA_B);
        NavigableMap<Double, double[]> byValue = new TreeMap<>();
        for (double gamma :
                angles(surface.range(PolarSurface.GAMMA), Double.isFinite(deltaB.low()) ? 2 * Math.PI : Math.PI)) {
            for (double delta : angles(deltaB, 2 * Math.PI)) {
                for (double rB : radii) {
                    double[] p = {gamma, delta, rB};
                    byValue.put(surface.at(p), p);
                }
            }
        }
        return byValue.values().stream().limit(STARTS).toList();
    }

    /** Points that stay off the multiples of 90 degrees, where symmetries make the slope vanish. */
    private static double[] angles(Interval range, double period) {
        Interval finite = Double.isFinite(range.low()) ? range : new Interval(0, period);
        int count = Math.max(2, (int) Math.round(finite.width() / GRID_STEP));
        return IntStream.range(0, count)
                .mapToDouble(i -> finite.low() + finite.width() * (i + 0.45) / count)
                .toArray();
    }
}
