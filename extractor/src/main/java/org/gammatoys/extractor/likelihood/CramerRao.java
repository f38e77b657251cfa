package org.gammatoys.extractor.likelihood;

import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.Untagged;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.kinematics.Efficiency;

/** The least standard deviations that an unbiased fit to the shapes of the B samples can have. */
public final class CramerRao {
    private final Untagged untagged;
    private final Means means;

    private CramerRao(Untagged untagged) {
        this.untagged = untagged;
        means = Means.of(untagged);
    }

    public static CramerRao of(AmplitudeModel model, Efficiency efficiency) {
        return new CramerRao(Untagged.whole(model, efficiency));
    }

    /** The bounds for these numbers of signal events; none where a parameter is not measurable, as at rB = 0. */
    public Map<Parameter, Double> widths(Parameters truth, double bPlus, double bMinus) {
        double[][] information = new double[3][3];
        add(information, truth, 1, bPlus);
        add(information, truth, -1, bMinus);
        Map<Parameter, Double> widths = new EnumMap<>(Parameter.class);
        Cholesky.inverse(information).ifPresent(covariance -> {
            for (Parameter parameter : Parameter.values()) {
                double width = Math.sqrt(covariance[parameter.ordinal()][parameter.ordinal()]);
                widths.put(parameter, parameter.isAngle() ? Math.toDegrees(width) : width);
            }
        });
        return widths;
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
