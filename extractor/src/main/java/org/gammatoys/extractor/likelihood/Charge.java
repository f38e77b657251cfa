package org.gammatoys.extractor.likelihood;

import java.util.List;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.BSample;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.costs.Prediction;

/** The events of one B charge. */
record Charge(BSample sample, Events events, Interference interference, Means means) {
    RelativeDensity shape(double x, double y) {
        return RelativeDensity.of(x, y, sample.sign(), means);
    }

    /** The coefficients u of {@code Sphere}, as functions of x and y, in a density with this share of the untagged one. */
    Prediction coefficients(double share) {
        Polynomial x = Polynomial.of(sample.x());
        Polynomial y = Polynomial.of(sample.y());
        Polynomial r2 = x.squared().plus(y.squared());
        List<Polynomial> v = List.of(
                x.times(2), y.times(2 * sample.sign()), Polynomial.ONE.minus(r2).times(sample.sign()));
        Polynomial g = Polynomial.sum(List.of(
                Polynomial.ONE,
                r2,
                v.get(0).times(means.c()),
                v.get(1).times(means.s()),
                v.get(2).times(means.u())));
        return new Prediction(v.stream().map(term -> term.times(1 - share)).toList(), g);
    }
}
