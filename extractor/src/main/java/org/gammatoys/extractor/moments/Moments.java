package org.gammatoys.extractor.moments;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Interference;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.internal.basis.Functions;
import org.gammatoys.extractor.internal.basis.OptimalFunctions;
import org.gammatoys.extractor.internal.basis.Projector;
import org.gammatoys.extractor.internal.density.UntaggedDensity;
import org.gammatoys.extractor.internal.external.Observables;
import org.gammatoys.extractor.internal.gammafit.FitEstimator;
import org.gammatoys.kinematics.Efficiency;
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
    private final boolean measured;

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
            Bounds bounds,
            boolean measured) {
        this.measured = measured;
        this.basis = basis;
        this.phases = phases;
        this.normalisation = normalisation;
        this.weightsModel = weightsModel;
        this.bounds = bounds;
    }

    public static Moments of(Basis basis, Phases phases) {
        return new Moments(basis, phases, new Normalisation.Model(), null, Bounds.WIDE, false);
    }

    /**
     * The experiments' binned fit, whose c_i and s_i are constrained by {@code Observation.withPhases}. They also give kappa,
     * so it takes no normalisation.
     */
    public static Moments measured(Basis bins) {
        return new Moments(bins, Phases.KNOWN, new Normalisation.Model(), null, Bounds.WIDE, true);
    }

    /** Measured phases count as known. */
    public Phases phases() {
        return phases;
    }

    /** Whether its basis is one of bins. */
    public boolean hasBins() {
        return basis.isOfBins();
    }

    public Moments withNormalisation(Normalisation normalisation) {
        if (measured && !(normalisation instanceof Normalisation.Model)) {
            throw new IllegalArgumentException("measured phases give the normalisation themselves");
        }
        return new Moments(basis, phases, normalisation, weightsModel, bounds, measured);
    }

    public Moments withWeightsModel(AmplitudeModel weightsModel) {
        return new Moments(basis, phases, normalisation, weightsModel, bounds, measured);
    }

    public Moments withBounds(Bounds bounds) {
        return new Moments(basis, phases, normalisation, weightsModel, bounds, measured);
    }

    @Override
    public Set<Sample> samples() {
        return EnumSet.range(Sample.B_PLUS, phases == Phases.TAGGED ? Sample.DD : Sample.D);
    }

    /** {@inheritDoc} It refuses a basis with too few independent functions to measure three parameters. */
    @Override
    public Estimator prepare(Assumptions assumptions) {
        PreparedBasis prepared =
                PreparedBasis.of(basis, phases, !measured && phases == Phases.KNOWN, weights(assumptions), assumptions);
        PreparedMoments.Settings settings =
                new PreparedMoments.Settings(phases, measured, normalisation, basis.maps(), assumptions);
        if (phases == Phases.TAGGED && prepared.projector().functions() instanceof OptimalFunctions) {
            SuitedMoments suited = new SuitedMoments(prepared, settings);
            return new FitEstimator(suited::problem, bounds, Optional.of(suited));
        }
        PreparedMoments fit = new PreparedMoments(prepared, settings);
        return new FitEstimator(fit::problem, bounds, Optional.of(fit));
    }

    /**
     * A model's c_i and s_i, as exact values, in the bins that this method has under these assumptions. Those of a bin that no
     * event can fall in are 0. It refuses a basis that is not of bins.
     */
    public Measurement binPhases(Assumptions assumptions, AmplitudeModel model, Efficiency efficiency) {
        AmplitudeModel weights = weights(assumptions);
        Functions functions =
                basis.functions(UntaggedDensity.symmetric(weights, assumptions, basis.maps(), false), phases);
        if (!functions.areBins()) {
            throw new IllegalArgumentException("only a basis of bins has c_i and s_i");
        }
        UntaggedDensity nodes = UntaggedDensity.symmetric(
                model, assumptions.withEfficiency(efficiency), basis.maps(), functions.hasSteps());
        Projector projector = new Projector(weights, functions);
        Interference at = nodes.interference(weights);
        double[] flavour = projector.integrals(nodes, at, i -> 1, nodes.interference()::u);
        double[] values = projector.integrals(nodes, at, nodes.interference()::c, nodes.interference()::s);
        int count = functions.even();
        for (int k = 0; k < values.length; k++) {
            // (F_i + F_-i)^2 - (F_i - F_-i)^2 = 4 F_i F_-i
            double product =
                    flavour[k % count] * flavour[k % count] - flavour[count + k % count] * flavour[count + k % count];
            values[k] = product > 0 ? values[k] / Math.sqrt(product) : 0;
        }
        return Measurement.exact("the model's phases", Observables.phaseNames(count), values);
    }

    private AmplitudeModel weights(Assumptions assumptions) {
        AmplitudeModel weights = weightsModel == null ? assumptions.model() : weightsModel;
        assumptions.model().plot().requireLike(weights.plot());
        return weights;
    }
}
