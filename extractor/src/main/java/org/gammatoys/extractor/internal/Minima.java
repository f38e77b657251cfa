package org.gammatoys.extractor.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.kinematics.Interval;

/**
 * Finds the minimum to quote, from the data alone. One descent from the method's guess is enough where it ends in a
 * narrow minimum inside the box. Otherwise there may be others, and the best points of a coarse grid are tried too.
 */
final class Minima {
    /** A branch whose minimum is cut off at rB = 0 lies higher than its twin, but not by this much. */
    static final double EQUALLY_GOOD = 25;

    /** An error on an angle, in degrees, beyond which the cost is no longer near a parabola. */
    private static final double NARROW = 15;

    /** At rB = 0 the angles have no slope to follow. */
    private static final double LEAST_START = 1e-3;

    private static final double GRID_STEP = 45;
    private static final double[] GRID_RADII = {0.08, 0.35, 0.9, 2};
    private static final int STARTS = 3;
    private static final Comparator<Minimum> BY_STATISTIC = Comparator.comparingDouble(Minimum::statistic);

    private final Polar polar;
    private final Evidence evidence;

    Minima(Polar polar) {
        this.polar = polar;
        evidence = polar.evidence();
    }

    /** The lowest, or the preferred one of the branches that are as good. */
    Minimum best() {
        Parameters guess = guess();
        List<Minimum> found = new ArrayList<>(List.of(descend(guess)));
        if (!evidence.hasPhases()) {
            found.addAll(images(found.get(0)));
        }
        Minimum best = preferred(found);
        if (!(polar.contains(guess) && isNarrow(best) && (!evidence.hasPhases() || evidence.preference(best) >= 0))) {
            Minimum fromGrid =
                    gridStarts().stream().map(this::descend).min(BY_STATISTIC).orElseThrow();
            found.add(fromGrid);
            found.addAll(images(Collections.min(found, BY_STATISTIC)));
            best = preferred(found);
        }
        if (!best.valid()) {
            throw new FitFailure(
                    Double.isFinite(best.statistic())
                            ? "the fit did not converge"
                            : "the statistic is not finite anywhere");
        }
        return best;
    }

    /** The minima next to (-gamma, -deltaB), to (gamma, deltaB + 180), and to both together. */
    List<Minimum> images(Minimum minimum) {
        Parameters p = Polar.parameters(minimum);
        double rB = Math.max(LEAST_START, p.rB());
        Minimum turned = descend(polar.inBox(p.gamma(), p.deltaB() + 180, rB));
        Parameters q = isInside(turned) ? Polar.parameters(turned) : new Parameters(p.gamma(), p.deltaB() + 180, rB);
        return List.of(
                polar.descend(polar.inBox(-p.gamma(), -p.deltaB(), p.rB())),
                turned,
                polar.descend(polar.inBox(-q.gamma(), -q.deltaB(), q.rB())));
    }

    private Parameters guess() {
        Complex plus = evidence.guess(BSample.PLUS);
        Complex minus = evidence.guess(BSample.MINUS);
        return polar.inBox(
                Math.toDegrees(plus.getArgument() - minus.getArgument()) / 2,
                Math.toDegrees(plus.getArgument() + minus.getArgument()) / 2,
                Math.max(LEAST_START, (plus.abs() + minus.abs()) / 2));
    }

    private Minimum preferred(List<Minimum> found) {
        Minimum lowest = Collections.min(found, BY_STATISTIC);
        // A descent that stalled beside a valid minimum may be lower by rounding.
        Minimum floor = found.stream()
                .filter(minimum -> minimum.valid() && minimum.statistic() < lowest.statistic() + 0.01)
                .min(BY_STATISTIC)
                .orElse(lowest);
        return Stream.concat(
                        Stream.of(floor),
                        found.stream()
                                .filter(minimum ->
                                        minimum.statistic() < lowest.statistic() + EQUALLY_GOOD && isInside(minimum)))
                .min(Comparator.comparingInt((Minimum minimum) -> -evidence.preference(minimum))
                        .thenComparing(BY_STATISTIC))
                .orElseThrow();
    }

    /** With free phases the cost can have a hump between rB = 0 and its minimum, so a descent to 0 is repeated from beyond. */
    private Minimum descend(Parameters start) {
        Minimum minimum = polar.descend(start);
        Parameters end = Polar.parameters(minimum);
        if (evidence.hasPhases() || end.rB() > polar.range(Parameter.R_B).low()) {
            return minimum;
        }
        double beyond = Math.max(2 * start.rB(), GRID_RADII[0]);
        return Collections.min(
                List.of(minimum, polar.descend(new Parameters(end.gamma(), end.deltaB(), beyond))), BY_STATISTIC);
    }

    private static boolean isInside(Minimum minimum) {
        return minimum.valid() && !minimum.isOnBound(Polar.GAMMA) && !minimum.isOnBound(Polar.DELTA_B);
    }

    private static boolean isNarrow(Minimum minimum) {
        return !minimum.isOnBound(Polar.R_B)
                && minimum.covariance(List.of(Polar.GAMMA, Polar.DELTA_B))
                        .filter(covariance -> Math.max(covariance[0][0], covariance[1][1]) < NARROW * NARROW)
                        .isPresent();
    }

    private List<Parameters> gridStarts() {
        double[] radii = Arrays.stream(GRID_RADII)
                .map(polar.range(Parameter.R_B)::clamp)
                .distinct()
                .toArray();
        Interval deltaB = polar.range(Parameter.DELTA_B);
        List<Minimum> points = new ArrayList<>();
        for (double gamma : angles(polar.range(Parameter.GAMMA), Double.isFinite(deltaB.low()) ? 360 : 180)) {
            for (double delta : angles(deltaB, 360)) {
                for (double rB : radii) {
                    points.add(polar.at(new Parameters(gamma, delta, rB)));
                }
            }
        }
        return points.stream()
                .sorted(BY_STATISTIC)
                .limit(STARTS)
                .map(Polar::parameters)
                .toList();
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
