package org.gammatoys.runner.toys;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.gammatoys.extractor.cumulative.Cumulative;
import org.gammatoys.runner.io.Parallel;
import org.gammatoys.runner.io.Program;
import org.gammatoys.runner.results.Results;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.results.ToyResult;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.FirstToy;
import org.gammatoys.runner.study.Sampling;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** Runs the toys that a folder lacks, one point after another. */
public final class Runner {
    private final Study study;
    private final int threads;
    private final SharedWork shared = new SharedWork();
    private final Optional<PreparedPoint> first;
    private final Toys ofFirst;

    /** The toys of one point, by their numbers. A toy that meets a programming error adds that to the faults, and has no result. */
    private interface Toys {
        Optional<ToyResult> run(int index, Faults faults);
    }

    /** Takes finished toys, from any thread. */
    private interface Store {
        void add(ToyResult toy) throws IOException;
    }

    /** Prepares the first point, so that what is wrong with a study shows before any folder is touched. */
    public Runner(Study study, int threads) {
        this.study = study;
        this.threads = threads;
        study.points().forEach(point -> Memory.toysAtOnce(study, point));
        requireRunnable(study);
        StudyPoint point = study.points().get(0);
        first = point.table().isPresent()
                ? Optional.empty()
                : Optional.of(new PreparedPoint(study, point, shared, threads));
        ofFirst = first.<Toys>map(prepared -> prepared::run).orElseGet(() -> prepare(point));
    }

    /** Refuses a study whose first point cannot be prepared. The heap is not judged, since it may run elsewhere. */
    public static void check(Study study) {
        requireRunnable(study);
        StudyPoint point = study.points().get(0);
        point.table()
                .ifPresentOrElse(
                        table -> new TableToys(point, table),
                        () -> new PreparedPoint(study, point, new SharedWork(), 1));
    }

    private static void requireRunnable(Study study) {
        study.points().forEach(point -> point.setup().entries().forEach(EstimatorEntry::requireRunnable));
    }

    /** Calls {@code progress}, from any thread, after each toy. A toy that meets a programming error is not stored. */
    public Faults run(ResultsFolder folder, Runnable progress) throws IOException {
        Faults faults = runMissing(folder.results(), folder::append, progress);
        folder.finish(List.of());
        faults.write(folder.path());
        return faults;
    }

    /** Runs every toy and writes nothing. With no folder to keep the others in, a programming error is thrown. */
    public Results runInMemory(Runnable progress) throws IOException {
        Collection<ToyResult> toys = new ConcurrentLinkedQueue<>();
        runMissing(new Results(study, List.of()), toys::add, progress).throwFirst();
        return new Results(study, toys);
    }

    private Faults runMissing(Results done, Store store, Runnable progress) throws IOException {
        Faults faults = new Faults();
        for (StudyPoint point : study.points()) {
            int[] missing = done.missing(point);
            if (missing.length > 0) {
                Toys prepared = point.index() == 0 ? ofFirst : prepare(point);
                Parallel.forEach(missing.length, Math.min(threads, Memory.toysAtOnce(study, point)), k -> {
                    Optional<ToyResult> toy = prepared.run(missing[k], faults);
                    if (toy.isPresent()) {
                        store.add(toy.get());
                    }
                    progress.run();
                });
            }
        }
        return faults;
    }

    /** The study's first toy, from the point that is already prepared. */
    public FirstToy firstToy() {
        return study.points().get(0).sampling() == Sampling.SUMS
                ? firstToy(study)
                : first.orElseThrow().firstToy();
    }

    /** What it has prepared, for a forecast of the same study. */
    public SharedWork shared() {
        return shared;
    }

    /** The same for a study that is not being run. Only the estimators that are drawn need to be prepared. */
    public static FirstToy firstToy(Study study) {
        StudyPoint point = study.points().get(0);
        if (point.sampling() == Sampling.SUMS) {
            return new FirstToy(Map.of(), List.of());
        }
        Memory.toysAtOnce(study, point);
        return new PreparedPoint(
                        study,
                        point.withEntries(entry -> entry.refusal().isEmpty()
                                && entry.decays().get(0).method() instanceof Cumulative),
                        new SharedWork(),
                        1)
                .firstToy();
    }

    private Toys prepare(StudyPoint point) {
        if (point.table().isEmpty()) {
            return new PreparedPoint(study, point, shared, threads)::run;
        }
        TableToys tables = new TableToys(point, point.table().get());
        return (index, faults) -> Optional.of(
                new ToyResult(point.index(), index, tables.run(study.id(point, index)), 0, 0, Program.VERSION));
    }
}
