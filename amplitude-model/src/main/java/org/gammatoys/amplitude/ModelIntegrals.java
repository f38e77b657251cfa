package org.gammatoys.amplitude;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.events.Events;

/**
 * A model's integrals over the plot, from its formulas rather than its tables.
 *
 * @param integral of |A|^2
 * @param cpEvenFraction F+ = (1 + kappa)/2
 * @param fitFractions the integral of each |term|^2 over that of |A|^2, in the model's order
 */
public record ModelIntegrals(double integral, double cpEvenFraction, Map<String, Double> fitFractions) {
    public static ModelIntegrals of(AmplitudeModel model) {
        Events nodes = Quadrature.forSmooth(model);
        List<Component> components = model.components();
        double unit = model.table().unit();
        double[] terms = new double[components.size()];
        double total = 0;
        double coherent = 0;
        Complex previous = Complex.ZERO;
        for (int i = 0; i < nodes.size(); i++) {
            Complex sum = Complex.ZERO;
            for (int k = 0; k < terms.length; k++) {
                Complex term = components
                        .get(k)
                        .at(model.plot(), nodes.s12(i), nodes.s13(i))
                        .divide(unit);
                terms[k] += nodes.weight(i) * dot(term, term);
                sum = sum.add(term);
            }
            total += nodes.weight(i) * dot(sum, sum);
            if (i % 2 == 1) {
                coherent += 2 * nodes.weight(i) * dot(sum, previous);
            }
            previous = sum;
        }
        Map<String, Double> fractions = new LinkedHashMap<>();
        for (int k = 0; k < terms.length; k++) {
            fractions.put(components.get(k).name(), terms[k] / total);
        }
        return new ModelIntegrals(
                total * unit * unit, (1 + coherent / total) / 2, Collections.unmodifiableMap(fractions));
    }

    private static double dot(Complex a, Complex b) {
        return a.getReal() * b.getReal() + a.getImaginary() * b.getImaginary();
    }
}
