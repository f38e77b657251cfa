package org.gammatoys.extractor.internal.gammafit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Guess;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Warnings;
import org.gammatoys.extractor.internal.rates.PolarForm;
import org.gammatoys.kinematics.Interval;

/**
 * Finds the minimum to quote, from the data alone. One descent from the method's guess is enough where it ends in a
 * narrow minimum inside the box that fits well. Otherwise there may be others, and the best points of a coarse grid are tried too.
 */
final class Minima {
    /** A branch whose minimum is cut off at rB = 0 lies higher than its twin, but not by this much. */
    static final double EQUALLY_GOOD = 25;

    /** An error on an angle, in degrees, beyond which the cost is no longer near a parabola. */
    private static final double NARROW = 15;

    /** Two standard deviations. */
    private static final double NEARLY_AS_GOOD = 4;

    /** Three standard deviations. */
    private static final double CLEARLY_LOWER = 9;

    /** In errors. A parabola would have risen by far more than {@link #NEARLY_AS_GOOD} there. */
    private static final double FAR = 3;

    /** A p-value below which the minimum may be a false one. */
    private static final double DOUBTFUL = 1e-3;

    /** At rB = 0 the angles have no slope to follow. */
    private static final double LEAST_START = 1e-3;

    private static final double GRID_STEP = 45;
    private static final double[] GRID_RADII = {0.08, 0.35, 0.9, 2};
    private static final int STARTS = 3;
    private static final Comparator<Minimum> BY_STATISTIC = Comparator.comparingDouble(Minimum::statistic);

    private final PolarCost polar;
    private final FitProblem problem;
    private final List<Minimum> found = new ArrayList<>();

    Minima(PolarCost polar) {
        this.polar = polar;
        problem = polar.problem();
    }

    /** The lowest, or the preferred one of the branches that are as good. */
    Minimum best() {
        return best(Optional.empty());
    }

