package org.gammatoys.extractor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.costs.Substitution;

/** The fit that experiments publish: the first mode's z+ and z- are independent, and each other mode has xi times them. */
final class Cartesian {
    private static final List<String> FIRST = Stream.of(BSample.values())
            .flatMap(sample -> Stream.of(sample.x(), sample.y()))
            .toList();

    private Cartesian() {}

    /** None without phases, or if it does not converge. */
    static Optional<Measurement> fit(Polar polar, Minimum minimum) {
        if (!polar.evidence().hasPhases()) {
            return Optional.empty();
        }
        List<Mode> others = polar.modes().all().stream().skip(1).toList();
        Solution solution = polar.solution(minimum);
        Parameters first = solution.of(polar.modes().first());
        List<Variable> variables = new ArrayList<>();
        for (BSample sample : BSample.values()) {
            variables.addAll(parts(sample.x(), sample.y(), sample.z(first)));
        }
        others.forEach(mode -> variables.addAll(parts(mode.xXi(), mode.yXi(), Polar.ratio(solution.of(mode), first))));
        List<String> names = variables.stream().map(Variable::name).toList();
        variables.addAll(polar.nuisancesAt(minimum));
        Minimum free = Minimiser.minimise(inXi(polar.evidence().cost(), others), variables);
        Widening widening =
                new Widening(free, polar.evidence().costWithoutResiduals().map(cost -> inXi(cost, others)));
        double[] factors =
                names.stream().mapToDouble(name -> Math.sqrt(widening.of(name))).toArray();
        return free.covariance(names)
                .map(covariance -> IntStream.range(0, factors.length)
                        .mapToObj(k -> MathArrays.scale(factors[k], MathArrays.ebeMultiply(factors, covariance[k])))
                        .toArray(double[][]::new))
                .filter(covariance -> Cholesky.inverse(covariance).isPresent())
                .map(covariance -> Measurement.of(
                        "x and y",
                        names,
                        names.stream().mapToDouble(free::value).toArray(),
                        covariance));
    }

    private static List<Variable> parts(String x, String y, Complex start) {
        return List.of(Variable.free(x, start.getReal()), Variable.free(y, start.getImaginary()));
    }

    private static Cost inXi(Cost cost, List<Mode> others) {
        Cost substituted = cost;
        for (Mode mode : others) {
            substituted = Substitution.of(
                    substituted,
                    Stream.concat(FIRST.stream(), Stream.of(mode.xXi(), mode.yXi()))
                            .toList(),
                    FIRST.stream().map(name -> name + mode.suffix()).toList(),
                    v -> IntStream.of(0, 2)
                            .boxed()
                            .flatMap(k -> Stream.of(
                                    v[k].multiply(v[4]).subtract(v[k + 1].multiply(v[5])),
                                    v[k].multiply(v[5]).add(v[k + 1].multiply(v[4]))))
                            .toArray(DerivativeStructure[]::new));
        }
        return substituted;
    }
}
