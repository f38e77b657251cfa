package org.gammatoys.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputFile;
import org.gammatoys.runner.around.ToysAroundFits;
import org.gammatoys.runner.cluster.Jobs;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.extract.ExtractionRunner;
import org.gammatoys.runner.forecast.Forecaster;
import org.gammatoys.runner.report.Page;
import org.gammatoys.runner.results.ResultsFolder;
import org.gammatoys.runner.study.Blinding;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.studyfile.FitStudyReader;
import org.gammatoys.runner.studyfile.StudyFile;
import org.gammatoys.runner.toys.Faults;
import org.gammatoys.runner.toys.Findings;
import org.gammatoys.runner.toys.Runner;
import org.gammatoys.runner.toys.SharedWork;

/**
 * A study file, to run as {@code gammatoys run} does or to fit events with as {@code gammatoys extract} does. It is
 * immutable, and prints nothing: read the results' warnings.
 *
 * <p>Bad input throws an {@link IllegalArgumentException} with the command's message, which names file, line and cause.
 * The study's keys are checked when it is used, since {@code extract} needs fewer of them than {@code run}.
 */
public final class ToyStudy {
    private final StudyFile file;
    private final int threads;
    private final Columns columns;
    private final int toysAroundFits;

    private ToyStudy(StudyFile file, int threads, Columns columns, int toysAroundFits) {
        this.toysAroundFits = toysAroundFits;
        this.file = file;
        this.threads = threads;
        this.columns = columns;
    }

    private ToyStudy(StudyFile file) {
        this(file, Runtime.getRuntime().availableProcessors(), Columns.STANDARD, 0);
    }

    /** The study file at this path, or else the shipped study of this name, such as "paper". */
    public static ToyStudy read(String pathOrName) {
        return new ToyStudy(StudyFile.find(pathOrName));
    }

    /** The study file at this path. */
    public static ToyStudy read(Path file) {
        return new ToyStudy(StudyFile.of(InputFile.of(file)));
    }

    /** Replaces the study's number of toys, as {@code --toys} does. */
    public ToyStudy withToys(int toys) {
        return new ToyStudy(file.with("toys", Integer.toString(toys)), threads, columns, toysAroundFits);
    }

    /** Replaces the study's seed, as {@code --seed} does. */
    public ToyStudy withSeed(long seed) {
        return new ToyStudy(file.with("seed", Long.toString(seed)), threads, columns, toysAroundFits);
    }

    /** Runs the code in these Java sources or jars, as {@code --extension} does. They replace any given before. */
    public ToyStudy withExtensions(Path... sourcesOrJars) {
        return new ToyStudy(file.withExtensions(List.of(sourcesOrJars)), threads, columns, toysAroundFits);
    }

    /** Runs toys on this many threads, instead of one for each core. Results do not depend on it. */
    public ToyStudy withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("threads: must be at least 1, not " + count);
        }
        return new ToyStudy(file, count, columns, toysAroundFits);
    }

    /** Blinds the fits of {@code extract} and {@code extractYields}, as {@code --blind} does. */
    public ToyStudy withBlinding(String phrase) {
        return new ToyStudy(file.with(Blinding.KEY, requireNonNull(phrase)), threads, columns, toysAroundFits);
    }

    /** Has {@code extract} and {@code extractYields} run this many toys around each fit, as {@code extract --toys} does. */
    public ToyStudy withToysAroundFits(int toys) {
        if (toys < 2 || toys > ToysAroundFits.MAX_TOYS) {
            throw new IllegalArgumentException("toys: must be from 2 to " + ToysAroundFits.MAX_TOYS + ", not " + toys);
        }
        return new ToyStudy(file, threads, columns, toys);
    }

    /** Names the event files' own columns, as {@code --columns} does: "s12=m2Minus,s13=m2Plus,weight=sw". */
    public ToyStudy withColumns(String map) {
        return new ToyStudy(file, threads, Columns.parse(map), toysAroundFits);
    }

    /**
     * Runs the toys, and writes nothing.
     *
     * @throws IOException if the generator's envelope was too low for the results to be trusted
     * @throws IllegalStateException if an estimator's code threw, with that as its cause
     */
    public StudyResult run() throws IOException {
        Study study = file.study();
        Findings findings = Findings.of(new Runner(study, threads).runInMemory(() -> {}), List.of());
        findings.overflows().requireHarmless();
        return new StudyResult(findings, study.warnings());
    }

    /**
     * Runs the toys that a results folder lacks, as {@code run --out folder --no-plots} does. Each is stored as it
     * finishes, and {@code gammatoys report} can draw the folder.
     *
     * @throws IOException if the folder cannot be written, an estimator's code threw, or the generator's envelope was
     *     too low; the finished toys are kept
     */
    public StudyResult run(Path folder) throws IOException {
        Study study = file.study();
        Runner runner = new Runner(study, threads);
        List<String> warnings = new ArrayList<>(study.warnings());
        try (ResultsFolder results = ResultsFolder.open(folder, study, warnings::add)) {
            Faults faults = runner.run(results, () -> {});
            Findings findings = Findings.recorded(results, faults.sentences());
            findings.overflows().requireHarmless();
            faults.requireNone(folder);
            if (Files.exists(folder.resolve(Page.NAME))) {
                warnings.add(Page.staleWarning(Jobs.quote(folder.toString())));
            }
            return new StudyResult(findings, warnings);
        }
    }

    /** Fits the expected data, as {@code gammatoys forecast} does. The study needs no seed or toys. */
    public ForecastResult forecast() {
        return new ForecastResult(new Forecaster(file.withoutToys(), new SharedWork(), threads).all(() -> {}));
    }

    /**
     * Fits the events of files that say which sample each event is in; or with no files, the study's {@code data}. A path
     * may name a tree, as "dk.root:Tuple/DecayTree" does.
     */
    public ExtractionResult extract(Path... files) {
        return extract(List.of(files), Map.of());
    }

    /** Fits the events of one file for each sample. */
    public ExtractionResult extract(Map<Sample, Path> files) {
        return extract(List.of(), files);
    }

    /** Fits a table of binned yields, as {@code extract --yields} does. {@link #withColumns} is for events, and does not apply. */
    public ExtractionResult extractYields(Path table) {
        return new ExtractionResult(runner(file.forFits()).yields(Columns.STANDARD, table, false));
    }

    /** The same, for a table with its own names for the columns: "yield=nSig,error=nSigErr". */
    public ExtractionResult extractYields(Path table, String ownColumns) {
        return new ExtractionResult(runner(file.forFits()).yields(Columns.parseForYields(ownColumns), table, false));
    }

    private ExtractionResult extract(List<Path> labelled, Map<Sample, Path> bySample) {
        FitStudyReader study = file.forFits();
        boolean ofStudy = labelled.isEmpty() && bySample.isEmpty();
        if (ofStudy && study.read().data().isEmpty()) {
            throw new IllegalArgumentException("give at least one file of events, or name them in the study's 'data'");
        }
        if (ofStudy && !columns.equals(Columns.STANDARD)) {
            throw new IllegalArgumentException(
                    "withColumns is for files that are given; the study's 'data' names its own columns");
        }
        return new ExtractionResult(runner(study).events(columns, null, labelled, bySample));
    }

    private ExtractionRunner runner(FitStudyReader study) {
        return new ExtractionRunner(
                study,
                setup -> {},
                open -> toysAroundFits == 0
                        ? open
                        : new ToysAroundFits(study, open).run(toysAroundFits, threads, () -> {}));
    }
}
