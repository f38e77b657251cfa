package org.gammatoys.extractor.likelihood;

import java.util.List;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.BSample;
import org.gammatoys.extractor.internal.Mode;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.costs.Prediction;

/** The events of one B charge in one mode. */
record Charge(Mode mode, BSample sample, Events events, Interference interference, Means means) {
    RelativeDensity shape(double x, double y) {
        return RelativeDensity.of(x, y, sample.sign(), means);
    }

    Charge withMeans(double c, double s) {
        return new Charge(mode, sample, events, interference, new Means(c, s, means.u()));
    }

    /** 1 + r^2, the constant term of the density before it is normalised. */
    Polynomial constant() {
        return Polynomial.ONE
                .plus(Polynomial.of(sample.x()).squared())
                .plus(Polynomial.of(sample.y()).squared());
    }

    /** The coefficients of C, S and U in it: 2x, 2y and 1 - r^2, the last two with the charge's sign. */
    List<Polynomial> slopes() {
        return List.of(
                Polynomial.of(sample.x()).times(2),
                Polynomial.of(sample.y()).times(2 * sample.sign()),
                Polynomial.constant(2).minus(constant()).times(sample.sign()));
    }

    /** The coefficients u of {@code Sphere}, as functions of x and y, in a density with this share of the untagged one. */
    Prediction coefficients(double share) {
        List<Polynomial> v = slopes();
        Polynomial g = Polynomial.sum(List.of(
                constant(),
                v.get(0).times(means.c()),
                v.get(1).times(means.s()),
                v.get(2).times(means.u())));
        return new Prediction(v.stream().map(term -> term.times(1 - share)).toList(), g);
    }
}
