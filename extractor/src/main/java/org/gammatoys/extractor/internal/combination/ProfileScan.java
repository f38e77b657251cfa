package org.gammatoys.extractor.internal.combination;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.kinematics.Interval;

/**
 * One parameter's profile over its whole range: the rise of the chi-square, at its lowest over all else. Unlike a single
 * minimum's profile it looks in every valley, so an interval may have several pieces.
 */
public final class ProfileScan {
    private static final int STEPS = 60;

    /** How many of the valleys' points, of those that lie near a value, each fit starts from. */
    private static final int NEAR_STARTS = 3;

    private static final int MAX_EVALUATIONS = 100;
    private static final double PRECISION = 1e-6;

    private final Combination combination;
    private final String name;
    private final double best;
    private final Interval gammaRange;

    /** Zero unless it is an angle that may take any value. */
    private final double period;

    private final Interval range;
    private final NavigableMap<Double, Double> rises = new TreeMap<>();

    public ProfileScan(Combination combination, String name) {
        this.combination = combination;
        this.name = name;
        best = combination.best().at().value(name);
        gammaRange = combination.gammaRange();
        period = name.equals(ChiSquare.GAMMA) ? 180 : name.startsWith("deltaB") ? 360 : 0;
        range = period > 0 ? new Interval(best - period / 2, best + period / 2) : new Interval(end(-1), end(1));
        DoubleStream.concat(
                        IntStream.rangeClosed(0, STEPS).mapToDouble(k -> range.low() + range.width() * k / STEPS),
                        combination.solutions().stream().mapToDouble(solution -> best + fromBest(solution)))
                .forEach(value -> rises.put(value, rise(value)));
    }

    public String name() {
        return name;
    }

    public double best() {
        return best;
    }

    /** The values at which the rise is less than this: first the piece around the best fit, then the others in order. */
    public List<Interval> pieces(double level) {
        List<Interval> pieces = new ArrayList<>();
        double low = rises.firstKey();
        double last = low;
        boolean inside = rises.firstEntry().getValue() < level;
        for (Map.Entry<Double, Double> node : rises.entrySet()) {
            if ((node.getValue() < level) != inside) {
                double crossing = new BrentSolver(PRECISION * range.width())
                        .solve(
                                MAX_EVALUATIONS,
                                value -> Math.sqrt(rise(value)) - Math.sqrt(level),
                                last,
                                node.getKey());
                if (inside) {
                    pieces.add(new Interval(low, crossing));
                }
                low = crossing;
                inside = !inside;
            }
            last = node.getKey();
        }
        if (inside) {
            pieces.add(new Interval(low, last));
        }
        return period > 0 ? Pieces.aroundTheTurn(pieces, range, best) : Pieces.ordered(pieces, best);
    }

    /** Whether this piece is the whole turn of an angle. */
    public boolean isOpen(Interval piece) {
        return period > 0 && piece.width() > (1 - PRECISION) * period;
    }

    /** The rise at a value. */
    double rise(double value) {
        return name.equals(ChiSquare.GAMMA)
                ? combination.rise(value)
                : rise(value, period > 0 ? period / STEPS : 0.1 * Math.abs(value));
    }

    private double rise(double value, double near) {
        Stream<Hypothesis> nearby = combination.valleys().stream()
                .filter(valley -> Math.abs(difference(valleyValue(valley), value)) <= near)
                .sorted(LocalMinimum.LOWEST)
                .limit(NEAR_STARTS)
                .map(LocalMinimum::at);
        // Where rB is near 0, the best gamma for another deltaB may be anywhere.
        Hypothesis top = combination.best().at();
        Stream<Hypothesis> turned = DoubleStream.of(-60, 60)
                .mapToObj(turn -> top.at(new Parameters(
                        top.first().gamma() + turn,
                        top.first().deltaB(),
                        top.first().rB())));
        return Stream.of(combination.solutions().stream().map(LocalMinimum::at), nearby, turned)
                .flatMap(starts -> starts)
                .mapToDouble(start -> combination.rise(combination.chiSquare().holding(start, name, value, gammaRange)))
                .min()
                .orElseThrow();
    }

    /** Beyond every solution, as far as the rise stays low. A ratio ends at 0. */
    private double end(int direction) {
        double from = direction
                * combination.solutions().stream()
                        .mapToDouble(solution -> direction * solution.at().value(name))
                        .max()
                        .orElseThrow();
        double value = from;
        for (double step = 1e-3 * Math.max(Math.abs(from), 1e-3); step < 1e6; step *= 2) {
            value = Math.max(name.startsWith("r") ? 0 : Double.NEGATIVE_INFINITY, from + direction * step);
            if (value == 0 || rise(value) > Combination.FAR_ABOVE) {
                break;
            }
        }
        return value;
    }

    private double fromBest(LocalMinimum solution) {
        return difference(valleyValue(solution), best);
    }

    private double valleyValue(LocalMinimum valley) {
        return valley.at().near(gammaRange.middle()).value(name);
    }

    private double difference(double value, double other) {
        return period > 0 ? Math.IEEEremainder(value - other, period) : value - other;
    }
}
