package org.gammatoys.extractor.internal.rates;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.extractor.internal.algebra.Polynomial;

/** The coefficients of {@link BRate} where x and y are parameters of a fit. They are read off it, so the two cannot differ. */
public record RatePolynomials(Polynomial x, Polynomial y, Mixing mixing) {
    public Polynomial of(ToDoubleFunction<BRate> coefficient) {
        double atZero = at(coefficient, 0, 0, 0);
        return Polynomial.sum(List.of(
                Polynomial.constant(atZero),
                x.squared().plus(y.squared()).times(at(coefficient, 0, 0, 1) - atZero),
                x.times(at(coefficient, 1, 0, 0) - atZero),
                y.times(at(coefficient, 0, 1, 0) - atZero)));
    }

    private double at(ToDoubleFunction<BRate> coefficient, double x, double y, double rSquared) {
        return coefficient.applyAsDouble(BRate.of(x, y, rSquared).mixed(mixing.lambda()));
    }
}
