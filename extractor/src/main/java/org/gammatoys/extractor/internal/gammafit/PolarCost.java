package org.gammatoys.extractor.internal.gammafit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Guess;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Solution;
import org.gammatoys.extractor.internal.rates.PolarForm;
import org.gammatoys.kinematics.Interval;

/**
 * A cost as a function of gamma, and of one mode's deltaB and rB, within the box of a search. Angles are in degrees. Every
 * other mode has z+- = xi times that mode's, with xi in Cartesian form, since its deltaB may be barely defined. A mode
 * with bounds of its own, or whose intervals are wanted, has its own deltaB and rB instead.
 */
final class PolarCost {
    static final String GAMMA = Parameter.GAMMA.key();

    /** Newton's parabola says nothing of a periodic function beyond this. */
    private static final double LONGEST_TURN = 30;

    private static final double LONGEST_RADIAL_STEP = 0.5;
    private static final Interval ANY = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final FitProblem problem;
    private final Modes modes;
    private final Mode reference;

    /** The modes that have their own deltaB and rB, the reference first. */
    private final List<Mode> polar;

    private final Cost cost;

    /** The reference is the mode with the most interference. */
    PolarCost(FitProblem problem, Modes modes) {
        this(
                problem,
                modes,
                List.of(Collections.max(
                        modes.all(),
                        Comparator.comparingDouble(mode -> guess(problem, mode).radius()))));
    }

    private PolarCost(FitProblem problem, Modes modes, List<Mode> wanted) {
        this.problem = problem;
        this.modes = modes;
        reference = wanted.get(0);
        polar = Stream.concat(wanted.stream(), modes.all().stream().filter(this::isBounded))
                .distinct()
                .toList();
        cost = of(problem.cost());
    }

    static Guess guess(FitProblem problem, Mode mode) {
        return Optional.ofNullable(problem.guesses().get(mode))
                .orElseThrow(() -> new FitFailure("there are no events of " + mode.name()));
    }

    /** The same, with this mode's own deltaB and rB among the variables. */
    PolarCost showing(Mode mode) {
        return polar.contains(mode)
                ? this
                : new PolarCost(
                        problem,
                        modes,
                        Stream.concat(polar.stream(), Stream.of(mode)).toList());
    }

    PolarCost unbounded() {
        return new PolarCost(problem, modes.unbounded(), List.of(reference));
    }

    private boolean isBounded(Mode mode) {
        return modes.box(mode).deltaB().width() < 360 || !modes.box(mode).rB().equals(Bounds.WIDE.rB());
    }

    /** Each mode is substituted by itself, since the work of differentiating grows fast with the number of variables. */
    Cost of(Cost cartesian) {
        Cost substituted = cartesian;
        for (Mode mode : modes.all()) {
            List<String> inputs = new ArrayList<>(
                    Stream.of(Parameter.values()).map(reference::key).toList());
            if (mode.equals(reference)) {
                substituted = PolarForm.inPolar(substituted, inputs, mode.suffix());
            } else {
                boolean own = polar.contains(mode);
                inputs.addAll(
                        own
                                ? List.of(mode.key(Parameter.DELTA_B), mode.key(Parameter.R_B))
                                : List.of(mode.xXi(), mode.yXi()));
                substituted = PolarForm.inPolar(substituted, inputs, mode.suffix(), own);
            }
        }
        return substituted;
    }

    FitProblem problem() {
        return problem;
    }

    Modes modes() {
        return modes;
    }

    Mode reference() {
        return reference;
    }

    Interval range(Mode mode, Parameter parameter) {
        boolean anyDeltaB = modes.boxes().stream().allMatch(box -> box.deltaB().width() >= 360);
        Interval range =
                modes.box(parameter == Parameter.GAMMA ? modes.first() : mode).of(parameter);
        return parameter.isAngle() && range.width() >= (anyDeltaB ? 180 : 360) ? ANY : range;
    }

    /** Whether the minimum is on a bound of one of these parameters, in any mode. */
    boolean isOnBound(Minimum minimum, Parameter... parameters) {
        return polar.stream()
                .anyMatch(mode -> Stream.of(parameters).anyMatch(parameter -> minimum.isOnBound(mode.key(parameter))));
    }

