package org.gammatoys.runner.toys;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.internal.algebra.Lazy;
import org.gammatoys.extractor.internal.external.ExternalInputs;
import org.gammatoys.generator.Envelope;
import org.gammatoys.generator.ToyId;
import org.gammatoys.runner.estimate.ExpectedData;
import org.gammatoys.runner.estimate.JointEstimator;
import org.gammatoys.runner.estimate.Observations;
import org.gammatoys.runner.estimate.ToyEvents;
import org.gammatoys.runner.estimate.ToySums;
import org.gammatoys.runner.io.Parallel;
import org.gammatoys.runner.io.Program;
import org.gammatoys.runner.results.ToyResult;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.FirstToy;
import org.gammatoys.runner.study.Sampling;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** One point of a study, prepared. It may be shared between threads. */
public final class PreparedPoint {
    private final Study study;
    private final StudyPoint point;
    private final ChannelGenerator generator;
    private final List<JointEstimator> estimators;
    private final List<ExternalInputs.Truth> truths;
    private final Optional<ToySums> sums;

    /** Prepares the generator, and each estimator for each of its decays, side by side. */
    PreparedPoint(Study study, StudyPoint point, SharedWork shared, int threads) {
        this.study = study;
        this.point = point;
        if (point.sampling() == Sampling.SUMS) {
            point.setup().entries().forEach(ToySums::requireSums);
            ExpectedData expected = shared.expected(study, point);
            estimators = shared.preparations().of(point.setup(), threads, expected.preparation());
            sums = Optional.of(new ToySums(point, estimators, expected));
            generator = new ChannelGenerator(study, point, shared::envelope, sums.get()::needsEvents);
        } else {
            Supplier<ChannelGenerator> all =
                    Lazy.of(() -> new ChannelGenerator(study, point, shared::envelope, (channel, sample) -> true));
            estimators = shared.preparations().of(point.setup(), threads, List.of(Lazy.ahead(all)));
            sums = Optional.empty();
            generator = all.get();
        }
        truths = Parallel.map(estimators, Parallel.forBulkyTasks(threads), estimator -> estimator.truth(point));
    }

    /** The events of one toy. */
    public static ToyEvents events(Study study, StudyPoint point, int toy) {
        if (point.sampling() == Sampling.SUMS) {
            throw study.where()
                    .error(
                            point.table().isPresent()
                                    ? "table: toys of a table of yields have no events to write"
                                    : "sampling: toys of sums have no events to write; use 'sampling: events'");
        }
        Memory.toysAtOnce(study, point);
        return new ChannelGenerator(study, point, Envelope::of, (channel, sample) -> true).generate(toy);
    }

    ToyEvents events(int index) {
        return generator.generate(index);
    }

    FirstToy firstToy() {
        ToyEvents toy = events(0);
        Observations observations = observe(toy, study.id(point, 0));
        return new FirstToy(
                toy.channels(),
                estimators.stream()
                        .map(estimator -> estimator.pictures(observations))
                        .toList());
    }

    Optional<ToyResult> run(int index, Faults faults) {
        ToyId id = study.id(point, index);
        ToyEvents toy = events(index);
        Observations observations = observe(toy, id);
        List<Estimate> estimates = new ArrayList<>();
        List<JointEstimator> fits = sums.map(own -> own.draw(id)).orElse(estimators);
        for (int k = 0; k < fits.size(); k++) {
            JointEstimator estimator = fits.get(k);
            EstimatorEntry entry = estimator.entry();
            try {
                List<Estimate> own = estimator.estimate(observations, point.drawn(entry, truths.get(k), id));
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

    private Observations observe(ToyEvents toy, ToyId id) {
        return new Observations(
                point.setup().modes(), toy.observations(id, point.setup().modes()));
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
