package org.gammatoys.extractor.internal.gammafit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.fit.Minimiser;
import org.gammatoys.extractor.fit.Minimum;
import org.gammatoys.extractor.fit.Variable;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Solution;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.extractor.internal.rates.PolarForm;

/** The fit that experiments publish: the first mode's z+ and z- are independent, and each other mode has xi times them. */
final class Cartesian {

    private Cartesian() {}

    /** None without phases, or if it does not converge. */
    static Optional<Measurement> fit(PolarCost polar, Minimum minimum) {
        if (!polar.problem().hasPhases()) {
            return Optional.empty();
        }
        List<Mode> others = polar.modes().all().stream().skip(1).toList();
        Solution solution = polar.solution(minimum);
        Parameters first = solution.of(polar.modes().first());
        List<Variable> variables = new ArrayList<>();
        for (BCharge sample : BCharge.values()) {
            variables.addAll(parts(sample.x(), sample.y(), sample.z(first)));
        }
        others.forEach(mode -> variables.addAll(parts(mode.xXi(), mode.yXi(), PolarForm.xi(solution.of(mode), first))));
        List<String> names = variables.stream().map(Variable::name).toList();
        variables.addAll(polar.nuisancesAt(minimum));
        Minimum free = Minimiser.minimise(inXi(polar.problem().cost(), others), variables);
        Widening widening =
                new Widening(free, polar.problem().costWithoutResiduals().map(cost -> inXi(cost, others)));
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
            substituted = PolarForm.inXi(substituted, List.of(mode.xXi(), mode.yXi()), mode.suffix());
        }
        return substituted;
    }
}
