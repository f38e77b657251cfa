package org.gammatoys.extractor.likelihood;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.internal.FitFailure;
import org.gammatoys.extractor.internal.Surface;
import org.gammatoys.extractor.internal.SurfaceEstimator;
import org.gammatoys.extractor.internal.Untagged;
import org.jspecify.annotations.Nullable;

/**
 * The unbinned maximum-likelihood fit to the shapes of the B+ and B- samples. Their relative size is not used, so a
 * production asymmetry does no harm. Weighted events get sandwich errors.
 */
public final class Likelihood implements Method {
    private static final int MIN_EVENTS = 5;

    private final @Nullable AmplitudeModel model;
    private final Bounds bounds;

    private Likelihood(@Nullable AmplitudeModel model, Bounds bounds) {
        this.model = model;
        this.bounds = bounds;
    }

    /** The fit with the assumed model, and {@link Bounds#WIDE}. */
    public static Likelihood of() {
        return new Likelihood(null, Bounds.WIDE);
    }

    /** Fits with this model in the place of the assumed one. */
    public Likelihood withWeightsModel(AmplitudeModel model) {
        return new Likelihood(model, bounds);
    }

    public Likelihood withBounds(Bounds bounds) {
        return new Likelihood(model, bounds);
    }

    @Override
    public Set<Sample> samples() {
        return EnumSet.of(Sample.B_PLUS, Sample.B_MINUS);
    }

    @Override
    public Estimator prepare(Assumptions assumptions) {
        AmplitudeModel fitted = model == null ? assumptions.model() : model;
        assumptions.model().plot().requireLike(fitted.plot());
        Untagged untagged = Untagged.whole(fitted, assumptions.efficiency());
        Means means = Means.of(untagged);
        UntaggedPatches patches = new UntaggedPatches(untagged);
        GoodnessOfFit goodness = new GoodnessOfFit(untagged);
        return new SurfaceEstimator(
                observation -> {
                    Events plus = FitFailure.requireEvents(observation.data(), Sample.B_PLUS, MIN_EVENTS);
                    Events minus = FitFailure.requireEvents(observation.data(), Sample.B_MINUS, MIN_EVENTS);
                    List<Charge> charges = List.of(
                            new Charge(plus, observation.interference(fitted, plus), -1, means),
                            new Charge(minus, observation.interference(fitted, minus), 1, means));
                    DoubleBinaryOperator ofPlus = charge(charges.get(0), patches);
                    DoubleBinaryOperator ofMinus = charge(charges.get(1), patches);
                    return new Surface() {
                        @Override
                        public double at(double xPlus, double yPlus, double xMinus, double yMinus) {
                            return ofPlus.applyAsDouble(xPlus, yPlus) + ofMinus.applyAsDouble(xMinus, yMinus);
                        }

                        @Override
                        public Estimate annotate(Estimate estimate) {
                            return goodness.judge(estimate, charges);
                        }
                    };
                },
                bounds);
    }

    private static DoubleBinaryOperator charge(Charge charge, UntaggedPatches patches) {
        return charge.events().isWeighted() ? WeightedFit.parabola(charge, patches) : new Deviance(charge);
    }
}
