package org.gammatoys.extractor.likelihood;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Guess;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.rates.BCharge;

/** The likelihood of the B samples' shapes under one model. Threads may share it. */
final class ShapeFit {
    private static final int MIN_EVENTS = 5;

    private final AmplitudeModel model;
    private final Means means;
    private final LogLikelihood patches;
    private final GoodnessOfFit goodness;

    /** The inverse of the covariance of C, S and U in the untagged density, which turns their means into u. */
    private final double[][] precision;

    ShapeFit(UntaggedDensity untagged) {
        model = untagged.model();
        means = Means.of(untagged);
        patches = UntaggedPatches.of(untagged, means);
        goodness = new GoodnessOfFit(untagged);
        double[][] covariance = Matrices.scaled(0.5, patches.at(new double[3]).hessian());
        precision = Cholesky.inverse(covariance).orElse(Matrices.square(3));
    }

    GoodnessOfFit goodness() {
        return goodness;
    }

    FitProblem problem(Map<Mode, Observation> observations) {
        List<ChargeEvents> charges = charges(observations);
        Map<Mode, Guess> guesses = guesses(charges);
        List<Cost> costs = new ArrayList<>();
        for (ChargeEvents charge : charges) {
            LogLikelihood own = LogLikelihood.of(charge.events(), charge.interference(), means);
            costs.add(charge.mode()
                    .own(
                            charge.events().isWeighted()
                                    ? new WeightedFit(charge).parabola(own, patches, guess(charge))
                                    : charge.coefficients(0).fittedTo(own)));
        }
        return new ShapeProblem(
                Cost.sum(costs),
                guesses,
                List.of(),
                (estimate, solution) -> goodness.judge(estimate, solution, charges));
    }

    /** B+, then B-, for each mode. */
    List<ChargeEvents> charges(Map<Mode, Observation> observations) {
        List<ChargeEvents> charges = new ArrayList<>();
        observations.forEach((mode, observation) -> {
            for (BCharge sample : BCharge.values()) {
                Events events = mode.require(observation, sample.sample(), MIN_EVENTS);
                charges.add(new ChargeEvents(mode, sample, events, observation.interference(model, events), means));
            }
        });
        return charges;
    }

    Map<Mode, Guess> guesses(List<ChargeEvents> charges) {
        Map<Mode, Guess> guesses = new LinkedHashMap<>();
        for (int k = 0; k < charges.size(); k += 2) {
            ChargeEvents plus = charges.get(k);
            ChargeEvents minus = charges.get(k + 1);
            guesses.put(
                    plus.mode(),
                    new Guess(
                            guess(plus),
                            guess(minus),
                            plus.events().size() + minus.events().size()));
        }
        return guesses;
    }

    Complex guess(ChargeEvents charge) {
        Means seen = Means.of(charge.events(), charge.interference());
        double[] u = Matrices.times(
                precision, new double[] {seen.c() - means.c(), seen.s() - means.s(), seen.u() - means.u()});
        return BRate.z(new double[] {
            u[0], charge.sample().sign() * u[1], charge.sample().sign() * u[2]
        });
    }
}
