package org.gammatoys.extractor.moments;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.events.internal.ExpectedDecay;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.expected.DecayMeans;
import org.gammatoys.extractor.internal.expected.ExpectedMeans;
import org.gammatoys.extractor.internal.expected.SummaryFit;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.kinematics.GridMap;

/** The moments fit of one decay, from the samples to the problem. Threads may share it. */
final class PreparedMoments implements SummaryFit {
    private final Settings settings;
    private final PreparedBasis basis;
    private final MomentsFit fit;
    private final Summariser summariser;
    private final ExpectedMeans means;

    /**
     * @param measured whether the phases, which then count as known, are constrained by a measurement
     * @param maps those on whose cells the basis's functions are constant
     */
    record Settings(
            Moments.Phases phases,
            boolean measured,
            Normalisation normalisation,
            List<GridMap> maps,
            Assumptions told) {}

    PreparedMoments(PreparedBasis basis, Settings settings) {
        this(basis, settings, MomentsFit.Tags.PLAIN);
    }

    PreparedMoments(PreparedBasis basis, Settings settings, MomentsFit.Tags tags) {
        this(basis, settings, tags, settings.phases);
    }

    /** The settings say what is known of the phases. With {@code TAGGED} samples, the charm tags are fitted whatever that is. */
    private PreparedMoments(PreparedBasis basis, Settings settings, MomentsFit.Tags tags, Moments.Phases samples) {
        this.basis = basis;
        this.settings = settings;
        Optional<BinLayout> bins = BinLayout.of(basis.projector());
        CharmNuisances charm = settings.measured
                ? new BinNuisances(
                        bins.orElseThrow(() -> new IllegalArgumentException("measured phases need a basis of bins")),
                        basis.exactFlavour().isPresent())
                : new PlainNuisances(basis, settings.phases, settings.normalisation, settings.told);
        fit = new MomentsFit(
                Optional.of(basis),
                bins,
                samples,
                charm,
                settings.normalisation,
                settings.phases == Moments.Phases.FREE ? Mixing.NONE : settings.told.mixing(),
                tags);
        summariser = new Summariser(basis, fit.doubleTags());
        means = new ExpectedMeans(
                basis.projector(),
                settings.maps,
                settings.told,
                fit.doubleTags().map(DoubleTagModel::pairProducts));
    }

    FitProblem problem(Map<Mode, Observation> observations) {
        return problem(observations, DecayMeans.NONE);
    }

    @Override
    public FitProblem problem(Map<Mode, Observation> observations, DecayMeans given) {
        return fit.problem(
                summariser.summarise(observations, given),
                ExternalInputs.OfDecay.in(observations.values().iterator().next()));
    }

    @Override
    public ExpectedMeans means() {
        return means;
    }

    @Override
    public Optional<Function<Map<Mode, Observation>, FitProblem>> withExactPhases(ExpectedDecay data) {
        if (settings.phases == Moments.Phases.KNOWN && !settings.measured) {
            return Optional.empty();
        }
        // Charm tags measure the flavour terms too, and would still do so.
        PreparedMoments known = new PreparedMoments(
                basis.withInterference(means.interferenceTerms(data.shapes())),
                new Settings(
                        Moments.Phases.KNOWN,
                        false,
                        new Normalisation.Model(),
                        settings.maps,
                        basis.exactFlavour().isPresent() ? settings.told.withMixing(Mixing.NONE) : settings.told),
                MomentsFit.Tags.PLAIN,
                settings.phases == Moments.Phases.TAGGED ? Moments.Phases.TAGGED : Moments.Phases.KNOWN);
        DecayMeans expected = means.of(data);
        return Optional.of(observations -> known.problem(observations, expected));
    }
}
