package org.gammatoys.runner.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Words;
import org.gammatoys.runner.io.Program;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.studyfile.StudyFile;
import org.jspecify.annotations.Nullable;

/** A results folder that this process may write. At every moment it holds a study that a later run can carry on. */
public final class ResultsFolder implements Closeable {
    public static final String STUDY = "study.yaml";

    private final Path folder;
    private final FolderLock lock;
    private final Results results;
    private final ToysFile format;
    private @Nullable OutputStream appender;

    private interface Loader {
        Results load() throws IOException;
    }

    private ResultsFolder(Path folder, Consumer<String> warnings, Loader loader) throws IOException {
        this.folder = folder;
        lock = new FolderLock(folder, warnings);
        try {
            results = loader.load();
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
        format = new ToysFile(results.study());
    }

    /** Opens a folder that is new, or that holds this study with any number of toys. */
    public static ResultsFolder open(Path folder, Study study, Consumer<String> warnings) throws IOException {
        requireUsable(folder, study);
        Files.createDirectories(folder);
        return new ResultsFolder(folder, warnings, () -> {
            // Another run may have come and gone before the lock was ours.
            Results results = peek(folder, study);
            if (results.study().toys() > study.toys()) {
                warnings.accept(folder + " already holds more than " + study.toys() + " toys; all of them are kept");
            }
            store(folder, results.study());
            return results;
        });
    }

    /** Opens a folder for whatever study it holds. */
    public static ResultsFolder existing(Path folder, Consumer<String> warnings) throws IOException {
        requireStudy(folder);
        return new ResultsFolder(folder, warnings, () -> read(folder));
    }

    /** Reads a folder without touching it. */
    public static Results read(Path folder) {
        requireStudy(folder);
        Study study = stored(folder);
        return new Results(study, new ToysFile(study).read(folder.resolve(ToysFile.NAME)));
    }

    /** What {@link #open} would find, without touching the folder. */
    public static Results peek(Path folder, Study study) throws IOException {
        List<ToyResult> toys = requireUsable(folder, study)
                .map(stored -> new ToysFile(stored).read(folder.resolve(ToysFile.NAME)))
                .orElse(List.of());
        int reached = toys.stream().mapToInt(toy -> toy.toy() + 1).max().orElse(0);
        return new Results(reached > study.toys() ? study.withToys(reached) : study, toys);
    }

    /** The study that a folder holds, if it can be read. */
    public static Optional<Study> studyIn(Path folder) {
        try {
            return holdsStudy(folder) ? Optional.of(stored(folder)) : Optional.empty();
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }

    public Path path() {
        return folder;
    }

    public Results results() {
        return results;
    }

    /** Puts a finished toy on the disk at once, with a single write. */
    public void append(ToyResult toy) throws IOException {
        byte[] rows = format.rows(toy).getBytes(UTF_8);
        Path file = folder.resolve(ToysFile.NAME);
        synchronized (this) {
            if (appender == null) {
                // This drops whatever an interruption left unfinished.
                format.write(file, results.all());
                appender = new FileOutputStream(file.toFile(), true);
            }
            try {
                appender.write(rows);
            } catch (IOException e) {
                // Nothing may follow a torn line, even if space comes free.
                appender.close();
                throw new IOException(
                        "cannot write " + file + ": " + SafeFiles.cause(e)
                                + ". The finished toys are safe, and the same command carries on",
                        e);
            }
            results.add(toy);
        }
    }

    /** Adds those of these toys that are not stored yet, and writes all in their final order. */
    public synchronized void finish(Collection<ToyResult> more) throws IOException {
        boolean added = more.stream().filter(results::add).count() > 0;
        // A folder that only an earlier version has written to stays as it is.
        if (added || results.all().isEmpty() || results.programs().containsKey(Program.VERSION)) {
            format.write(folder.resolve(ToysFile.NAME), results.all());
        }
    }

    @Override
    public synchronized void close() throws IOException {
        try (lock) {
            if (appender != null) {
                appender.close();
            }
        }
    }

    /** The study that the folder holds, if any, which must be this one. */
    private static Optional<Study> requireUsable(Path folder, Study study) throws IOException {
        String advice = "; it is left as it is. Choose another folder with --out";
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + ": this is a file, not a folder" + advice);
        }
        if (!holdsStudy(folder)) {
            if (Files.exists(folder) && holdsOtherFiles(folder)) {
                throw new InputException(folder + ": this folder holds other files, and no results" + advice);
            }
            return Optional.empty();
        }
        Study stored = stored(folder);
        stored.extensions().forEach((owner, copy) -> {
            Study.StoredFile given = study.extensions().get(owner);
            if (given != null && !given.name().equals(copy.name())) {
                throw new InputException(folder + ": its toys come from another version of the extension "
                        + Words.quote(owner) + ", of which " + folder.resolve(copy.name()) + " is a copy" + advice);
            }
        });
        Optional<String> difference = stored.difference(study);
        if (difference.isPresent()) {
            throw new InputException(folder + ": this folder holds a different study (they differ in '"
                    + difference.get() + "')" + advice);
        }
        if (!stored.shard().equals(study.shard())) {
            throw new InputException(folder + ": this folder holds a different part of the study (shard "
                    + stored.shard() + ", not " + study.shard() + ")" + advice);
        }
        return Optional.of(stored);
    }

    /** A user's own study.yaml names no program, and must not pass for ours. */
    private static boolean holdsStudy(Path folder) {
        Path file = folder.resolve(STUDY);
        return Files.isRegularFile(file)
                && StudyFile.of(InputFile.of(file)).program().isPresent();
    }

    private static boolean holdsOtherFiles(Path folder) throws IOException {
        boolean begun = Files.exists(folder.resolve(FolderLock.NAME));
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .anyMatch(name -> !name.startsWith(".") && !(begun && name.equals("inputs")));
        }
    }

    private static void requireStudy(Path folder) {
        if (!holdsStudy(folder)) {
            throw new InputException(folder
                    + (Files.exists(folder)
                            ? ": this is not a results folder, which has the " + STUDY + " that a run wrote"
                            : ": no such folder"));
        }
    }

    private static Study stored(Path folder) {
        return StudyFile.of(InputFile.of(folder.resolve(STUDY))).study();
    }

    private static void store(Path folder, Study study) throws IOException {
        for (Study.StoredFile input : study.inputs().values()) {
            // Submitted jobs run the copy of an extension, so it must be the file that was given, whatever was there.
            if (!Files.exists(folder.resolve(input.name()))
                    || study.extensions().containsValue(input)) {
                SafeFiles.write(folder.resolve(input.name()), input.content());
            }
        }
        Path file = folder.resolve(STUDY);
        Optional<String> founder =
                Files.exists(file) ? StudyFile.of(InputFile.of(file)).program() : Optional.empty();
        SafeFiles.write(file, out -> out.write(founder.map(study::stored).orElseGet(study::stored)));
    }
}
