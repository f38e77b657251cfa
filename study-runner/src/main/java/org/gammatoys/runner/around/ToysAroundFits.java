package org.gammatoys.runner.around;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.extract.ToyCheck;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.io.SealedFile;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.stats.Performance;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.studyfile.FitStudyReader;
import org.gammatoys.runner.toys.Findings;
import org.gammatoys.runner.toys.Runner;

/** Makes toys around each fit of an extraction, which must not be blinded yet. */
public record ToysAroundFits(FitStudyReader reader, Extraction open) {
    public static final int MAX_TOYS = 1_000_000;

    /** The extraction with its toys. It calls {@code progress}, from any thread, after each toy. */
    public Extraction run(int toys, int threads, Runnable progress) {
        return new Extraction(
                open.study(),
                open.data(),
                open.warnings(),
                open.analyses().stream()
                        .map(fit -> fit.with(check(fit, toys, threads, progress)))
                        .toList());
    }

    private ToyCheck check(Extraction.Named fit, int count, int threads, Runnable progress) {
        Estimate estimate = fit.analysis().estimate();
        if (estimate.status() == Estimate.Status.FAILED) {
            return ToyCheck.none("The fit failed, so there are no values to draw toys at.");
        }
        try {
            StudyOfToys toys = StudyOfToys.of(reader, open, fit, count);
            Performance found = run(toys, threads, progress);
            Optional<Belt> belt = Belt.of(found, moves -> {
                try {
                    return Optional.of(run(StudyOfToys.of(reader, open, fit, count, moves), threads, progress));
                } catch (InputException outOfRange) {
                    return Optional.empty();
                }
            });
            return new Calibration(toys, found, belt, estimate).check();
        } catch (InputException e) {
            // The reason may name a fitted value or a yield.
            return ToyCheck.none("No toys could be made at the fitted values: "
                    + (open.study().blinding().isPresent()
                            ? String.valueOf(e.getMessage()).replaceAll("\\d+(\\.\\d+)?", "#")
                            : e.getMessage())
                    + ".");
        }
    }

    private static Performance run(StudyOfToys toys, int threads, Runnable progress) {
        try {
            Findings findings = Findings.of(new Runner(toys.study(), threads).runInMemory(progress), List.of());
            findings.overflows().requireHarmless();
            return findings.summary().ensembles().get(0).estimators().get(toys.estimate());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes each fit's study into a folder, with the files that it needs. It says what it wrote, and what it could not. */
    public void write(Path folder, int toys, Consumer<Path> written, Consumer<String> warnings) throws IOException {
        Set<String> taken = new HashSet<>();
        for (Extraction.Named fit : open.analyses()) {
            String name = Text.fileName("toys-" + fit.name());
            SealedFile file = new SealedFile(folder.resolve(
                    (taken.add(name.toLowerCase(Locale.ROOT)) ? name : Text.fingerprinted(name, fit.name()))
                            + ".yaml"));
            Optional<String> obstacle = file.obstacle();
            if (obstacle.isPresent()) {
                warnings.accept(file.path() + obstacle.get()
                        + ", so it is left as it is. It is not the study of toys around this fit.");
            } else if (fit.analysis().estimate().status() == Estimate.Status.FAILED) {
                Files.deleteIfExists(file.path());
            } else {
                try {
                    Study study = StudyOfToys.of(reader, open, fit, toys).study();
                    for (Study.StoredFile input : study.inputs().values()) {
                        SafeFiles.write(folder.resolve(input.name()), input.content());
                    }
                    file.write(study.stored());
                    written.accept(file.path());
                } catch (InputException e) {
                    Files.deleteIfExists(file.path());
                    warnings.accept(
                            fit.name() + ": no study of toys around its fit could be written: " + e.getMessage());
                }
            }
        }
    }
}
