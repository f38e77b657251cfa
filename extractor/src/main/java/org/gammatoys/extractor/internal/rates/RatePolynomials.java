package org.gammatoys.extractor.internal.rates;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.extractor.internal.algebra.Polynomial;

/** The coefficients of {@link BRate} where x and y are parameters of a fit. They are read off it, so the two cannot differ. */
public record RatePolynomials(Polynomial x, Polynomial y) {
    public Polynomial of(ToDoubleFunction<BRate> coefficient) {
        double atZero = coefficient.applyAsDouble(BRate.of(0, 0, 0));
        return Polynomial.sum(List.of(
                Polynomial.constant(atZero),
                x.squared().plus(y.squared()).times(coefficient.applyAsDouble(BRate.of(0, 0, 1)) - atZero),
                x.times(coefficient.applyAsDouble(BRate.of(1, 0, 0)) - atZero),
                y.times(coefficient.applyAsDouble(BRate.of(0, 1, 0)) - atZero)));
    }
}
