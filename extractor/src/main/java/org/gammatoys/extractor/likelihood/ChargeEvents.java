package org.gammatoys.extractor.likelihood;

import java.util.List;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.internal.algebra.Polynomial;
import org.gammatoys.extractor.internal.costs.Prediction;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.rates.BCharge;
import org.gammatoys.extractor.internal.rates.RatePolynomials;

/** The events of one B charge in one mode. */
record ChargeEvents(
        Mode mode,
        BCharge sample,
        Events events,
        Weighting weighting,
        Interference interference,
        Means means,
        Mixing mixing) {

    ChargeEvents withMeans(double c, double s) {
        return new ChargeEvents(mode, sample, events, weighting, interference, new Means(c, s, means.u()), mixing);
    }

    /** The constant term of the rate. */
    Polynomial constant() {
        return rate().of(BRate::constant);
    }

    /** The coefficients of C, S and U in the rate, the last two with the charge's sign. */
    List<Polynomial> slopes() {
        return List.of(
                rate().of(BRate::ofC),
                rate().of(BRate::ofS).times(sample.sign()),
                rate().of(BRate::ofU).times(sample.sign()));
    }

    private RatePolynomials rate() {
        return new RatePolynomials(Polynomial.of(sample.x()), Polynomial.of(sample.y()), mixing);
    }

    /** The coefficients u of {@link LogLikelihood}, as functions of x and y, in a density with this share of the untagged one. */
    Prediction coefficients(double share) {
        return new Prediction(
                slopes().stream().map(term -> term.times(1 - share)).toList(), width());
    }

    /** The mean of the rate in the untagged density. */
    Polynomial width() {
        List<Polynomial> v = slopes();
        return Polynomial.sum(List.of(
                constant(),
                v.get(0).times(means.c()),
                v.get(1).times(means.s()),
                v.get(2).times(means.u())));
    }
}
