package org.gammatoys.runner.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.extractor.Assumptions;
import org.gammatoys.extractor.Estimator;
import org.gammatoys.generator.Envelope;
import org.gammatoys.generator.ToyGenerator;
import org.gammatoys.runner.io.Parallel;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.study.Entry;
import org.gammatoys.runner.study.Point;
import org.gammatoys.runner.study.Study;

/** Runs the toys that a folder lacks, one point after another. */
public final class Runner {
    private final Study study;
    private final int threads;
    private final Map<AmplitudeModel, Envelope> envelopes = new ConcurrentHashMap<>();
    private final Experiment first;

    /** Prepares the first point, so that what is wrong with a study shows before any folder is touched. */
    public Runner(Study study, int threads) throws IOException {
        this.study = study;
        this.threads = threads;
        study.points().forEach(point -> Memory.toysAtOnce(study, point));
        first = prepare(study.points().get(0));
    }

    /** Refuses a study whose first point cannot be prepared. The heap is not judged, since it may run elsewhere. */
    public static void check(Study study) {
        Point first = study.points().get(0);
        Experiment.generator(study, first, Envelope.of(first.setup().model()));
        first.setup().estimators();
    }

    /** Calls {@code progress}, from any thread, after each toy. */
    public void run(ResultsFolder folder, Runnable progress) throws IOException {
        for (Point point : study.points()) {
            int[] missing = folder.results().missing(point);
            if (missing.length > 0) {
                Experiment experiment = point.index() == 0 ? first : prepare(point);
                Parallel.forEach(missing.length, Math.min(threads, Memory.toysAtOnce(study, point)), k -> {
                    folder.append(experiment.run(missing[k]));
                    progress.run();
                });
            }
        }
        folder.finish(List.of());
    }

    private Experiment prepare(Point point) throws IOException {
        List<Entry> entries = point.setup().entries();
        Assumptions assumptions = point.setup().assumptions();
        ToyGenerator[] generator = new ToyGenerator[1];
        Estimator[] estimators = new Estimator[entries.size()];
        Parallel.forEach(1 + entries.size(), Parallel.forBulkyTasks(threads), k -> {
            if (k == 0) {
                generator[0] = Experiment.generator(
                        study, point, envelopes.computeIfAbsent(point.setup().model(), Envelope::of));
            } else {
                estimators[k - 1] = entries.get(k - 1).prepare(assumptions);
            }
        });
        return new Experiment(study, point, generator[0], List.of(estimators));
    }
}