    /** The same, with one more start for the wider search. */
    Minimum best(Optional<Point> hint) {
        Point guess = guess();
        found.add(descend(guess));
        if (!problem.hasPhases() && !beatsItsImages(found.get(0))) {
            found.addAll(images(polar.point(found.get(0))));
        }
        Minimum best = preferred(found);
        if (!(problem.hasSureGuesses()
                && polar.contains(guess)
                && isNarrow(best)
                && fitsWell(best)
                && (!problem.hasPhases() || preference(best) >= 0))) {
            hint.filter(start -> start.reference().rB() > 0).ifPresent(start -> found.add(descend(start)));
            gridStarts(guess).forEach(start -> found.add(descend(start)));
            found.addAll(images(polar.point(Collections.min(found, BY_STATISTIC))));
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

    /** The lowest other minimum that the search met, if it fits nearly as well, and has a gamma far outside this one's error. */
    Optional<Minimum> rival(Minimum best, double gammaError) {
        return found.stream()
                .filter(other -> isInside(other)
                        && other.statistic() < best.statistic() + NEARLY_AS_GOOD
                        && preference(other) >= preference(best))
                .filter(other ->
                        Math.abs(Math.IEEEremainder(other.value(PolarCost.GAMMA) - best.value(PolarCost.GAMMA), 180))
                                > FAR * gammaError)
                .min(BY_STATISTIC);
    }

    /**
     * The best fit with gamma far outside its interval, if that is nearly as good, as where the profile levels off. A fit that did not
     * converge counts too, since the profile is no higher than where it stopped.
     */
    Optional<Minimum> plateau(Minimum best, double below, double above) {
        return DoubleStream.of(-FAR * below, FAR * above)
                .filter(distance -> Math.abs(distance) < 90)
                .map(distance -> best.value(PolarCost.GAMMA) + distance)
                .filter(range(Parameter.GAMMA)::contains)
                .mapToObj(gamma -> best.holding(PolarCost.GAMMA, gamma))
                .filter(held -> held.statistic() < best.statistic() + NEARLY_AS_GOOD)
                .min(BY_STATISTIC);
    }

    /** The lowest minimum that the search met, if it is clearly below this one, and was passed over as a less preferred branch. */
    Optional<Minimum> passedOver(Minimum best) {
        return found.stream()
                .filter(other -> isInside(other) && other.statistic() < best.statistic() - CLEARLY_LOWER)
                .min(BY_STATISTIC);
    }

    /** The minima next to (-gamma, -deltaB), to (gamma, deltaB + 180), and to both together. */
    List<Minimum> images(Point point) {
        Parameters p = point.reference();
        Point opposite = point.with(p.gamma(), p.deltaB() + 180, Math.max(LEAST_START, p.rB()));
        Minimum turned = descend(polar.inBox(opposite));
        return List.of(
                polar.descend(polar.inBox(point.conjugate())),
                turned,
                polar.descend(polar.inBox((isInside(turned) ? polar.point(turned) : opposite).conjugate())));
    }

    private Point guess() {
        Guess own = PolarCost.guess(problem, polar.reference());
        Map<Mode, Complex> xi = new HashMap<>();
        polar.modes()
                .all()
                .forEach(mode -> xi.put(
                        mode,
                        mode.equals(polar.reference())
                                ? Complex.ONE
                                : PolarCost.guess(problem, mode).xi(own)));
        return polar.inBox(
                new Point(PolarForm.parameters(own.plus(), own.minus(), Math.max(LEAST_START, own.radius())), xi));
    }

    private int preference(Minimum minimum) {
        return problem.preference(polar.solution(minimum));
    }

    /** Each image of a narrow minimum on the preferred branch is less preferred, and a chi-square this low leaves none room to be far lower. */
    private boolean beatsItsImages(Minimum minimum) {
        return problem.hasSureGuesses()
                && minimum.valid()
                && minimum.statistic() < EQUALLY_GOOD
                && isNarrow(minimum)
                && preference(minimum) >= 0;
    }

    private boolean fitsWell(Minimum minimum) {
        return problem.observables().stream()
                .noneMatch(count -> Warnings.pValue(minimum.statistic(), count) < DOUBTFUL);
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
                .min(Comparator.comparingInt((Minimum minimum) -> -preference(minimum))
                        .thenComparing(BY_STATISTIC))
                .orElseThrow();
    }

    /** With free phases the cost can have a hump between rB = 0 and its minimum, so a descent to 0 is repeated from beyond. */
    private Minimum descend(Point start) {
        Minimum minimum = polar.descend(start);
        Point end = polar.point(minimum);
        Parameters p = end.reference();
        if (problem.hasPhases() || p.rB() > range(Parameter.R_B).low()) {
            return minimum;
        }
        double beyond = Math.max(2 * start.reference().rB(), GRID_RADII[0]);
        return Collections.min(List.of(minimum, polar.descend(end.with(p.gamma(), p.deltaB(), beyond))), BY_STATISTIC);
    }

    private boolean isInside(Minimum minimum) {
        return minimum.valid() && !polar.isOnBound(minimum, Parameter.GAMMA, Parameter.DELTA_B);
    }

    private boolean isNarrow(Minimum minimum) {
        return !polar.isOnBound(minimum, Parameter.values())
                && minimum.covariance(List.of(PolarCost.GAMMA, polar.reference().key(Parameter.DELTA_B)))
                        .filter(covariance -> Math.max(covariance[0][0], covariance[1][1]) < NARROW * NARROW)
                        .isPresent();
    }

    private Interval range(Parameter parameter) {
        return polar.range(polar.reference(), parameter);
    }

    /** The other modes keep the guess's xi. */
    private List<Point> gridStarts(Point guess) {
        double[] radii = Arrays.stream(GRID_RADII)
                .map(range(Parameter.R_B)::clamp)
                .distinct()
                .toArray();
        Interval deltaB = range(Parameter.DELTA_B);
        List<Minimum> points = new ArrayList<>();
        for (double gamma : angles(range(Parameter.GAMMA), Double.isFinite(deltaB.low()) ? 360 : 180)) {
            for (double delta : angles(deltaB, 360)) {
                for (double rB : radii) {
                    points.add(polar.at(polar.inBox(guess.with(gamma, delta, rB))));
                }
            }
        }
        // The best points of all may lie in one valley, so each radius gives its own best too.
        Map<Double, Minimum> byRadius = new TreeMap<>();
        points.sort(BY_STATISTIC);
        points.forEach(
                point -> byRadius.putIfAbsent(polar.point(point).reference().rB(), point));
        return Stream.concat(points.stream().limit(STARTS), byRadius.values().stream())
                .distinct()
                .map(polar::point)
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
