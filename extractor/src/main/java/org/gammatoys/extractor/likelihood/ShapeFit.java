package org.gammatoys.extractor.likelihood;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.amplitude.internal.BRate;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.events.internal.ExpectedDecay;
import org.gammatoys.events.internal.ExpectedSample;
import org.gammatoys.events.internal.RecordedShapes;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.internal.expected.AsimovFit;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Guess;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.rates.BCharge;

/** The likelihood of the B samples' shapes under one model. Threads may share it. */
final class ShapeFit implements AsimovFit {
    private static final int MIN_EVENTS = 5;

    private final AmplitudeModel model;
    private final Assumptions told;
    private final Means means;
    private final LogLikelihood patches;
    private final GoodnessOfFit goodness;

    /** The inverse of the covariance of C, S and U in the untagged density, which turns their means into u. */
    private final double[][] precision;

    ShapeFit(UntaggedDensity untagged, Assumptions told) {
        this.told = told;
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
        return problem(charges(observations));
    }

    @Override
    public Function<Map<Mode, Observation>, FitProblem> expecting(ExpectedDecay data) {
        RecordedShapes.OnNodes nodes = data.shapes().on(List.of(), false);
        Interference at = told.interference(model, nodes.nodes());
        return observations -> {
            List<ChargeEvents> charges = new ArrayList<>();
            Iterator<Map<Sample, ExpectedSample>> modes = data.b().values().iterator();
            for (Mode mode : observations.keySet()) {
                Map<Sample, ExpectedSample> own = modes.next();
                for (BCharge charge : BCharge.values()) {
                    ExpectedSample sample = requireNonNull(own.get(charge.sample()));
                    charges.add(new ChargeEvents(
                            mode,
                            charge,
                            nodes.weighted(sample.density(ExpectedSample.Weights::mean)),
                            Weighting.of(sample, nodes),
                            at,
                            means,
                            told.mixing()));
                }
            }
            return problem(charges);
        };
    }

    private FitProblem problem(List<ChargeEvents> charges) {
        Map<Mode, Guess> guesses = guesses(charges);
        List<Cost> costs = new ArrayList<>();
        for (ChargeEvents charge : charges) {
            Guess own = requireNonNull(guesses.get(charge.mode()));
            Complex start = charge.sample() == BCharge.PLUS ? own.plus() : own.minus();
            costs.add(charge.mode()
                    .own(
                            charge.weighting().weighted()
                                    ? new WeightedFit(charge)
                                            .parabola(
                                                    LogLikelihood.of(charge.events(), charge.interference(), means),
                                                    patches,
                                                    start)
                                    : SeriesLikelihood.of(charge, start)));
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
                charges.add(new ChargeEvents(
                        mode,
                        sample,
                        events,
                        Weighting.of(events),
                        observation.interference(model, events),
                        means,
                        told.mixing()));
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
                            plus.weighting().events() + minus.weighting().events()));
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
