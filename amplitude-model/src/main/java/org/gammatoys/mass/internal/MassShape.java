package org.gammatoys.mass.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.kinematics.Interval;

/**
 * A density in the B mass.
 *
 * @param parameters their values, in the order in which the form takes them
 * @param floated the names of those that a fit varies
 */
public record MassShape(Form form, Map<String, Double> parameters, List<String> floated) {
    /** The cells of a range on which a density is integrated, tabulated or drawn. */
    public static final int CELLS = 4096;

    /** A family of shapes, not normalised. */
    public interface Form {
        /** Writes its values at as many masses as there is room for. */
        void evaluate(double[] parameters, double[] masses, double[] out);

        /** By the midpoint rule, whose error on a smooth shape is below 1e-7. */
        default double integral(double[] parameters, Interval range) {
            double[] values = new double[CELLS];
            evaluate(parameters, centres(range), values);
            return StatUtils.sum(values) * range.width() / CELLS;
        }
    }

    /** Those of the cells. */
    public static double[] centres(Interval range) {
        double[] centres = new double[CELLS];
        Arrays.setAll(centres, k -> range.low() + range.width() * (k + 0.5) / CELLS);
        return centres;
    }

    /** The density at these masses, normalised in the range. */
    public double[] at(Interval range, double[] masses) {
        double[] values =
                parameters.values().stream().mapToDouble(Double::doubleValue).toArray();
        double[] density = new double[masses.length];
        form.evaluate(values, masses, density);
        MathArrays.scaleInPlace(1 / form.integral(values, range), density);
        return density;
    }

    public MassShape with(String parameter, double value) {
        Map<String, Double> changed = new LinkedHashMap<>(parameters);
        changed.put(parameter, value);
        return new MassShape(form, changed, floated);
    }
}
