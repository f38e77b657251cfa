package org.gammatoys.runner.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.extractor.Observation;
import org.gammatoys.generator.Envelope;
import org.gammatoys.generator.Toy;
import org.gammatoys.generator.ToyGenerator;
import org.gammatoys.generator.ToyId;
import org.gammatoys.runner.io.Program;
import org.gammatoys.runner.results.ToyResult;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** One point of a study, prepared. It may be shared between threads. */
public final class Experiment {
    private final Study study;
    private final StudyPoint point;
    private final ToyGenerator generator;
    private final List<Estimator> estimators;

    Experiment(Study study, StudyPoint point, ToyGenerator generator, List<Estimator> estimators) {
        this.study = study;
        this.point = point;
        this.generator = generator;
        this.estimators = estimators;
    }

    /** The events of one toy. */
    public static Toy events(Study study, StudyPoint point, int toy) {
        Memory.toysAtOnce(study, point);
        return generate(study, generator(study, point, Envelope.of(point.setup().model())), study.id(point, toy));
    }

    static ToyGenerator generator(Study study, StudyPoint point, Envelope envelope) {
        try {
            return ToyGenerator.of(
                    envelope, point.truth(), point.yields(), point.setup().detector());
        } catch (IllegalArgumentException e) {
            throw study.where().error("events: " + e.getMessage());
        }
    }

    Toy events(int index) {
        return generate(study, generator, study.id(point, index));
    }

    Optional<ToyResult> run(int index, Faults faults) {
        ToyId id = study.id(point, index);
        Toy toy = events(index);
        Observation observation = Observation.of(toy.data(), id.analysisSeed(), id.externalPull());
        List<Estimate> estimates = new ArrayList<>();
        for (int k = 0; k < estimators.size(); k++) {
            try {
                List<Estimate> own = estimators.get(k).estimate(observation);
                int expected = point.setup().entries().get(k).names().size();
                if (own.size() != expected) {
                    throw new IllegalStateException(
                            "it gave " + own.size() + " estimates for " + expected + " variants");
                }
                estimates.addAll(own);
            } catch (RuntimeException | AssertionError | StackOverflowError e) {
                faults.add(point.setup().entries().get(k), point.index(), index, e);
                return Optional.empty();
            }
        }
        return Optional.of(new ToyResult(
                point.index(), index, List.copyOf(estimates), toy.overflows(), toy.lostEvents(), Program.VERSION));
    }

    private static Toy generate(Study study, ToyGenerator generator, ToyId id) {
        try {
            return generator.generate(id);
        } catch (IllegalArgumentException e) {
            throw study.where().error("detector: " + e.getMessage());
        }
    }
}
