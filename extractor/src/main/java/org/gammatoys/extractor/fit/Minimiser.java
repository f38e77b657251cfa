package org.gammatoys.extractor.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.extractor.internal.algebra.Matrices;

/**
 * Newton's method with a backtracking line search and an active set for the bounds (Nocedal and Wright, Numerical
 * Optimization, chapters 3 and 16). Parameters in which the cost is quadratic are solved in one step, however many they are.
 *
 * <p>A descent has converged when the Hessian is positive definite and the estimated distance to the minimum,
 * g H^-1 g / 2, is below {@value #TOLERANCE}, which is a hundredth of a standard deviation. Its last step is then taken on
 * trust. Variables that press on a bound, or on which the cost does not depend at that point, are left out of both tests.
 */
public final class Minimiser {
    static final double TOLERANCE = 1e-4;

    private static final int MAX_STEPS = 200;
    private static final int MAX_BACKTRACKS = 25;
    private static final double BACKTRACK = 0.35;

    private final Cost cost;
    private final List<Variable> variables;
    private double[] point;
    private Expansion here;
    private int evaluations = 1;

    private Minimiser(Cost cost, List<Variable> variables, double[] start) {
        this.cost = cost;
        this.variables = variables;
        point = clamped(start);
        here = cost.at(point);
    }

    /** Descends to the nearest minimum. There must be a variable for each of the cost's parameters. */
    public static Minimum minimise(Cost cost, List<Variable> variables) {
        Map<String, Variable> byName = new HashMap<>();
        variables.forEach(variable -> byName.put(variable.name(), variable));
        List<Variable> ordered = new ArrayList<>();
        double[] start = new double[cost.parameters().size()];
        for (String name : cost.parameters()) {
            Variable variable = byName.get(name);
            if (variable == null) {
                throw new IllegalArgumentException("the parameter " + name + " has no start value");
            }
            start[ordered.size()] = variable.start();
            ordered.add(variable);
        }
        return from(cost, ordered, start);
    }

    /** The variables are in the cost's order, and their own starts are not used. */
    static Minimum from(Cost cost, List<Variable> variables, double[] start) {
        return new Minimiser(cost, variables, start).descend();
    }

    private Minimum descend() {
        for (int steps = 0; steps < MAX_STEPS && Double.isFinite(here.value()); steps++) {
            NewtonStep newton = NewtonStep.of(here, moving()).orElse(null);
            if (newton == null) {
                break;
            }
            if (newton.positive && newton.distance() < TOLERANCE) {
                double[] last = clamped(MathArrays.ebeAdd(point, newton.step));
                return new Minimum(
                        cost, variables, last, after(MathArrays.ebeSubtract(last, point)), newton, evaluations);
            }
            if (!search(inward(newton))) {
                break;
            }
        }
        return new Minimum(cost, variables, point, here, null, evaluations);
    }

    private int[] moving() {
        int[] moving = new int[point.length];
        int count = 0;
        for (int k = 0; k < point.length; k++) {
            double slope = here.gradient()[k];
            boolean flat = slope == 0 && here.hessian()[k][k] == 0;
            if (!flat && variables.get(k).low() < variables.get(k).high() && !leaves(k, -slope)) {
                moving[count++] = k;
            }
        }
        return Arrays.copyOf(moving, count);
    }

    /** The step, without the variables that it would take through the bound that they are on. */
    private double[] inward(NewtonStep newton) {
        int[] kept = new int[newton.moving.length];
        int count = 0;
        for (int k : newton.moving) {
            kept[count] = k;
            count += leaves(k, newton.step[k]) ? 0 : 1;
        }
        return count == kept.length
                ? newton.step
                : NewtonStep.of(here, Arrays.copyOf(kept, count))
                        .map(this::inward)
                        .orElse(newton.step);
    }

    private boolean leaves(int k, double direction) {
        return direction != 0 && point[k] == bound(k, direction);
    }

    private double bound(int k, double direction) {
        return direction > 0 ? variables.get(k).high() : variables.get(k).low();
    }

    /** Moves along the step, no further than the first bound, and says whether the cost fell. */
    private boolean search(double[] step) {
        double share = 1;
        for (int k = 0; k < step.length; k++) {
            if (step[k] != 0) {
                // The excess makes the clamp put the variable exactly on its bound.
                double room = (1 + 1e-9) * Math.abs(bound(k, step[k]) - point[k]);
                share = Math.min(share, Math.min(room, variables.get(k).longestStep()) / Math.abs(step[k]));
            }
        }
        for (int tries = 0; tries < MAX_BACKTRACKS; tries++, share *= BACKTRACK) {
            double[] trial = clamped(MathArrays.ebeAdd(point, MathArrays.scale(share, step)));
            Expansion there = cost.at(trial);
            evaluations++;
            if (there.value() < here.value()) {
                point = trial;
                here = there;
                return true;
            }
        }
        return false;
    }

    /** The expansion after a step too short to need an evaluation. */
    private Expansion after(double[] step) {
        double[] gradient = MathArrays.ebeAdd(here.gradient(), Matrices.times(here.hessian(), step));
        double change = (Matrices.dot(here.gradient(), step) + Matrices.dot(gradient, step)) / 2;
        return new Expansion(here.value() + change, gradient, here.hessian());
    }

    private double[] clamped(double[] values) {
        double[] inside = new double[values.length];
        for (int k = 0; k < inside.length; k++) {
            inside[k] = variables.get(k).clamp(values[k]);
        }
        return inside;
    }
}
