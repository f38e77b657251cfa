package org.gammatoys.extractor.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.jspecify.annotations.Nullable;

/** Where a descent ended. It is immutable, but calls its cost again to make profiles. */
public final class Minimum {
    private final Cost cost;
    private final List<Variable> variables;
    private final double[] point;
    private final Expansion expansion;
    private final @Nullable NewtonStep last;
    private final int evaluations;

    /** The last step is null unless the descent converged. */
    Minimum(
            Cost cost,
            List<Variable> variables,
            double[] point,
            Expansion expansion,
            @Nullable NewtonStep last,
            int evaluations) {
        this.cost = cost;
        this.variables = variables;
        this.point = point;
        this.expansion = expansion;
        this.last = last;
        this.evaluations = evaluations;
    }

    /** Whether it converged: the estimated distance to the minimum is small, and the Hessian is positive. */
    public boolean valid() {
        return last != null;
    }

    /** The cost here; infinite if it has no value. */
    public double statistic() {
        return Double.isNaN(expansion.value()) ? Double.POSITIVE_INFINITY : expansion.value();
    }

    public double value(String name) {
        return point[position(name)];
    }

    public boolean isOnBound(String name) {
        int k = position(name);
        return point[k] == variables.get(k).low()
                || point[k] == variables.get(k).high();
    }

    /** How many times the descent called the cost. */
    public int evaluations() {
        return evaluations;
    }

    /** The variables, starting from here. */
    public List<Variable> variables() {
        return IntStream.range(0, point.length)
                .mapToObj(k -> variables.get(k).startingAt(point[k]))
                .toList();
    }

    /** The covariance 2 H^-1; none unless the minimum is valid and all of these parameters were free to move. */
    public Optional<double[][]> covariance(List<String> names) {
        int[] positions = names.stream().mapToInt(this::position).toArray();
        return Arrays.stream(positions).allMatch(this::moved)
                ? Optional.of(Arrays.stream(positions)
                        .mapToObj(k -> Matrices.pick(covariances(k), positions))
                        .toArray(double[][]::new))
                : Optional.empty();
    }

    /** The 68% interval, over which the cost, at its lowest over the other parameters, rises by less than 1. */
    public Profile profile(String name) {
        return profile(name, 1, Double.POSITIVE_INFINITY);
    }

    /** The interval for any rise, followed no further than {@code reach} from the minimum, such as half a turn. */
    public Profile profile(String name, double rise, double reach) {
        return new Profiler(this, position(name), rise, reach).profile();
    }

    /** The minimum with this parameter held at a value, as well as any that are held already. */
    public Minimum holding(String name, double value) {
        return holding(position(name), value);
    }

    /** The others start where the Hessian puts them, or, if that fails, where they are. */
    Minimum holding(int k, double value) {
        List<Variable> held = new ArrayList<>(variables);
        held.set(k, variables.get(k).within(value, value));
        Minimum predicted =
                Minimiser.from(cost, held, MathArrays.ebeAdd(point, MathArrays.scale(value - point[k], valley(k))));
        if (predicted.valid() || last == null) {
            return predicted;
        }
        Minimum plain = Minimiser.from(cost, held, point);
        return plain.valid() || plain.statistic() < predicted.statistic() ? plain : predicted;
    }

    /** The minimum that is reached from here under another's bounds. */
    Minimum releasedLike(Minimum other) {
        return Minimiser.from(cost, other.variables, point);
    }

    Variable variable(int k) {
        return variables.get(k).startingAt(point[k]);
    }

    /** The cost's slope in a parameter, which for a held one is also the slope of its profile. */
    double slope(int k) {
        return expansion.gradient()[k];
    }

    /** The parabolic error; NaN if there is none. */
    double error(int k) {
        return moved(k) ? Math.sqrt(covariances(k)[k]) : Double.NaN;
    }

    /** How the other parameters follow a change in this one. */
    private double[] valley(int k) {
        if (last == null) {
            return new double[point.length];
        }
        if (!moved(k)) {
            return MathArrays.scale(-1, last.solve(expansion.hessian()[k]));
        }
        double[] covariances = covariances(k);
        return MathArrays.scale(1 / covariances[k], covariances);
    }

    private double[] covariances(int k) {
        double[] twice = new double[point.length];
        twice[k] = 2;
        return requireNonNull(last).solve(twice);
    }

    private boolean moved(int k) {
        return last != null && Arrays.binarySearch(last.moving, k) >= 0;
    }

    private int position(String name) {
        int k = cost.parameters().indexOf(name);
        if (k < 0) {
            throw new IllegalArgumentException("there is no parameter " + name + " among " + cost.parameters());
        }
        return k;
    }
}
