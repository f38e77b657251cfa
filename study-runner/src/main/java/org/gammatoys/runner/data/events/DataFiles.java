package org.gammatoys.runner.data.events;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.runner.table.TableFile;
import org.gammatoys.runner.table.TypedPath;
import org.jspecify.annotations.Nullable;

/** Finds the files of an item of {@code data}: in the order of its list, and a pattern's in the order of their names. */
final class DataFiles {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private record Identity(Path file, @Nullable String part) {}

    private DataFiles() {}

    static List<TableFile> of(DataEntry entry) {
        Map<Identity, TableFile> files = new LinkedHashMap<>();
        for (Value item : entry.files()) {
            try {
                TypedPath typed = TypedPath.of(
                        item.text(), text -> entry.study().sibling(text).isPresent());
                for (InputFile file : find(entry.study(), item, typed.file())) {
                    String part = typed.part() == null ? entry.tree().orElse(null) : typed.part();
                    if (files.put(new Identity(realPath(file), part), new TableFile(file, typed.part())) != null) {
                        throw item.error(file.name() + " is given twice, and its events would count twice");
                    }
                }
            } catch (InvalidPathException | PatternSyntaxException e) {
                throw item.error(Words.quote(item.text()) + " is neither a path nor a pattern");
            } catch (IOException | UncheckedIOException e) {
                throw item.error("cannot look for " + Words.quote(item.text()) + ": " + e.getMessage());
            }
        }
        return List.copyOf(files.values());
    }

    /** The same for every way to name one file. */
    static Path realPath(InputFile file) throws IOException {
        Path path = file.path().orElse(Path.of(file.name()));
        return Files.isRegularFile(path) ? path.toRealPath() : path;
    }

    private static List<InputFile> find(InputFile study, Value item, String path) throws IOException {
        Optional<InputFile> plain = study.sibling(path);
        if (plain.isPresent()) {
            return List.of(plain.get());
        }
        if (path.matches("\\w{2,}://.*")) {
            throw item.error("only local files are read; copy " + Words.quote(path) + ", or give its mounted path");
        }
        boolean pattern = WILDCARD.matcher(path).find();
        List<Path> found = pattern ? matches(study.path().orElse(Path.of("")), path.replace('\\', '/')) : List.of();
        if (found.isEmpty()) {
            throw item.error((pattern ? "no file matches " : "there is no file ") + Words.quote(path)
                    + "; a path is relative to this file");
        }
        return found.stream().map(InputFile::of).toList();
    }

    private static List<Path> matches(Path study, String pattern) throws IOException {
        List<Path> found = List.of(study.resolveSibling(pattern.startsWith("/") ? "/" : ""));
        for (String step : pattern.split("/+", -1)) {
            List<Path> next = new ArrayList<>();
            for (Path folder : found) {
                next.addAll(WILDCARD.matcher(step).find() ? within(folder, step) : List.of(folder.resolve(step)));
            }
            found = next;
        }
        // A broken link stays, so that its events cannot go missing unseen.
        return found.stream()
                .filter(path -> !Files.isDirectory(path) && Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .distinct()
                .sorted(Comparator.comparing(Path::toString))
                .toList();
    }

    /** As in a shell, a wildcard passes over hidden names, and ** is any number of folders. */
    private static List<Path> within(Path folder, String step) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + step);
        List<Path> children;
        try (Stream<Path> all = Files.list(folder)) {
            children = all.filter(path -> matcher.matches(path.getFileName()))
                    .filter(path -> step.startsWith(".")
                            || !path.getFileName().toString().startsWith("."))
                    .toList();
        }
        if (!step.equals("**")) {
            return children;
        }
        List<Path> folders = new ArrayList<>(List.of(folder));
        for (Path child : children) {
            folders.addAll(Files.isSymbolicLink(child) ? List.of(child) : within(child, step));
        }
        return folders;
    }
}
