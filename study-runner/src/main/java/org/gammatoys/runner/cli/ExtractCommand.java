package org.gammatoys.runner.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gammatoys.events.Sample;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.around.ToysAroundFits;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.data.events.EventWriter;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.extract.ExtractionJson;
import org.gammatoys.runner.extract.ExtractionRunner;
import org.gammatoys.runner.report.ExtractionReport;
import org.gammatoys.runner.report.ExtractionTables;
import org.gammatoys.runner.report.Page;
import org.gammatoys.runner.results.JsonFile;
import org.gammatoys.runner.study.Blinding;
import org.gammatoys.runner.studyfile.FitStudyReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "extract",
        description =
                "Run a study's estimators on your own events: ROOT trees, CSV or other text, NumPy .npy and .npz, or Mathematica lists. With no files, it reads the study's data. Or run them on a table of binned yields.")
final class ExtractCommand extends Action {
    private static final int USUAL_TOYS = 1000;

    @Mixin
    private StudyArgument argument;

    @CommandLine.Parameters(
            index = "1..*",
            paramLabel = "EVENTS",
            description =
                    "Files that say which sample each event is in. To pick a tree, add :NAME to a ROOT file's path.")
    private List<Path> labelled = new ArrayList<>();

    @Option(names = "--b-plus", paramLabel = "FILE", description = "The B+ events.")
    private @Nullable Path bPlus;

    @Option(names = "--b-minus", paramLabel = "FILE", description = "The B- events.")
    private @Nullable Path bMinus;

    @Option(names = "--d", paramLabel = "FILE", description = "The flavour-tagged D0 events.")
    private @Nullable Path d;

    @Option(names = "--cp-even", paramLabel = "FILE", description = "The events of CP-even D mesons.")
    private @Nullable Path cpEven;

    @Option(names = "--cp-odd", paramLabel = "FILE", description = "The events of CP-odd D mesons.")
    private @Nullable Path cpOdd;

    @Option(names = "--dd", paramLabel = "FILE", description = "The DD pairs: s12, s13, tag12, tag13.")
    private @Nullable Path dd;

    @Option(
            names = "--yields",
            paramLabel = "FILE",
            description = "Fit this table instead of events: decay, mode, sample, bin, yield and, optionally, error.")
    private @Nullable Path yields;

    @Option(
            names = "--columns",
            paramLabel = "MAP",
            description =
                    "The files' own column names, numbers or formulas, as in charge=B_ID,s12=m2Minus/1e6,s13=m2Plus/1e6,weight=sw. weight=- takes no weights.")
    private @Nullable String columns;

    @Option(names = "--tree", paramLabel = "NAME", description = "The tree to read, in ROOT files that have several.")
    private @Nullable String tree;

    @Option(names = "--json", description = "Print JSON instead of tables.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Also write estimates.json, a report, and for each estimator the study of toys around its fit.")
    private @Nullable Path folder;

    @Option(
            names = "--weights",
            paramLabel = "FILE",
            description = "Also write the events, each B event with its mass and its sWeight: .csv, .tsv or .npz.")
    private @Nullable Path weights;

    @Option(
            names = "--blind",
            paramLabel = "PHRASE",
            description =
                    "Show the values with hidden offsets that follow from this phrase, and nothing that gives them away.")
    private @Nullable String blind;

    @Option(
            names = "--toys",
            paramLabel = "N",
            description =
                    "Run N toys at each estimator's fitted values, for its bias, pulls, p-value and a calibrated gamma.")
    private @Nullable Integer toys;

    @Mixin
    private Threads threads;

    @Mixin
    private MeasurementOptions measurement;

    @Mixin
    private PdfOption pdf;

    /** The fits before any blinding, once they are made. */
    private Optional<ToysAroundFits> around = Optional.empty();

