package org.gammatoys.extractor.likelihood;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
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
    public record Part(CramerRao decay, String mode, Parameters truth, double bPlus, double bMinus) {}

    /** For each mode, the bounds of a joint fit to these parts; none if some parameter is not measurable. */
    public static Map<String, Map<Parameter, Double>> widths(List<Part> parts) {
        List<String> modes = parts.stream().map(Part::mode).distinct().toList();
        double[][] information = Matrices.square(1 + 2 * modes.size());
        for (Part part : parts) {
            double[][] own = Matrices.square(3);
            part.decay.add(own, part.truth, 1, part.bPlus);
            part.decay.add(own, part.truth, -1, part.bMinus);
            int[] places = places(modes.indexOf(part.mode));
            for (int j = 0; j < places.length; j++) {
                for (int k = 0; k <= j; k++) {
                    information[places[j]][places[k]] += own[j][k];
                }
            }
        }
        Map<String, Map<Parameter, Double>> widths = new LinkedHashMap<>();
        Cholesky.inverse(information)
                .ifPresent(covariance -> modes.forEach(mode -> {
                    Map<Parameter, Double> own = new EnumMap<>(Parameter.class);
                    for (Parameter parameter : Parameter.values()) {
                        int k = places(modes.indexOf(mode))[parameter.ordinal()];
                        own.put(
                                parameter,
                                parameter.isAngle()
                                        ? Math.toDegrees(Math.sqrt(covariance[k][k]))
                                        : Math.sqrt(covariance[k][k]));
                    }
                    widths.put(mode, own);
                }));
        return widths;
    }

    /** Those of gamma, and of a mode's deltaB and rB, among all the parameters. */
    private static int[] places(int mode) {
        return new int[] {0, 1 + 2 * mode, 2 + 2 * mode};
    }

    private void add(double[][] information, Parameters truth, int charge, double events) {
        double phase = Math.toRadians(truth.deltaB() + charge * truth.gamma());
        RelativeDensity shape = polar(charge, truth.rB(), phase);
        RelativeDensity[] slopes = {
            RelativeDensity.slope(t -> polar(charge, truth.rB(), phase + charge * t)),
            RelativeDensity.slope(t -> polar(charge, truth.rB(), phase + t)),
            RelativeDensity.slope(t -> polar(charge, truth.rB() + t, phase))
        };
        Interference at = untagged.interference();
        double[] slope = new double[3];
        for (int i = 0; i < untagged.nodes().size(); i++) {
            double weight = events * untagged.nodes().weight(i) / shape.at(at, i);
            for (int j = 0; j < 3; j++) {
                slope[j] = slopes[j].at(at, i);
                for (int k = 0; k <= j; k++) {
                    information[j][k] += weight * slope[j] * slope[k];
                }
            }
        }
    }

    private RelativeDensity polar(int charge, double rB, double phase) {
        return RelativeDensity.of(rB * FastMath.cos(phase), rB * FastMath.sin(phase), -charge, means);
    }
}
