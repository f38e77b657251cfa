package org.gammatoys.extractor.moments;

import java.util.EnumSet;
import java.util.Set;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.internal.FitEstimator;
import org.jspecify.annotations.Nullable;

/**
 * The fit to the sample means of a basis's functions. With bins it is the BPGGSZ method. Instances are
 * immutable; the defaults are {@link Normalisation.Model}, {@link Bounds#WIDE}, and weights from the assumed model.
 */
public final class Moments implements Method {
    private final Basis basis;
    private final Phases phases;
    private final Normalisation normalisation;
    private final @Nullable AmplitudeModel weightsModel;
    private final Bounds bounds;

    /** Where the interference terms C_f and S_f come from. */
    public enum Phases {
        /** From the B samples themselves. */
        FREE,
        /** From the assumed model, as if from unlimited charm data. */
        KNOWN,
        /** From the CP+, CP- and DD samples. */
        TAGGED
    }

    private Moments(
            Basis basis,
            Phases phases,
            Normalisation normalisation,
            @Nullable AmplitudeModel weightsModel,
            Bounds bounds) {
        this.basis = basis;
        this.phases = phases;
        this.normalisation = normalisation;
        this.weightsModel = weightsModel;
        this.bounds = bounds;
    }

    public static Moments of(Basis basis, Phases phases) {
        return new Moments(basis, phases, new Normalisation.Model(), null, Bounds.WIDE);
    }

    public Moments withNormalisation(Normalisation normalisation) {
        return new Moments(basis, phases, normalisation, weightsModel, bounds);
    }

    public Moments withWeightsModel(AmplitudeModel weightsModel) {
        return new Moments(basis, phases, normalisation, weightsModel, bounds);
    }

    public Moments withBounds(Bounds bounds) {
        return new Moments(basis, phases, normalisation, weightsModel, bounds);
    }

    @Override
    public Set<Sample> samples() {
        return EnumSet.range(Sample.B_PLUS, phases == Phases.TAGGED ? Sample.DD : Sample.D);
    }

    /** {@inheritDoc} It refuses a basis with too few independent functions to measure three parameters. */
    @Override
    public Estimator prepare(Assumptions assumptions) {
        AmplitudeModel weights = weightsModel == null ? assumptions.model() : weightsModel;
        assumptions.model().plot().requireLike(weights.plot());
        PreparedBasis prepared = PreparedBasis.of(basis, phases, weights, assumptions);
        return new FitEstimator(new MomentsFit(prepared, phases, normalisation, assumptions)::evidence, bounds);
    }
}