    @Override
    void run() throws IOException {
        boolean asPdf = pdf.given(folder != null, "add --out DIR");
        int count = toys == null ? 0 : inRange("--toys", toys, 2, ToysAroundFits.MAX_TOYS);
        int cores = threads.count();
        FitStudyReader study = argument.file().with(Blinding.KEY, blind).forFits();
        if (study.keys().find(Blinding.KEY).isPresent()) {
            requireNothingOpen();
        }
        measurement.requireFreeFile();
        if (folder != null) {
            Page.requireFree(folder, "extract");
        }
        Optional<EventOutput> weighted = weights == null ? Optional.empty() : Optional.of(weightsFile(weights));
        ExtractionRunner runner = new ExtractionRunner(
                study, measurement::requireCandidate, open -> withToys(new ToysAroundFits(study, open), count, cores));
        Extraction extraction = yields == null ? fitEvents(runner) : fitYields(runner, yields);
        extraction.allWarnings().forEach(this::warn);
        print(json ? ExtractionJson.of(extraction) : ExtractionTables.text(extraction));
        if (folder != null) {
            JsonFile.ESTIMATES.write(folder, ExtractionJson.of(extraction));
            if (!extraction.isBlind()) {
                around.orElseThrow()
                        .write(
                                folder,
                                count == 0 ? USUAL_TOYS : count,
                                file -> err().println("Study of toys: " + file),
                                this::warn);
            }
            write(ExtractionReport.of(extraction), folder, cores, asPdf);
        }
        measurement.write(extraction, this);
        if (weighted.isPresent()) {
            if (!(extraction.data() instanceof Extraction.OfEvents events)
                    || events.massFits().isEmpty()) {
                throw new InputException(
                        "--weights: no mass fit was made, so there are no sWeights. That takes 'detector.mass', and events with masses");
            }
            weighted.get().write(events.weighted(), out());
            err().println("Weights: " + weights);
        }
    }

    private void requireNothingOpen() throws IOException {
        measurement.requireNone(
                "the fit is blind, and that file would hold its true x and y. Write it after you unblind");
        if (weights != null) {
            throw new InputException(
                    "--weights: the fit is blind, and that file would hold the signal's yields by charge. Write it after you unblind");
        }
        if (folder != null
                && JsonFile.ESTIMATES
                        .read(folder)
                        .filter(earlier -> !ExtractionJson.isBlind(earlier))
                        .isPresent()) {
            throw new InputException(
                    folder
                            + ": this holds an unblinded fit, whose plots would stay beside the blind ones. Choose another folder with --out");
        }
    }

    private Extraction withToys(ToysAroundFits fits, int count, int cores) {
        around = Optional.of(fits);
        if (count == 0) {
            return fits.open();
        }
        int estimators = fits.open().analyses().size();
        err().println("Running " + count + " toys around "
                + (estimators == 1 ? "the fit." : "each of " + estimators + " fits."));
        try (Progress progress = new Progress(err(), "toys", 0, (long) count * estimators, "Stopped.")) {
            return fits.run(count, cores, () -> progress.step(1));
        }
    }

    /** A file of masses without weights may be the very data that are fitted, so only an earlier file of sWeights is replaced. */
    private static EventOutput weightsFile(Path file) throws IOException {
        EventOutput output = EventOutput.of("--weights", file);
        if (output.isStandardOutput()) {
            throw new InputException("--weights: the results take standard output; give the name of a file");
        }
        if (Files.isRegularFile(file) && !EventWriter.hasSWeights(file)) {
            throw new InputException("--weights: " + file + " exists, and holds other events; it is left as it is");
        }
        return output;
    }

    private Extraction fitYields(ExtractionRunner runner, Path table) {
        if (!labelled.isEmpty() || !filesBySample().isEmpty()) {
            throw new InputException("--yields: give either a table of yields or files of events, not both");
        }
        return runner.yields(
                columns == null ? Columns.STANDARD : Columns.parseForYields(columns), table, folder != null);
    }

    private Extraction fitEvents(ExtractionRunner runner) {
        Map<Sample, Path> bySample = filesBySample();
        boolean ofStudy = labelled.isEmpty() && bySample.isEmpty();
        if (ofStudy && runner.reader().read().data().isEmpty()) {
            throw new InputException(
                    "give a file of EVENTS, or one for each sample with --b-plus, --b-minus and --d, or a table with --yields; or name the files in the study's 'data'");
        }
        if (ofStudy && (columns != null || tree != null)) {
            throw new InputException(
                    "--columns and --tree are for files on the command line; the study's 'data' names its own columns and trees");
        }
        return runner.events(columns == null ? Columns.STANDARD : Columns.parse(columns), tree, labelled, bySample);
    }

    private Map<Sample, Path> filesBySample() {
        Map<Sample, Path> files = new EnumMap<>(Sample.class);
        files.put(Sample.B_PLUS, bPlus);
        files.put(Sample.B_MINUS, bMinus);
        files.put(Sample.D, d);
        files.put(Sample.CP_EVEN, cpEven);
        files.put(Sample.CP_ODD, cpOdd);
        files.put(Sample.DD, dd);
        files.values().removeIf(Objects::isNull);
        return files;
    }
}
