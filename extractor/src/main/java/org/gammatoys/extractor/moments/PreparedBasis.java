package org.gammatoys.extractor.moments;

import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.internal.algebra.Matrices;
import org.gammatoys.extractor.internal.basis.ModelMoments;
import org.gammatoys.extractor.internal.basis.Projector;
import org.gammatoys.extractor.internal.density.UntaggedDensity;

/**
 * A basis with all the integrals that its fits share.
 *
 * @param projector its independent functions
 * @param template the coefficients of the even functions that best make up the weights model's C, and of the odd ones that best make up its S
 * @param covariance from the assumed model if the phases are known, and otherwise from the weights model
 * @param trusted whether the fit takes that model as exact anyway
 * @param first gives the starting values, by that same model
 * @param interference the terms T_f in that same model
 * @param exactFlavour the terms P_f, if an exact D sample gives them
 * @param mixedFlavour that sample instead, if the fit takes it to hold some T_f too, from D mixing
 */
@SuppressWarnings("ArrayRecordComponent")
record PreparedBasis(
        Projector projector,
        double[] template,
        PredictedCovariance covariance,
        boolean trusted,
        FirstEstimate first,
        double[] interference,
        Optional<double[]> exactFlavour,
        Optional<SampleSummary> mixedFlavour) {
    /** An exact D sample counts as this many events, where it cannot simply fix the P_f. */
    private static final double UNLIMITED = 1e11;

    /** It refuses a basis with too few independent functions to measure three parameters. */
    static PreparedBasis of(
            Basis basis, Moments.Phases phases, boolean known, AmplitudeModel weights, Assumptions assumptions) {
        UntaggedDensity untagged = UntaggedDensity.symmetric(weights, assumptions, basis.maps(), false);
        Projector all = new Projector(weights, basis.functions(untagged, phases));
        ModelMoments ofAll = ModelMoments.of(all, untagged);
        Projector projector = all.independent(ofAll.first(ModelMoments.ONE), ofAll.covariance(new double[3]));
        int odd = projector.size() - projector.even();
        if (Math.min(projector.even(), odd) < 1 || (phases == Moments.Phases.FREE && projector.size() < 3)) {
            throw new IllegalArgumentException(
                    "with this model the basis has too few independent functions to measure gamma");
        }
        ModelMoments moments = ofAll.select(projector.places());
        double[] template = MathArrays.ebeAdd(moments.likeness(ModelMoments.C), moments.likeness(ModelMoments.S));

        if (known && !weights.equals(assumptions.model())) {
            untagged = UntaggedDensity.symmetric(assumptions.model(), assumptions, basis.maps(), false);
            moments = ModelMoments.of(projector, untagged);
        }
        double[] interference = MathArrays.ebeAdd(moments.first(ModelMoments.C), moments.first(ModelMoments.S));
        if (known && projector.functions().hasSteps()) {
            UntaggedDensity fine = UntaggedDensity.symmetric(assumptions.model(), assumptions, basis.maps(), true);
            interference = projector.integrals(
                    fine, fine.interference(weights), fine.interference()::c, fine.interference()::s);
        }
        Optional<double[]> exactD =
                assumptions.exactD().map(nodes -> projector.means(nodes, assumptions.interference(weights, nodes)));
        boolean mixed = phases != Moments.Phases.FREE && !assumptions.mixing().isNone();
        return new PreparedBasis(
                projector,
                template,
                new PredictedCovariance(moments, new TypicalPoints(projector, untagged)),
                known,
                new FirstEstimate(moments, projector.even()),
                interference,
                exactD.filter(any -> !mixed),
                exactD.filter(any -> mixed).map(means -> new SampleSummary.Means(UNLIMITED, means)));
    }

    /** The basis of some combinations of these functions, of which the first so many are even. */
    PreparedBasis combined(double[][] rows, int even) {
        ModelMoments moments = covariance.moments().combined(rows);
        return new PreparedBasis(
                projector.combined(rows, even),
                MathArrays.ebeAdd(moments.likeness(ModelMoments.C), moments.likeness(ModelMoments.S)),
                new PredictedCovariance(moments, new TypicalPoints(covariance.points(), rows)),
                trusted,
                new FirstEstimate(moments, even),
                Matrices.times(rows, interference),
                exactFlavour.map(means -> Matrices.times(rows, means)),
                mixedFlavour.map(all -> new SampleSummary.Means(all.size(), Matrices.times(rows, all.means()))));
    }

    /** The same, for a fit that takes these T_f as exact. */
    PreparedBasis withInterference(double[] terms) {
        return new PreparedBasis(projector, template, covariance, trusted, first, terms, exactFlavour, mixedFlavour);
    }
}
