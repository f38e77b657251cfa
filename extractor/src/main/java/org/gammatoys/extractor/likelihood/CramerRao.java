package org.gammatoys.extractor.likelihood;

import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.amplitude.Parameters;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.Cholesky;
import org.gammatoys.extractor.internal.Mixture;
import org.gammatoys.kinematics.Efficiency;

/** The least standard deviations that an unbiased fit to the shapes of the B samples can have. */
public final class CramerRao {
    private final Mixture mixture;
    private final Means means;

    private CramerRao(Mixture mixture) {
        this.mixture = mixture;
        means = Means.of(mixture);
    }

    public static CramerRao of(AmplitudeModel model, Efficiency efficiency) {
        return new CramerRao(Mixture.whole(model, efficiency));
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
        Shape shape = polar(charge, truth.rB(), phase);
        Shape[] slopes = {
            Shape.slope(t -> polar(charge, truth.rB(), phase + charge * t)),
            Shape.slope(t -> polar(charge, truth.rB(), phase + t)),
            Shape.slope(t -> polar(charge, truth.rB() + t, phase))
        };
        Interference at = mixture.interference();
        double[] slope = new double[3];
        for (int i = 0; i < mixture.nodes().size(); i++) {
            double weight = events * mixture.nodes().weight(i) / shape.at(at, i);
            for (int j = 0; j < 3; j++) {
                slope[j] = slopes[j].at(at, i);
                for (int k = 0; k <= j; k++) {
                    information[j][k] += weight * slope[j] * slope[k];
                }
            }
        }
    }

    private Shape polar(int charge, double rB, double phase) {
        return Shape.of(rB * FastMath.cos(phase), rB * FastMath.sin(phase), -charge, means);
    }
}
