package org.gammatoys.extractor.likelihood;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.internal.gammafit.FitEstimator;
import org.jspecify.annotations.Nullable;

/**
 * The unbinned maximum-likelihood fit to the shapes of the B+ and B- samples. Their relative size is not used, so a
 * production asymmetry does no harm. Weighted events get sandwich errors.
 */
public final class Likelihood implements Method {

    public static final int MAX_CORRECTION_ORDER = 10;

    private final @Nullable AmplitudeModel model;
    private final Bounds bounds;
    private final int order;

    private Likelihood(@Nullable AmplitudeModel model, Bounds bounds, int order) {
        this.order = order;
        this.model = model;
        this.bounds = bounds;
    }

    /** The fit with the assumed model, and {@link Bounds#WIDE}. */
    public static Likelihood of() {
        return new Likelihood(null, Bounds.WIDE, 0);
    }

    /** Fits with this model in the place of the assumed one. */
    public Likelihood withWeightsModel(AmplitudeModel model) {
        return new Likelihood(model, bounds, order);
    }

    public Likelihood withBounds(Bounds bounds) {
        return new Likelihood(model, bounds, order);
    }

    /**
     * Trusts only the model's magnitudes, and fits a polynomial of this order that is added to the phase of A Abar*: the
     * quasi-model-independent method. CP-tagged and DD samples then join the fit, if there are any. Order 0 is no correction.
     */
    public Likelihood withPhaseCorrection(int order) {
        if (order < 0 || order > MAX_CORRECTION_ORDER) {
            throw new IllegalArgumentException(
                    "phaseCorrection must be from 0 to " + MAX_CORRECTION_ORDER + ", not " + order);
        }
        return new Likelihood(model, bounds, order);
    }

    @Override
    public Set<Sample> samples() {
        return EnumSet.of(Sample.B_PLUS, Sample.B_MINUS);
    }

    @Override
    public Set<Sample> optionalSamples() {
        return order == 0 ? Set.of() : EnumSet.range(Sample.CP_EVEN, Sample.DD);
    }

    @Override
    public Estimator prepare(Assumptions assumptions) {
        AmplitudeModel fitted = model == null ? assumptions.model() : model;
        assumptions.model().plot().requireLike(fitted.plot());
        UntaggedDensity untagged = UntaggedDensity.whole(fitted, assumptions);
        ShapeFit plain = new ShapeFit(untagged, assumptions);
        return order == 0
                ? new FitEstimator(plain::problem, bounds, Optional.of(plain))
                : new FitEstimator(new CorrectedFit(plain, untagged, order)::problem, bounds);
    }
}
