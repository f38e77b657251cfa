package org.gammatoys.extractor.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.fit.Cost;
import org.gammatoys.extractor.internal.BSample;
import org.gammatoys.extractor.internal.Evidence;
import org.gammatoys.extractor.internal.FitFailure;
import org.gammatoys.extractor.internal.Sphere;
import org.gammatoys.extractor.internal.Untagged;
import org.gammatoys.extractor.internal.algebra.Cholesky;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.kinematics.Efficiency;

/** The likelihood of the B samples' shapes under one model. Threads may share it. */
final class ShapeFit {
    private static final int MIN_EVENTS = 5;

    private final AmplitudeModel model;
    private final Means means;
    private final LogLikelihood patches;
    private final GoodnessOfFit goodness;

    /** The inverse of the covariance of C, S and U in the untagged density, which turns their means into u. */
    private final double[][] precision;

    ShapeFit(AmplitudeModel model, Efficiency efficiency) {
        this.model = model;
        Untagged untagged = Untagged.whole(model, efficiency);
        means = Means.of(untagged);
        patches = UntaggedPatches.of(untagged, means);
        goodness = new GoodnessOfFit(untagged);
        double[][] covariance = Matrices.scaled(0.5, patches.at(new double[3]).hessian());
        precision = Cholesky.inverse(covariance).orElse(Matrices.square(3));
    }

    Evidence evidence(Observation observation) {
        List<Charge> charges = new ArrayList<>();
        List<Cost> costs = new ArrayList<>();
        List<Complex> guesses = new ArrayList<>();
        for (BSample sample : BSample.values()) {
            Events events = FitFailure.requireEvents(observation.data(), sample.sample(), MIN_EVENTS);
            Charge charge = new Charge(sample, events, observation.interference(model, events), means);
            LogLikelihood own = LogLikelihood.of(events, charge.interference(), means);
            double[] u = Matrices.times(precision, own.mean());
            Complex guess = Sphere.z(new double[] {u[0], sample.sign() * u[1], sample.sign() * u[2]});
            charges.add(charge);
            guesses.add(guess);
            costs.add(
                    events.isWeighted()
                            ? new WeightedFit(charge).parabola(own, patches, guess)
                            : charge.coefficients(0).fittedTo(own));
        }
        Cost sum = Cost.sum(costs);
        return new Evidence() {
            @Override
            public Cost cost() {
                return sum;
            }

            @Override
            public Complex guess(BSample sample) {
                return guesses.get(sample.ordinal());
            }

            @Override
            public Estimate annotate(Estimate estimate) {
                return goodness.judge(estimate, charges);
            }
        };
    }
}
