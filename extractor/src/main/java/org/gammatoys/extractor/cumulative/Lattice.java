package org.gammatoys.extractor.cumulative;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Warnings;

/** The trial values of the three parameters, with the angles in degrees. */
public record Lattice(Steps gamma, Steps deltaB, Steps rB) {
    public static final int MAX_POINTS = 2_000_000;

    /** The values from, from + step and so on, as far as {@code to}. They are exact in decimal. */
    public record Steps(double from, double to, double step) {
        public Steps {
            if (!(to >= from && step > 0 && Double.isFinite(to - from + step))) {
                throw new IllegalArgumentException("'to' must not be below 'from', and 'step' must be positive");
            }
            if ((to - from) / step > MAX_POINTS) {
                throw tooLarge((to - from) / step);
            }
        }

        public int size() {
            return BigDecimal.valueOf(to)
                            .subtract(BigDecimal.valueOf(from))
                            .divideToIntegralValue(BigDecimal.valueOf(step))
                            .intValue()
                    + 1;
        }

        double at(int i) {
            return BigDecimal.valueOf(step)
                    .multiply(BigDecimal.valueOf(i))
                    .add(BigDecimal.valueOf(from))
                    .doubleValue();
        }

        double[] values() {
            return IntStream.range(0, size()).mapToDouble(this::at).toArray();
        }
    }

    public Lattice {
        double points = (double) gamma.size() * deltaB.size() * rB.size();
        if (points > MAX_POINTS) {
            throw tooLarge(points);
        }
        if (rB.from < 0) {
            throw new IllegalArgumentException("rB cannot be negative");
        }
    }

    /** The paper's rule: the odd degrees of the quadrant that holds these angles, and rB from 0 to 1.2. */
    public static Lattice quadrantOf(Parameters angles) {
        return new Lattice(quadrant(angles.gamma()), quadrant(angles.deltaB()), new Steps(0, 1.2, 0.01));
    }

    public Steps of(Parameter parameter) {
        return switch (parameter) {
            case GAMMA -> gamma;
            case DELTA_B -> deltaB;
            case R_B -> rB;
        };
    }

    /**
     * The first of the points where a statistic is lowest, without errors, and with a warning if it is on an edge. An
     * infinite statistic rules a point out, and a NaN fails the estimate.
     */
    public Estimate minimum(ToDoubleFunction<Parameters> statistic) {
        try {
            Minimisation.Found found = lowest(statistic);
            return estimate(found.point(), found.statistic(), Mode.ONLY);
        } catch (FitFailure e) {
            return e.estimate();
        }
    }

    Minimisation.Found lowest(ToDoubleFunction<Parameters> statistic) {
        double[] deltas = deltaB.values();
        double[] radii = rB.values();
        double least = Double.POSITIVE_INFINITY;
        int lowest = 0;
        int index = 0;
        for (double angle : gamma.values()) {
            for (double delta : deltas) {
                for (double radius : radii) {
                    double value = statistic.applyAsDouble(new Parameters(angle, delta, radius));
                    if (!(value > Double.NEGATIVE_INFINITY)) {
                        throw new FitFailure("the statistic is " + value + " at " + at(index));
                    }
                    if (value < least) {
                        least = value;
                        lowest = index;
                    }
                    index++;
                }
            }
        }
        if (!Double.isFinite(least)) {
            throw new FitFailure("the statistic is infinite at every lattice point");
        }
        return new Minimisation.Found(lowest, least);
    }

    /** A minimum at this point, with a warning for each end of a range that it is on. */
    Estimate estimate(int index, double statistic, Mode mode) {
        Parameters minimum = at(index);
        Estimate estimate = Estimate.at(minimum, statistic, false);
        for (Parameter parameter : Parameter.values()) {
            if (isOnEdge(index, parameter)) {
                estimate = estimate.withWarning(Warnings.atLimit(mode.resultKey(parameter), parameter.of(minimum)));
            }
        }
        return estimate;
    }

    int size() {
        return gamma.size() * deltaB.size() * rB.size();
    }

    /** The point with this index, counting with rB fastest and gamma slowest. */
    Parameters at(int index) {
        int[] steps = steps(index);
        return new Parameters(gamma.at(steps[0]), deltaB.at(steps[1]), rB.at(steps[2]));
    }

    /** Whether the point is at an end of a range. */
    boolean isOnEdge(int index) {
        return Arrays.stream(Parameter.values()).anyMatch(parameter -> isOnEdge(index, parameter));
    }

    boolean isOnEdge(int index, Parameter parameter) {
        int step = steps(index)[parameter.ordinal()];
        return (step == 0 || step == of(parameter).size() - 1) && hasEnds(parameter);
    }

    /** A fixed parameter has no ends, nor has an angle that goes full circle. */
    boolean hasEnds(Parameter parameter) {
        boolean anyDeltaB = deltaB.size() * deltaB.step >= 360;
        return of(parameter).size() > 1
                && switch (parameter) {
                    case GAMMA -> gamma.size() * gamma.step < (anyDeltaB ? 180 : 360);
                    case DELTA_B -> !anyDeltaB;
                    case R_B -> true;
                };
    }

    private int[] steps(int index) {
        int radii = rB.size();
        int deltas = deltaB.size();
        return new int[] {index / radii / deltas, index / radii % deltas, index % radii};
    }

    private static Steps quadrant(double angle) {
        double start = 90 * Math.floor(angle / 90);
        return new Steps(start + 1, start + 89, 2);
    }

    private static IllegalArgumentException tooLarge(double points) {
        return new IllegalArgumentException(String.format(
                Locale.ROOT,
                "the lattice has %.0f points, and the limit is %d; take longer steps",
                points,
                MAX_POINTS));
    }
}
