package org.gammatoys.extractor.internal.combination;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.extractor.internal.rates.PolarForm;
import org.gammatoys.kinematics.Interval;

/**
 * The summed chi-square of some measurements, in the variables that suit each fit.
 *
 * <p>With w = rB exp(i deltaB), z+- = w exp(+-i gamma) is linear in w, and rB = 0 is no special point. So fits use the parts
 * of w, and of each xi, unless they must hold a polar parameter.
 */
final class ChiSquare {
    static final String GAMMA = Parameter.GAMMA.key();
    private static final String DELTA_B = Parameter.DELTA_B.key();
    private static final String R_B = Parameter.R_B.key();
    private static final String RE = "Re w";
    private static final String IM = "Im w";

    private static final double DEGREE = Math.PI / 180;
    private static final double LONGEST_TURN = 30;
    private static final double LONGEST_RADIAL_STEP = 0.5;

    /** At rB = 0 the angles have no slope to follow, and xi has no value. */
    private static final double LEAST_START = 1e-3;

    private final Cost cartesian;
    private final Cost inW;
    private final Map<String, Cost> polarByMode = new ConcurrentHashMap<>();

    ChiSquare(List<Measurement> measurements) {
        cartesian = Cost.sum(measurements.stream().map(Observables::cost).toList());
        inW = PolarForm.inW(cartesian, List.of(GAMMA, RE, IM));
    }

    /** The mode M of {@code deltaB.M} or {@code rB.M}. */
    static Optional<String> modeOf(String name) {
        return name.startsWith(DELTA_B + ".") || name.startsWith(R_B + ".")
                ? Optional.of(name.substring(name.indexOf('.') + 1))
                : Optional.empty();
    }

    LocalMinimum free(Hypothesis start) {
        return inW(start, Variable.free(GAMMA, start.first().gamma()).steppingAtMost(LONGEST_TURN));
    }

    LocalMinimum atGamma(Hypothesis start, double gamma) {
        return inW(start.near(gamma), Variable.free(GAMMA, gamma).fixed());
    }

    private LocalMinimum inW(Hypothesis start, Variable gamma) {
        Complex w = ComplexUtils.polar2Complex(
                start.first().rB(), DEGREE * start.first().deltaB());
        List<Variable> variables = others(start);
        variables.add(gamma);
        variables.add(Variable.free(RE, w.getReal()).steppingAtMost(LONGEST_RADIAL_STEP));
        variables.add(Variable.free(IM, w.getImaginary()).steppingAtMost(LONGEST_RADIAL_STEP));
        Minimum minimum = Minimiser.minimise(inW, variables);
        w = new Complex(minimum.value(RE), minimum.value(IM));
        return localMinimum(
                new Parameters(minimum.value(GAMMA), w.getArgument() / DEGREE, w.abs()),
                start,
                minimum,
                minimum::value);
    }

    /** The minimum with a parameter other than gamma held, and with gamma in a range, which may be one value. */
    LocalMinimum holding(Hypothesis start, String name, double value, Interval gamma) {
        Hypothesis from = start.near(gamma.middle());
        Optional<String> mode = modeOf(name);
        List<Variable> variables = others(from);
        variables.add(angle(from, GAMMA).within(gamma.low(), gamma.high()));
        for (String suffix : mode.map(own -> List.of("", "." + own)).orElse(List.of(""))) {
            variables.add(angle(from, DELTA_B + suffix));
            variables.add(Variable.free(R_B + suffix, Math.max(LEAST_START, from.value(R_B + suffix)))
                    .within(
                            mode.isPresent() && suffix.isEmpty() ? LEAST_START * LEAST_START : 0,
                            Double.POSITIVE_INFINITY)
                    .steppingAtMost(LONGEST_RADIAL_STEP));
        }
        variables.replaceAll(
                each -> each.name().equals(name) ? Variable.free(name, value).fixed() : each);
        Minimum minimum = Minimiser.minimise(polarByMode.computeIfAbsent(mode.orElse(""), this::polar), variables);
        Parameters first = new Parameters(minimum.value(GAMMA), minimum.value(DELTA_B), minimum.value(R_B));
        return localMinimum(first, from, minimum, other -> {
            if (mode.isEmpty() || !Observables.modeOf(other).equals(mode)) {
                return minimum.value(other);
            }
            Complex xi = PolarForm.xi(
                    new Parameters(
                            first.gamma(),
                            minimum.value(DELTA_B + "." + mode.get()),
                            minimum.value(R_B + "." + mode.get())),
                    first);
            return other.startsWith("x") ? xi.getReal() : xi.getImaginary();
        });
    }

    /** In deltaB and rB, and in those of one further mode, unless its name is empty. */
    private Cost polar(String mode) {
        Cost cost = mode.isEmpty()
                ? cartesian
                : PolarForm.xiInPolar(
                        cartesian,
                        List.of(DELTA_B, R_B, DELTA_B + "." + mode, R_B + "." + mode),
                        List.of("xXi." + mode, "yXi." + mode));
        return PolarForm.inPolar(cost, List.of(GAMMA, DELTA_B, R_B), "");
    }

    private static Variable angle(Hypothesis start, String name) {
        return Variable.free(name, start.value(name)).steppingAtMost(LONGEST_TURN);
    }

    private static List<Variable> others(Hypothesis start) {
        List<Variable> variables = new ArrayList<>();
        start.others().forEach((name, value) -> variables.add(Variable.free(name, value)));
        return variables;
    }

    private static LocalMinimum localMinimum(
            Parameters first, Hypothesis start, Minimum minimum, ToDoubleFunction<String> other) {
        Map<String, Double> others = new LinkedHashMap<>();
        start.others().keySet().forEach(name -> others.put(name, other.applyAsDouble(name)));
        // The minimiser's last step is an extrapolation, which may overshoot zero by rounding.
        return new LocalMinimum(new Hypothesis(first, others), Math.max(0, minimum.statistic()), minimum.valid());
    }
}
