package org.gammatoys.runner.checks;

import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Efficiency;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.kinematics.Pair;

/** Compares functions on the Dalitz plot, apart from their scale. */
public final class Shapes {
    private static final int STEPS = 97;

    /** A smaller difference between two efficiencies moves gamma by less than 0.1 degrees at the measured rB. */
    private static final double NEGLIGIBLE = 1e-3;

    private Shapes() {}

    static boolean isAsymmetric(DalitzPlot plot, Efficiency efficiency) {
        return !efficiency.isUniform()
                && differ(plot, efficiency::at, (s12, s13) -> efficiency.at(s13, s12), NEGLIGIBLE);
    }

    public static boolean differ(DalitzPlot plot, Efficiency one, Efficiency other) {
        return !one.equals(other) && differ(plot, one::at, other::at, NEGLIGIBLE);
    }

    /** Whether more than this share of one function's integral must move to make it the other. */
    public static boolean differ(DalitzPlot plot, DoubleBinaryOperator one, DoubleBinaryOperator other, double share) {
        double[] first = sampled(plot, one);
        double[] second = sampled(plot, other);
        return MathArrays.distance1(first, second) / 2 > share;
    }

    private static double[] sampled(DalitzPlot plot, DoubleBinaryOperator function) {
        Interval range = plot.range(Pair.S12);
        double[] values = new double[STEPS * STEPS];
        for (int i = 0; i < STEPS; i++) {
            for (int j = 0; j < STEPS; j++) {
                double s12 = range.low() + range.width() * (i + 0.5) / STEPS;
                double s13 = range.low() + range.width() * (j + 0.5) / STEPS;
                values[i * STEPS + j] = plot.contains(s12, s13) ? function.applyAsDouble(s12, s13) : 0;
            }
        }
        double sum = StatUtils.sum(values);
        return MathArrays.scale(sum > 0 ? 1 / sum : 0, values);
    }
}
