package org.gammatoys.extractor.likelihood;

import java.util.EnumSet;
import java.util.Set;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.internal.FitEstimator;
import org.jspecify.annotations.Nullable;

/**
 * The unbinned maximum-likelihood fit to the shapes of the B+ and B- samples. Their relative size is not used, so a
 * production asymmetry does no harm. Weighted events get sandwich errors.
 */
public final class Likelihood implements Method {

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
        return new FitEstimator(new ShapeFit(fitted, assumptions.efficiency())::evidence, bounds);
    }
}