    Point point(Minimum minimum) {
        Parameters own = parameters(minimum, reference);
        Map<Mode, Complex> xi = new HashMap<>();
        for (Mode mode : modes.all()) {
            xi.put(
                    mode,
                    mode.equals(reference)
                            ? Complex.ONE
                            : polar.contains(mode)
                                    ? PolarForm.xi(parameters(minimum, mode), own)
                                    : new Complex(minimum.value(mode.xXi()), minimum.value(mode.yXi())));
        }
        return new Point(own, xi);
    }

    Solution solution(Minimum minimum) {
        Point point = point(minimum);
        Map<Mode, Parameters> all = new HashMap<>();
        modes.all().forEach(mode -> all.put(mode, polar.contains(mode) ? parameters(minimum, mode) : point.of(mode)));
        return new Solution(
                all,
                minimum::value,
                name -> minimum.covariance(List.of(name))
                        .map(variance -> Math.sqrt(variance[0][0]))
                        .orElse(Double.NaN));
    }

    private static Parameters parameters(Minimum minimum, Mode mode) {
        return new Parameters(
                minimum.value(GAMMA),
                minimum.value(mode.key(Parameter.DELTA_B)),
                minimum.value(mode.key(Parameter.R_B)));
    }

    boolean contains(Point point) {
        return variables(point)
                .allMatch(variable -> variable.start() >= variable.low() && variable.start() <= variable.high());
    }

    /** The cost at a point, with the nuisances fitted there if their starts are rough. */
    Minimum at(Point point) {
        return Minimiser.minimise(
                cost,
                Stream.concat(
                                variables(point).map(Variable::fixed),
                                problem.nuisances().stream()
                                        .map(nuisance -> problem.hasRoughStarts() ? nuisance : nuisance.fixed()))
                        .toList());
    }

    /** The minimum next to a point. */
    Minimum descend(Point start) {
        return descend(start, problem.hasRoughStarts() ? nuisancesAt(at(start)) : problem.nuisances());
    }

    Minimum descend(Point start, List<Variable> nuisances) {
        return Minimiser.minimise(
                cost, Stream.concat(variables(start), nuisances.stream()).toList());
    }

    List<Variable> nuisancesAt(Minimum minimum) {
        return problem.nuisances().stream()
                .map(nuisance -> nuisance.startingAt(minimum.value(nuisance.name())))
                .toList();
    }

    /** Of the two points with the same decay rates, the one that is nearer to the box. */
    Point inBox(Point point) {
        Parameters p = point.reference();
        return Stream.of(point, point.with(p.gamma() + 180, p.deltaB() + 180, p.rB()))
                .min(Comparator.comparingDouble(same -> variables(same)
                        .mapToDouble(v -> Math.abs(v.start() - v.fixed().start()))
                        .sum()))
                .orElseThrow();
    }

    /** Each bounded angle is taken in the turn that is nearest to its range. */
    private Stream<Variable> variables(Point start) {
        List<Variable> variables = new ArrayList<>();
        for (Mode mode : modes.all()) {
            if (!polar.contains(mode)) {
                variables.add(
                        Variable.free(mode.xXi(), start.xi(mode).getReal()).steppingAtMost(LONGEST_RADIAL_STEP));
                variables.add(
                        Variable.free(mode.yXi(), start.xi(mode).getImaginary()).steppingAtMost(LONGEST_RADIAL_STEP));
                continue;
            }
            for (Parameter parameter :
                    EnumSet.range(mode.equals(reference) ? Parameter.GAMMA : Parameter.DELTA_B, Parameter.R_B)) {
                Interval range = range(mode, parameter);
                double value = parameter.of(start.of(mode));
                if (parameter.isAngle() && Double.isFinite(range.low())) {
                    value = range.middle() + Math.IEEEremainder(value - range.middle(), 360);
                }
                variables.add(Variable.free(mode.key(parameter), value)
                        .within(range.low(), range.high())
                        .steppingAtMost(parameter.isAngle() ? LONGEST_TURN : LONGEST_RADIAL_STEP));
            }
        }
        return variables.stream();
    }
}
