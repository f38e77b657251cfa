package org.gammatoys.runner.toys;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.events.Channel;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Observation;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.generator.Envelope;
import org.gammatoys.generator.ToyId;
import org.gammatoys.runner.estimate.JointEstimator;
import org.gammatoys.runner.estimate.ToyEvents;
import org.gammatoys.runner.io.Parallel;
import org.gammatoys.runner.io.Program;
import org.gammatoys.runner.results.ToyResult;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.FirstToy;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** One point of a study, prepared. It may be shared between threads. */
public final class PreparedPoint {
    private final Study study;
    private final StudyPoint point;
    private final ChannelGenerator generator;
    private final List<Prepared> estimators;

    /** An entry, and for each decay with measured phases the true ones in its bins, which toys draw theirs around. */
    private record Prepared(JointEstimator estimator, Map<String, Measurement> truePhases) {}

    /** Prepares the generator, and each estimator for each of its decays, side by side. */
    PreparedPoint(Study study, StudyPoint point, Function<AmplitudeModel, Envelope> envelopes, int threads) {
        this.study = study;
        this.point = point;
        ChannelGenerator[] made = new ChannelGenerator[1];
        estimators = Parallel.map(
                JointEstimator.of(
                        point.setup(), threads, () -> made[0] = new ChannelGenerator(study, point, envelopes)),
                Parallel.forBulkyTasks(threads),
                estimator -> new Prepared(estimator, estimator.truePhases()));
        generator = made[0];
    }

    /** The events of one toy. */
    public static ToyEvents events(Study study, StudyPoint point, int toy) {
        Memory.toysAtOnce(study, point);
        return new ChannelGenerator(study, point, Envelope::of).generate(toy);
    }

    ToyEvents events(int index) {
        return generator.generate(index);
    }

    FirstToy firstToy() {
        ToyEvents toy = events(0);
        Map<Channel, Observation> observations =
                toy.observations(study.id(point, 0), point.setup().modes());
        return new FirstToy(
                toy.channels(),
                estimators.stream()
                        .map(prepared -> prepared.estimator.pictures(observations))
                        .toList());
    }

    Optional<ToyResult> run(int index, Faults faults) {
        ToyId id = study.id(point, index);
        ToyEvents toy = events(index);
        Map<Channel, Observation> observations =
                toy.observations(id, point.setup().modes());
        List<Estimate> estimates = new ArrayList<>();
        for (Prepared prepared : estimators) {
            EstimatorEntry entry = prepared.estimator.entry();
            try {
                ExternalInputs drawn = prepared.estimator
                        .inputs()
                        .withDrawnPhases(
                                prepared.truePhases, decay -> id.ofDecay(decay).phasesSeed())
                        .withDrawnConstraints(point.truth(), point::truth, id::measurementSeed);
                List<Estimate> own = prepared.estimator.estimate(observations, drawn);
                int expected = entry.names().size();
                if (own.size() != expected) {
                    throw new IllegalStateException(
                            "it gave " + own.size() + " estimates for " + expected + " variants");
                }
                own.forEach(estimate -> estimates.add(whole(estimate, entry)));
            } catch (RuntimeException | AssertionError | StackOverflowError e) {
                faults.add(entry, point.index(), index, e);
                return Optional.empty();
            }
        }
        return Optional.of(new ToyResult(
                point.index(), index, List.copyOf(estimates), toy.overflows(), toy.lostEvents(), Program.VERSION));
    }

    /** A residual takes all three values, so a fit that lacks one has failed. */
    private Estimate whole(Estimate estimate, EstimatorEntry entry) {
        return point.setup().modes().parameters(entry.modes().get(0)).stream()
                .filter(parameter -> {
                    double value = estimate.get(parameter.key());
                    return estimate.status() != Estimate.Status.FAILED
                            && !(Double.isFinite(value) && (parameter.isAngle() || value >= 0));
                })
                .findFirst()
                .map(parameter -> Estimate.failed("the method gave no valid value of " + parameter.key()))
                .orElse(estimate);
    }
}
