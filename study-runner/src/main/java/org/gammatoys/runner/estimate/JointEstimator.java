package org.gammatoys.runner.estimate;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gammatoys.events.Channel;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.JointFit;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.Warning;
import org.gammatoys.extractor.internal.expected.AsimovFit;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.extractor.internal.gammafit.FitEstimator;
import org.gammatoys.extractor.internal.picture.OrderingPicture;
import org.gammatoys.extractor.internal.picture.Pictured;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.ModeEstimator;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.MethodPictures;
import org.gammatoys.runner.study.StudyModes;
import org.gammatoys.runner.study.StudyPoint;

/** One entry of a study, prepared for all of its modes and decays. It may be shared between threads. */
public final class JointEstimator {
    private final StudyModes modes;
    private final EstimatorEntry entry;
    private final List<Estimator> decays;
    private final List<Preparations.Prepared> prepared;

    /** Empty for a single channel, which any method can fit. */
    private final Optional<JointFit> joint;

    /** Takes the study's modes, and a prepared estimator for each of the entry's decays. */
    JointEstimator(StudyModes ofStudy, EstimatorEntry entry, List<Preparations.Prepared> prepared) {
        modes = ofStudy.only(entry.modes());
        this.prepared = prepared;
        this.entry = entry;
        decays = prepared.stream().map(Preparations.Prepared::estimator).toList();
        if (!entry.constraints().isEmpty() && !decays.stream().allMatch(JointFit::takes)) {
            throw EstimatorEntry.takesNoConstraints(entry.where());
        }
        joint = entry.channels().size() == 1 ? Optional.empty() : Optional.of(join());
    }

    /** What its external inputs measure at a point. */
    public ExternalInputs.Truth truth(StudyPoint point) {
        Map<String, Measurement> phases = new HashMap<>();
        for (int k = 0; k < decays.size(); k++) {
            String decay = entry.decays().get(k).decay().name();
            prepared.get(k).truePhases().get().ifPresent(own -> phases.put(decay, own));
        }
        return new ExternalInputs.Truth(phases, point.truth(), point::truth);
    }

    /** For each decay, its fit if that can do without events. */
    List<Optional<AsimovFit>> asimovFits() {
        return decays.stream()
                .map(one -> one instanceof FitEstimator fit ? fit.asimov() : Optional.<AsimovFit>empty())
                .toList();
    }

    /** The same fit, but with each decay's problem from elsewhere than its events. */
    JointEstimator withProblems(List<Function<Map<Mode, Observation>, FitProblem>> problems) {
        return new JointEstimator(
                modes,
                entry,
                IntStream.range(0, decays.size())
                        .mapToObj(k -> new Preparations.Prepared(
                                new FitEstimator(problems.get(k), ((FitEstimator) decays.get(k)).bounds()),
                                prepared.get(k).truePhases()))
                        .toList());
    }

    public EstimatorEntry entry() {
        return entry;
    }

    /** One estimate for each of the entry's names. Other channels than its own are passed over. */
    public List<Estimate> estimate(Observations data, ExternalInputs inputs) {
        try {
            Map<Channel, Observation> own = own(data, inputs);
            return joint
                    .map(fit ->
                            List.of(fit.withConstraints(inputs.constraints()).estimate(own)))
                    .orElseGet(() -> single(inputs.constraints()).estimate(only(own), onlyMode()))
                    .stream()
                    .map(estimate -> withMassWarnings(estimate, data))
                    .toList();
        } catch (FitFailure ofMasses) {
            return Collections.nCopies(entry.names().size(), ofMasses.estimate());
        }
    }

    /** The slower, fuller look that a single data set deserves. The deltaB of its profile and map is that of the entry's first mode. */
    public List<Analysis> analyse(Observations data) {
        try {
            Map<Channel, Observation> own = own(data, entry.inputs());
            return joint
                    .map(fit -> List.of(fit.withConstraints(entry.constraints()).analyse(own)))
                    .orElseGet(() -> single(entry.constraints()).analyse(only(own), onlyMode()))
                    .stream()
                    .map(found -> new Analysis(
                            withMassWarnings(found.estimate(), data), found.branches(), found.profile(), found.map()))
                    .toList();
        } catch (FitFailure ofMasses) {
            return Collections.nCopies(entry.names().size(), Analysis.failed(ofMasses.estimate()));
        }
    }

    /** The cumulative functions behind each of its estimates; none for another method. */
    public MethodPictures pictures(Observations data) {
        Map<String, List<OrderingPicture>> named = new LinkedHashMap<>();
        try {
            if (decays.get(0) instanceof Pictured pictured) {
                pictured.pictures(only(own(data, entry.inputs())))
                        .forEach(own -> named.put(entry.names().get(named.size()), own));
            }
        } catch (FitFailure ofMasses) {
            // The estimate says why, and there is nothing to draw.
        }
        return new MethodPictures(entry.decays().get(0).decay().model().plot(), named);
    }

    private Estimate withMassWarnings(Estimate estimate, Observations data) {
        Estimate warned = estimate;
        for (DecayFit fit : entry.decays()) {
            for (Warning warning : fit.channels().stream()
                    .flatMap(channel -> data.weighted(fit, channel).stream())
                    .flatMap(own -> own.warnings().stream())
                    .toList()) {
                warned = warned.withWarning(warning);
            }
        }
        return warned;
    }

    private ModeEstimator single(List<Measurement> constraints) {
        return decays.get(0) instanceof FitEstimator fit
                ? fit.withConstraints(constraints)
                : ModeEstimator.of(decays.get(0));
    }

    private Mode onlyMode() {
        return Mode.only(modes.suffix(entry.modes().get(0)));
    }

    private JointFit join() {
        if (!decays.stream().allMatch(JointFit::takes)) {
            throw entry.tooManyChannels();
        }
        JointFit fit = JointFit.of(modes.forFit());
        for (String mode : entry.modes()) {
            fit = fit.withBounds(modes.written(mode), entry.search().bounds(modes, mode));
        }
        for (int k = 0; k < decays.size(); k++) {
            fit = fit.withDecay(entry.decays().get(k).decay().name(), decays.get(k));
        }
        return fit;
    }

    private Map<Channel, Observation> own(Observations data, ExternalInputs inputs) {
        Map<Channel, Observation> own = new HashMap<>();
        for (DecayFit fit : entry.decays()) {

            for (Channel channel : fit.channels()) {
                data.of(fit, channel)
                        .ifPresent(observation -> own.put(
                                modes.written(channel),
                                inputs.addedTo(observation, fit.decay().name())));
            }
        }
        return own;
    }

    private Observation only(Map<Channel, Observation> own) {
        return requireNonNull(own.get(modes.written(entry.channels().get(0))), "the estimator's channel has no events");
    }
}
