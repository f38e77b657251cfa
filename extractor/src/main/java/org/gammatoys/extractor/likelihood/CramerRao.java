package org.gammatoys.extractor.likelihood;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.extractor.internal.rates.PolarForm;
import org.gammatoys.kinematics.Efficiency;

/** The least standard deviations that an unbiased fit to the shapes of the B samples can have. */
public final class CramerRao {
    private final UntaggedDensity untagged;
    private final Means means;

    private CramerRao(UntaggedDensity untagged) {
        this.untagged = untagged;
        means = Means.of(untagged);
    }

    public static CramerRao of(AmplitudeModel model, Efficiency efficiency) {
        return new CramerRao(UntaggedDensity.whole(model, efficiency));
    }

    /** The bounds for these numbers of signal events; none where a parameter is not measurable, as at rB = 0. */
    public Map<Parameter, Double> widths(Parameters truth, double bPlus, double bMinus) {
        return widths(List.of(new Part(this, "", truth, bPlus, bMinus))).getOrDefault("", Map.of());
    }

    /** The signal events of one mode in one decay, with that decay's bound and that mode's truth. */
    public record Part(CramerRao decay, String mode, Parameters truth, double bPlus, double bMinus) {
        private String key(Parameter parameter) {
            return parameter == Parameter.GAMMA ? parameter.key() : parameter.key() + "." + mode;
        }

        private Cost expected() {
            return PolarForm.inPolar(
                    Cost.sum(decay.expected(BCharge.PLUS, truth, bPlus), decay.expected(BCharge.MINUS, truth, bMinus)),
                    Stream.of(Parameter.values()).map(this::key).toList(),
                    "");
        }
    }

    /** For each mode, the bounds of a joint fit to these parts; none if some parameter is not measurable. */
    public static Map<String, Map<Parameter, Double>> widths(List<Part> parts) {
        Map<String, Double> truth = new HashMap<>();
        parts.forEach(part -> Stream.of(Parameter.values())
                .forEach(parameter -> truth.put(part.key(parameter), parameter.of(part.truth))));
        Cost cost = Cost.sum(parts.stream().map(Part::expected).toList());
        List<String> names = cost.parameters();
        double[][] twiceInformation = cost.at(names.stream()
                        .mapToDouble(name -> truth.getOrDefault(name, 0.0))
                        .toArray())
                .hessian();
        Map<String, Map<Parameter, Double>> widths = new LinkedHashMap<>();
        Cholesky.inverse(twiceInformation)
                .ifPresent(inverse -> parts.forEach(part -> {
                    for (Parameter parameter : Parameter.values()) {
                        int k = names.indexOf(part.key(parameter));
                        widths.computeIfAbsent(part.mode, any -> new EnumMap<>(Parameter.class))
                                .put(parameter, Math.sqrt(2 * inverse[k][k]));
                    }
                }));
        return widths;
    }

    /** The mean of -2 ln L, in x and y, over samples of this many events. Its Hessian at the truth is twice the information. */
    private Cost expected(BCharge charge, Parameters truth, double events) {
        Complex z = charge.z(truth);
        RelativeDensity shape = RelativeDensity.of(z.getReal(), z.getImaginary(), charge.sign(), means);
        Interference at = untagged.interference();
        Events nodes = untagged.nodes().reweighted(i -> events * shape.at(at, i));
        return new ChargeEvents(Mode.ONLY, charge, nodes, at, means)
                .coefficients(0)
                .fittedTo(LogLikelihood.of(nodes, at, means));
    }
}
